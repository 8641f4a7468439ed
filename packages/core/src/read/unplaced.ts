import type { Block, RichText } from "../blocks.js";
import type { Place } from "../location.js";

/** An embedded file's lines and pages would be taken for the outer file's, so only `hidden` and `confidence` are kept of its places. */
export function unplacedBlock(block: Block): Block {
  if (block.type === "table")
    return { ...unplaced(block), header: block.header?.map(unplaced), rows: block.rows.map(unplaced) };
  if (block.type === "code" || !("content" in block)) return unplaced(block);
  return { ...unplaced(block), content: unplacedSpans(block.content) };
}

function unplacedSpans(content: RichText): RichText {
  return typeof content === "string" ? content : content.map(unplaced);
}

function unplaced<T extends { location?: Place }>(content: T): T {
  const { hidden, confidence } = content.location ?? {};
  return {
    ...content,
    location: hidden || confidence !== undefined ? { hidden: hidden || undefined, confidence } : undefined,
  };
}
