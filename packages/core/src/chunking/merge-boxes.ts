import type { Box } from "../location.js";

/** Points by which edges may differ and still count as one, and the widest gap between lines that is bridged. */
const EDGE_SLACK = 2;
const LINE_GAP = 6;

/** Joins each box to the one before it where the two make a rectangle, as the rows of a table do. */
export function mergeBoxes(boxes: readonly Box[]): Box[] {
  const merged: Box[] = [];
  for (const box of boxes) {
    const last = merged.at(-1);
    const stacks =
      last?.page === box.page &&
      Math.abs(last.x - box.x) <= EDGE_SLACK &&
      Math.abs(last.x + last.width - box.x - box.width) <= EDGE_SLACK &&
      box.y >= last.y &&
      box.y <= last.y + last.height + LINE_GAP;
    if (stacks) merged.pop();
    merged.push(union(stacks ? last : box, box));
  }
  return merged;
}

function union(a: Box, b: Box): Box {
  const round = (value: number) => Math.round(value * 100) / 100 || 0;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { page: a.page, x: round(x), y: round(y), width: round(width), height: round(height) };
}
