import { type Group, gather, runsOf, sortedBy } from "../geometry/grouping.js";
import { bounds, boundsWith, overlapX, overlapY, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";

/** The lines of one cell are at most this many ems apart. */
const LINE_GAP = 0.8;
/** Rows are at most this many ems apart. */
const ROW_GAP = 2.5;
/** Fewer rows may be text boxes that happen to be side by side. */
const FEWEST_ROWS = 3;
/** A longer block is a column of the page. */
const MOST_CELL_LINES = 12;
/** Tightly set rows overlap by less than this many ems. */
const ROW_OVERLAP = 0.5;

/** Runs of lines that are drawn one beneath another, as those of a cell or a paragraph are. */
export function drawnBlocks(lines: readonly Line[]): Group<Line>[] {
  return runsOf(
    sortedBy(lines, (line) => line.order),
    (above, line) =>
      overlapX(above, line) > 0 &&
      line.top > above.top &&
      line.top - above.bottom < LINE_GAP * line.style.size,
  );
}

/**
 * Areas that are drawn as a table is: block after block to the right, then the same again beneath. This holds
 * however the cells wrap, and wherever their text sits in the row.
 */
export function regionsByDrawing(lines: readonly Line[]): Rect[] {
  const whole = drawnBlocks(lines);
  const boxes = whole.map(bounds);
  const blocks = gather(whole, (block, at) => partFromNeighbours(block, at, boxes));
  const rows = runsOf(
    blocks.map((block) => boundsWith(block, { size: block[0].style.size, isCell: isCell(block) })),
    (a, b) => a.isCell && b.isCell && a.right < b.left && overlapY(a, b) > 0,
  );
  return runsOf(rows, (above, row) => {
    const gap = bounds(row).top - bounds(above).bottom;
    return (
      row.length > 1 &&
      row.length === above.length &&
      gap > -ROW_OVERLAP * row[0].size &&
      gap < ROW_GAP * row[0].size &&
      row.every(
        (cell, at) =>
          cell.left > (above[at - 1]?.right ?? -Infinity) && cell.right < (above[at + 1]?.left ?? Infinity),
      )
    );
  })
    .filter((run) => run.length >= FEWEST_ROWS)
    .map((run) => bounds(run.flat()));
}

function isCell(block: Group<Line>): boolean {
  return block.length <= MOST_CELL_LINES && !CAPTION.test(block[0].text);
}

/** A table's first cell may lie close under a paragraph, and its last close over one. Their lines are wider. */
function partFromNeighbours(block: Group<Line>, at: number, boxes: readonly Rect[]): Group<Line>[] {
  if (block.length === 1) return [block];
  const own = bounds(block);
  const beside = [boxes[at - 1], boxes[at + 1]].filter(
    (other): other is Rect => other !== undefined && overlapY(other, own) > 0,
  );
  if (beside.length === 0) return [block];
  const crosses = (line: Line) => beside.some((other) => overlapX(other, line) > 0);
  return runsOf(block, (above, line) => crosses(above) === crosses(line));
}
