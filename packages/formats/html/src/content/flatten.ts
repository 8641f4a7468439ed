import type { ContentBlock, RichText, Span, TableRow } from "@citable/core";
import type { Found } from "./flow.js";

/** Blocks as the lines of one text, for a cell or note, which cannot hold blocks. */
export function flatten(found: readonly Found[], separator = "\n"): Span[] {
  const parts: (readonly Span[])[] = [];
  for (const { block } of found) parts.push(spansOfBlock(block));
  return join(parts, separator);
}

function spansOfBlock(block: ContentBlock): readonly Span[] {
  if (block.type === "image") return spansOf(block.alt);
  if (block.type === "table") return join([...(block.header ?? []), ...block.rows].map(spansOfRow), "\n");
  if (block.type === "listItem") return [{ text: `${block.marker ?? "-"} ` }, ...spansOf(block.content)];
  return spansOf(block.content);
}

function spansOfRow({ cells }: TableRow): Span[] {
  return join(
    cells.map((cell) => spansOf(typeof cell === "string" ? cell : cell.content)),
    "; ",
  );
}

function spansOf(content: RichText): readonly Span[] {
  if (typeof content !== "string") return content;
  return content ? [{ text: content }] : [];
}

function join(parts: (readonly Span[])[], separator: string): Span[] {
  const spans: Span[] = [];
  for (const part of parts) {
    if (spans.length > 0 && part.length > 0) spans.push({ text: separator });
    for (const span of part) spans.push(span);
  }
  return spans;
}

/** The place from the first block to the last, with the first anchor. */
export function extentOf(found: readonly Found[]) {
  const location = { ...found[0]?.block.location, endLine: found.at(-1)?.block.location?.endLine };
  if (location.headingSlug) delete location.headingSlug;
  return location;
}
