import { gather, groupBy } from "../geometry/grouping.js";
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
  /** How many rows at the top name the columns, where that was found with the table. */
  headerRows?: number;
}

/** All the text of a table. */
export function linesIn({ cells }: Table): Line[] {
  return gather(cells, (cell) => cell.lines);
}

/** The table of these cells, without the rows and columns that part nothing. */
export function tableOf(cells: readonly Cell[]): Table {
  const rows = renumber(
    cells,
    (cell) => cell.row,
    (cell) => cell.endRow,
  );
  const columns = renumber(
    cells,
    (cell) => cell.column,
    (cell) => cell.endColumn,
  );
  return boundsWith(
    gather(cells, (cell) => cell.lines),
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
function renumber(cells: readonly Cell[], startOf: (cell: Cell) => number, endOf: (cell: Cell) => number) {
  const starting = groupBy(cells, startOf);
  const last = cells.reduce((most, cell) => Math.max(most, endOf(cell)), 0);
  const numbers: number[] = [];
  let current = 0;
  let firstEnd = Infinity;
  for (let at = 0; at < last; at++) {
    const here = starting.get(at) ?? [];
    if (here.length && firstEnd <= at) [current, firstEnd] = [current + 1, Infinity];
    for (const cell of here) firstEnd = Math.min(firstEnd, endOf(cell));
    numbers.push(current);
  }
  return { count: current + 1, start: (at: number) => numbers[at] ?? current };
}
