import { type ContentBlock, type Place, plainText } from "@citable/core";
import { isBareLabel } from "@citable/core/internal";
import type { Entry } from "./contents.js";

/** A chapter's number, its ornament and its title take no more blocks than this. */
export const OPENING_BLOCKS = 4;

/** A quotation and its author. */
const MOTTO_BLOCKS = 2;

/** The entries of the table of contents that lead into a file, by the position of the block at which each starts. */
export function startsOf(blocks: readonly ContentBlock[], entries: readonly Entry[]): Map<number, Entry[]> {
  const hasFragments = entries.some((entry) => entry.fragment);
  const positions = hasFragments ? positionsOfIds(blocks) : new Map<string, number>();
  const starts = new Map<number, Entry[]>();
  let last = -1;
  for (const [order, entry] of entries.entries()) {
    // A reading system opens the file at its top when the fragment is not in it.
    const anchor = entry.fragment ? (positions.get(entry.fragment) ?? (order === 0 ? 0 : undefined)) : 0;
    if (anchor === undefined) continue;
    const isAtTop = order === 0 && opensChapter(blocks.slice(0, anchor));
    const start = isAtTop ? 0 : withNumberBefore(blocks, anchor, last);
    const here = starts.get(start) ?? [];
    here.push(entry);
    starts.set(start, here);
    last = anchor;
  }
  return starts;
}

function positionsOfIds(blocks: readonly ContentBlock[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [at, block] of blocks.entries())
    for (const id of idsOf(block)) if (!positions.has(id)) positions.set(id, at);
  return positions;
}

/** `@citable/html` puts every id that leads to a chapter's block in its place. */
function idsOf(block: ContentBlock): string[] {
  const rows = block.type === "table" ? [...(block.header ?? []), ...block.rows] : [];
  return [block, ...rows].flatMap(({ location }) => (location as Place & { ids?: string[] })?.ids ?? []);
}

/** Whether the blocks between a file's top and its first anchor belong to the anchor's chapter, as a motto does. */
function opensChapter(blocks: readonly ContentBlock[]): boolean {
  const text = blocks.filter((block) => !isOpening(block));
  const [first] = text;
  return !first || (text.length <= MOTTO_BLOCKS && isQuotation(first) && text.every(isOfMotto));
}

function isQuotation(block: ContentBlock): boolean {
  if (block.type !== "paragraph" || typeof block.content === "string") return block.type === "quote";
  return block.content.every(({ italic, text }) => italic || text.trim() === "");
}

/** The words, or their author after a dash. */
function isOfMotto(block: ContentBlock): boolean {
  return isQuotation(block) || (block.type === "paragraph" && /^[—–―]/.test(plainText(block.content)));
}

/** Whether a block may stand over a chapter's title without being text of the chapter before. */
function isOpening(block: ContentBlock): boolean {
  return block.type === "heading" || block.type === "image" || block.documentOnly === true || isNumber(block);
}

function isNumber(block: ContentBlock): boolean {
  if (block.type !== "paragraph" && block.type !== "heading") return false;
  const text = plainText(block.content).trim();
  return /^(?:\d{1,3}|[IVXL]{1,7})\.?$/.test(text) || isBareLabel(text);
}

/** The contents often point at a chapter's title, and pass over `Chapter 3` on the line above. */
function withNumberBefore(blocks: readonly ContentBlock[], anchor: number, last: number): number {
  const before = blocks[anchor - 1];
  return before && anchor - 1 > last && isNumber(before) ? anchor - 1 : anchor;
}
