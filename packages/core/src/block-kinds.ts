import type { ContentBlock } from "./blocks.js";

/** Whether a block is a page header or footer. */
export function isMargin(block: ContentBlock): boolean {
  return block.type === "pageHeader" || block.type === "pageFooter";
}

/** Whether a block gives the chunks any text, as opposed to being in the document only. */
export function reachesChunks(block: ContentBlock): boolean {
  return !block.documentOnly && !(block.type === "image" && !block.alt && !block.markdown);
}
