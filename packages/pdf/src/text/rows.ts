import { type Group, runsOf } from "../geometry/grouping.js";
import { centreY, height, type Rect } from "../geometry/rect.js";

/** Centres closer than this part of a line's height are on one row. A cell centred between two rows is not. */
const ROW_DRIFT = 0.35;

/** Groups level lines into rows, top to bottom, each from left to right. */
export function rowsOf<T extends Rect>(lines: readonly T[]): Group<T>[] {
  return runsOf(
    lines.toSorted((a, b) => centreY(a) - centreY(b)),
    (_, line, [first]) => centreY(line) - centreY(first) < ROW_DRIFT * Math.max(height(line), height(first)),
  ).map((row) => row.sort((a, b) => a.left - b.left));
}
