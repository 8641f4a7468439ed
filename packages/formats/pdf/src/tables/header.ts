import { share } from "../geometry/statistics.js";
import { isFigure, YEAR } from "./figure-text.js";
import { CLEARLY_MOST } from "./shares.js";
import type { Cell, Table } from "./table.js";

/** Headers are seldom deeper than this many rows. */
const MOST_HEADER_ROWS = 3;

/** How many rows at the top name the columns: the first, and those that its merged cells reach or group, or that follow a title. */
export function headerRowCount(table: Table): number {
  if (table.headerRows !== undefined) return table.headerRows;
  const { cells, rowCount, columnCount } = table;
  const rowAt = (row: number) => cells.filter((cell) => cell.row === row);
  if (isData(rowAt(0)) || isCounting(rowAt(0), rowAt(1))) return 0;
  let count = 1;
  for (let row = 0; row < count && count < Math.min(MOST_HEADER_ROWS, rowCount - 1); row++) {
    const next = rowAt(count);
    const groups = (cell: Cell) =>
      cell.endColumn - cell.column < columnCount &&
      next.filter(({ column }) => column >= cell.column && column < cell.endColumn).length > 1;
    const isTitle = row === 0 && rowAt(0).length === 1 && next.length > 1 && isBoldRow(table, 1);
    if (!isData(next) && (isTitle || rowAt(row).some(groups))) count++;
  }
  return count;
}

/** Whether all the text of a row is bold. */
export function isBoldRow(table: Table, row: number): boolean {
  return table.cells.every((cell) => cell.row !== row || cell.lines.every((line) => line.bold));
}

/** Rows that are numbered from the very first have no header. */
function isCounting([first]: readonly Cell[], [second]: readonly Cell[]): boolean {
  const numberOf = (cell: Cell | undefined) =>
    Number(/^\d{1,3}(?=\.?$)/.exec(cell?.lines[0]?.text ?? "")?.[0]);
  return first?.column === 0 && numberOf(second) === numberOf(first) + 1;
}

/** Years name columns; other figures fill them. */
function isData(row: readonly Cell[]): boolean {
  const values = row.filter((cell) => cell.column > 0).map((cell) => cell.lines);
  return (
    row[0]?.column === 0 &&
    share(values, (lines) => lines.every(({ text, bold }) => !bold && isFigure(text) && !YEAR.test(text))) >
      CLEARLY_MOST
  );
}
