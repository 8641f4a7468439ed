import { type Block, plainText, type Span } from "@citable/core";
import type { Relationships } from "../../package/relationships.js";
import { child, children, type XmlElement } from "../../xml/element.js";
import { AutoNumbers } from "./auto-number.js";
import { readRuns } from "./runs.js";
import { tickOf } from "./tick-bullets.js";

const DEEPEST_LEVEL = 8;
const BULLETS = new Set(["a:buNone", "a:buChar", "a:buBlip", "a:buAutoNum"]);

/**
 * DrawingML text (ECMA-376 part 1, 21.1.2) as paragraphs and list items.
 * `inherited` are the list styles behind the body's own, nearest first.
 */
export function readTextBody(
  txBody: XmlElement,
  relationships: Relationships,
  inherited: readonly (XmlElement | undefined)[] = [],
): Block[] {
  const styles = [child(txBody, "a:lstStyle"), ...inherited];
  const numbers = new AutoNumbers();
  const blocks: Block[] = [];
  // The levels of the items above, so that a list which skips a level nests by one.
  let open: number[] = [];
  for (const paragraph of children(txBody, "a:p")) {
    const properties = child(paragraph, "a:pPr");
    const level = Math.min(DEEPEST_LEVEL, Math.max(0, Math.trunc(Number(properties?.attributes.lvl)) || 0));
    const chain = [properties, ...styles.map((style) => child(style, `a:lvl${level + 1}pPr`))];
    const bullet = bulletOf(chain);
    const content = readRuns(paragraph, relationships);
    const isEmpty = plainText(content).trim() === "";
    const marker = numbers.next(level, bullet, isEmpty) ?? tickIn(bullet, chain, paragraph);
    if (isEmpty) continue;
    if (bullet) {
      open = [...open.filter((above) => above < level), level];
      blocks.push({ type: "listItem", level: open.length - 1, ...(marker && { marker }), content });
    } else {
      open = [];
      blocks.push({ type: "paragraph", content });
    }
  }
  return withoutOrnamentalBoxes(blocks);
}

/** The tick or cross that a bullet draws. Without a font of its own, it takes that of its paragraph's text. */
function tickIn(
  bullet: XmlElement | undefined,
  chain: readonly (XmlElement | undefined)[],
  paragraph: XmlElement,
): string | undefined {
  if (bullet?.name !== "a:buChar") return undefined;
  const own = chain.map((link) => child(link, "a:buFont") ?? child(link, "a:buFontTx")).find(Boolean);
  const font = own?.attributes.typeface ?? child(paragraph, "a:r", "a:rPr", "a:latin")?.attributes.typeface;
  return tickOf(bullet.attributes.char ?? "", font);
}

/** Several of Office's themes use the empty box as a plain bullet. It means "not ticked" only beside a tick. */
function withoutOrnamentalBoxes(blocks: Block[]): Block[] {
  const items = blocks.filter((block) => block.type === "listItem");
  if (items.some(({ marker = "" }) => /[✓✗☑☒]/.test(marker))) return blocks;
  for (const item of items) if (item.marker === "☐") item.marker = undefined;
  return blocks;
}

/** The nearest word on bullets decides. */
function bulletOf(chain: readonly (XmlElement | undefined)[]): XmlElement | undefined {
  for (const properties of chain) {
    const bullet = properties?.children.find(({ name }) => BULLETS.has(name));
    if (bullet) return bullet.name === "a:buNone" ? undefined : bullet;
  }
  return undefined;
}

/** Blocks of text as the lines of one, for a cell, a title or a note. Items keep their numbers and ticks. */
export function joinLines(blocks: readonly Block[]): Span[] {
  const spans: Span[] = [];
  for (const block of blocks) {
    if (!("content" in block)) continue;
    if (spans.length > 0) spans.push({ text: "\n" });
    if (block.type === "listItem" && block.marker) spans.push({ text: `${block.marker} ` });
    if (typeof block.content === "string") spans.push({ text: block.content });
    else for (const span of block.content) spans.push(span);
  }
  return spans;
}
