import { type ContentBlock, plainText, type Span, type TableBlock } from "@citable/core";
import { isContentsEntry, type Label, labelOf } from "@citable/core/internal";
import type { Found } from "../content/flow.js";
import { isPageNumber } from "../content/printed-pages.js";

/** About two lines. The names of a filing's items run to 130 characters. */
export const LONGEST_LINE = 200;

/** A block as the search for headings sees it. */
export interface Line {
  found: Found;
  /**
   * `short` text could be a heading. `body` is what a heading heads. A `listing` is a table of contents, and a
   * `blank` is a picture, a page number or boilerplate, which parts nothing.
   */
  kind: "short" | "body" | "listing" | "blank" | "heading";
  /** On one line, with a list item's number. Empty unless the line is short or a heading. */
  text: string;
  /** What another line must have to be the same title, page numbers aside. */
  key: string;
  label: Label | undefined;
  /** The number that it starts with, such as `2.1` or `B.`. */
  number: string | undefined;
  bold: boolean;
  italic: boolean;
  /** Where all its words lead, if they are a link. */
  link: string | undefined;
  /** It stands at the top or the foot of a printed page. */
  isAtEdge: boolean;
  /** Set on the bold first line of a paragraph, whose rest is the next line. Unless it is a heading, they stay one. */
  whole?: Found;
  /** About how many characters the block holds. */
  weight: number;
}

const NUMBER =
  /^(?:\d{1,2}(?:\.\d{1,2})+\.?|(?:\d{1,2}|[IVX]{1,5}|[A-Za-z])[.)]|\((?:\d{1,2}|[a-z]{1,4})\)|\d{1,2}(?= \p{Lu}))(?= )/u;
const WORD = /[\p{L}\p{N}]/u;
/** A cell is taken to be this long, so that no table need be measured. */
const CELL_WEIGHT = 20;
/** A table of contents has no more rows. */
const LONGEST_LISTING = 300;

/** What follows a bold first line is a sentence or two if the line is a heading, and shorter if it is a name. */
const SHORTEST_REST = 80;

/** Describes a block as one line, or as two if its first line may head the rest. */
export function linesOf(found: Found): Line[] {
  const line = lineOf(found);
  const { block, look, margin } = found;
  if (block.type !== "paragraph" || typeof block.content === "string" || !look || margin) return [line];
  const { content } = block;
  const end = content.findIndex((span) => !span.bold && span.text.trim() !== "");
  const [gap, next] = [content[end - 1], content[end]];
  if (!gap || !next || !(gap.text === "\n" || next.text.startsWith("\n"))) return [line];
  const { blockAnchor, ...place } = block.location ?? {};
  const title = {
    ...block,
    content: content.slice(0, end),
    location: { ...block.location, endLine: place.startLine },
  };
  const text = {
    ...block,
    content: [{ ...next, text: next.text.trimStart() }, ...content.slice(end + 1)],
    location: place,
  };
  const first = lineOf({ ...found, block: title });
  const rest = lineOf({ block: text, look: { ...look, size: look.smallestSize } });
  if (first.kind !== "short" || rest.weight < SHORTEST_REST) return [line];
  return [
    { ...first, whole: found },
    { ...rest, kind: "body" },
  ];
}

function lineOf(found: Found): Line {
  const { block, margin } = found;
  const line: Line = {
    found,
    kind: margin || block.type === "image" ? "blank" : "body",
    text: "",
    key: "",
    label: undefined,
    number: undefined,
    bold: false,
    italic: false,
    link: undefined,
    isAtEdge: false,
    weight: weightOf(block),
  };
  if (line.kind === "blank") return line;
  if (block.type === "table" && isListing(block)) line.kind = "listing";
  if (block.type !== "paragraph" && block.type !== "listItem" && block.type !== "heading") return line;
  if (block.type !== "heading" && line.weight > LONGEST_LINE) return line;
  const marker = block.type === "listItem" && block.marker ? `${block.marker} ` : "";
  line.text = (marker + plainText(block.content)).replace(/[\s\u200b]+/g, " ").trim();
  line.kind =
    block.type === "heading" ? "heading" : line.text && !isPageNumber(line.text) ? "short" : "blank";
  line.label = labelOf(line.text);
  line.number = line.label ? undefined : NUMBER.exec(line.text)?.[0];
  line.key = keyOf(line);
  const words = typeof block.content === "string" ? [] : wordsOf(block.content, line);
  line.bold = words.length > 0 && words.every((span) => span.bold);
  line.italic = words.length > 0 && words.every((span) => span.italic);
  line.link = words.every((span) => span.href) ? words[0]?.href : undefined;
  return line;
}

/** The spans that hold a title's words. Its number and its note marks are often set otherwise. */
function wordsOf(spans: readonly Span[], { label, number }: Line): Span[] {
  const words = spans.filter((span) => !span.script && WORD.test(span.text));
  const isNumber =
    words.length > 1 && (words[0]?.text.trim().length ?? 0) <= (label?.length ?? number?.length ?? 0);
  return isNumber ? words.slice(1) : words;
}

function keyOf({ text, label }: Line): string {
  const rest = text.slice(label?.length).replace(/^\d{1,3} (?=\W)|[ .…]\d{1,3}$/g, "");
  const words = rest.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
  return label ? `${label.series} ${label.number} ${words}` : words;
}

function weightOf(block: ContentBlock): number {
  if (block.type === "image") return block.alt.length;
  if (block.type === "table") return block.rows.reduce((sum, row) => sum + row.cells.length * CELL_WEIGHT, 0);
  const { content } = block;
  return typeof content === "string"
    ? content.length
    : content.reduce((sum, { text }) => sum + text.length, 0);
}

/** Whether most rows name a labelled part and its page, or link within the page. */
function isListing({ header = [], rows }: TableBlock): boolean {
  if (rows.length > LONGEST_LISTING) return false;
  const all = [...header, ...rows];
  const entries = all.filter(({ cells }) => {
    const contents = cells.map((cell) => (typeof cell === "string" ? cell : cell.content));
    const isLink = (span: Span) => !span.script && span.href?.startsWith("#");
    if (contents.some((content) => typeof content !== "string" && content.some(isLink))) return true;
    const first = plainText(contents[0] ?? "");
    if (first.length > LONGEST_LINE || !labelOf(first)) return false;
    return isContentsEntry(contents.map(plainText).join(" ").trim().slice(-LONGEST_LINE));
  });
  return entries.length * 2 > all.length;
}
