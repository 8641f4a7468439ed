import { groupBy } from "../geometry/grouping.js";
import { boundsWith, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";

/** A cell that holds text. Its row and column count from 0, and the ends are not included. */
export interface Cell {
  row: number;
  endRow: number;
  column: number;
  endColumn: number;
  lines: Line[];
}

/** A table on one page. Empty positions have no cell. */
export interface Table extends Rect {
  rowCount: number;
  columnCount: number;
  cells: Cell[];
}

/** Whether text is a figure, or stands in for one as a dash or `n/a` does. */
export function isFigure(text: string): boolean {
  return /^(?:[^\p{L}]*\d[^\p{L}]*\p{L}{0,2}|[-–—.…]{1,3}|n\.?\/?a\.?)$/iu.test(text);
}

/** The table of these cells, without the rows and columns that part nothing. */
export function tableOf(cells: readonly Cell[]): Table {
  const rows = renumber(cells.map((cell) => [cell.row, cell.endRow]));
  const columns = renumber(cells.map((cell) => [cell.column, cell.endColumn]));
  return boundsWith(
    cells.flatMap((cell) => cell.lines),
    {
      rowCount: rows.count,
      columnCount: columns.count,
      cells: cells
        .map((cell) => ({
          row: rows.start(cell.row),
          endRow: rows.start(cell.endRow - 1) + 1,
          column: columns.start(cell.column),
          endColumn: columns.start(cell.endColumn - 1) + 1,
          lines: cell.lines,
        }))
        .sort((a, b) => a.row - b.row || a.column - b.column),
    },
  );
}

/** Keeps only the boundaries at which one cell starts after another has ended. */
function renumber(ranges: readonly (readonly [number, number])[]) {
  const starting = groupBy(ranges, ([start]) => start);
  const last = ranges.reduce((most, [, end]) => Math.max(most, end), 0);
  const numbers: number[] = [];
  let current = 0;
  let firstEnd = Infinity;
  for (let at = 0; at < last; at++) {
    const here = starting.get(at) ?? [];
    if (here.length && firstEnd <= at) [current, firstEnd] = [current + 1, Infinity];
    for (const [, end] of here) firstEnd = Math.min(firstEnd, end);
    numbers.push(current);
  }
  return { count: current + 1, start: (at: number) => numbers[at] ?? current };
}
