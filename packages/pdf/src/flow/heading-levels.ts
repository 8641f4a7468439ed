import type { Rank } from "./headings.js";

/**
 * The headings that are open after one more: those that outrank it, then itself. Its level is their count, so
 * levels need no second pass over the document and never skip a step.
 */
export function openHeadings(open: readonly Rank[], rank: Rank): Rank[] {
  const peer = open.findIndex((other) => isPeer(other, rank));
  const above = peer === -1 ? open : open.slice(0, peer);
  return [...above.slice(0, above.findLastIndex((other) => outranks(other, rank)) + 1), rank];
}

function isPeer(a: Rank, b: Rank): boolean {
  if (a.outlineDepth && b.outlineDepth) return a.outlineDepth >= b.outlineDepth;
  return a.numberDepth !== undefined && a.numberDepth === b.numberDepth && prominence(a) === prominence(b);
}

/** Bookmarks decide, then numbering, then type. */
function outranks(a: Rank, b: Rank): boolean {
  if (a.outlineDepth && b.outlineDepth) return a.outlineDepth < b.outlineDepth;
  if (a.numberDepth && b.numberDepth && a.numberDepth !== b.numberDepth) return a.numberDepth < b.numberDepth;
  return prominence(a) > prominence(b);
}

/** Size counts most; within one size, capitals, then weight, then upright type. */
function prominence({ size, capitals, bold, italic }: Rank): number {
  return size * 16 + Number(capitals) * 4 + Number(bold) * 2 + Number(!italic);
}
