import { type Group, runsOf, sortedBy } from "../geometry/grouping.js";
import { centreY, height, type Rect } from "../geometry/rect.js";

/** Centres closer than this part of a line's height are on one row. A cell centred between two rows is not. */
const ROW_DRIFT = 0.35;

/** Groups level lines into rows, top to bottom, each from left to right. */
export function rowsOf<T extends Rect>(lines: readonly T[]): Group<T>[] {
  return runsOf(sortedBy(lines, centreY), isInRow).map((row) =>
    row.length === 1 ? row : (sortedBy(row, (line) => line.left) as Group<T>),
  );
}

function isInRow(_: Rect, line: Rect, row: Group<Rect>): boolean {
  const first = row[0];
  return centreY(line) - centreY(first) < ROW_DRIFT * Math.max(height(line), height(first));
}
