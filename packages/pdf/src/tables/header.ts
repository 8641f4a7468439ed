import { share } from "../geometry/statistics.js";
import { type Cell, isFigure, type Table } from "./table.js";

/** Headers are seldom deeper than this many rows. */
const MOST_HEADER_ROWS = 3;

/** How many rows at the top name the columns: the first, and those that its merged cells reach or group. */
export function headerRowCount({ cells, rowCount, columnCount }: Table): number {
  const rowAt = (row: number) => cells.filter((cell) => cell.row === row);
  if (isData(rowAt(0))) return 0;
  let count = 1;
  for (let row = 0; row < count && count < Math.min(MOST_HEADER_ROWS, rowCount - 1); row++) {
    const next = rowAt(count);
    const groups = (cell: Cell) =>
      cell.endColumn - cell.column < columnCount &&
      next.filter(({ column }) => column >= cell.column && column < cell.endColumn).length > 1;
    if (!isData(next) && rowAt(row).some(groups)) count++;
  }
  return count;
}

/** Whether all the text of a row is bold. */
export function isBoldRow(table: Table, row: number): boolean {
  return table.cells.every((cell) => cell.row !== row || cell.lines.every((line) => line.bold));
}

/** Years name columns; other figures fill them. */
function isData(row: readonly Cell[]): boolean {
  const values = row.filter((cell) => cell.column > 0).map((cell) => cell.lines);
  return (
    row[0]?.column === 0 &&
    share(values, (lines) =>
      lines.every(({ text, bold }) => !bold && isFigure(text) && !/(?:19|20)\d\d/.test(text)),
    ) > 0.6
  );
}
