import { findTableTop, type GridRow, type TableTop, TOP_ROWS } from "@citable/core/internal";
import type { Table } from "./table.js";

/** The title and header rows of a table. Those found with it, by their place over columns of figures, are declared. */
export function topOf(table: Table): TableTop {
  const { headerRows, rowCount } = table;
  if (headerRows !== undefined) return { titleRows: 0, headerRows, isCertain: true };
  const rows = Array.from({ length: Math.min(rowCount, TOP_ROWS) }, (_, number) => ({
    number,
    cells: [] as GridRow["cells"][number][],
  }));
  for (const { row, endRow, column, endColumn, lines } of table.cells) {
    const isMerged = endRow > row + 1 || endColumn > column + 1;
    rows[row]?.cells.push({
      column,
      content: lines.map((line) => line.text).join(" "),
      merge: isMerged ? { right: endColumn - 1, bottom: endRow - 1 } : undefined,
      style: { bold: lines.every((line) => line.bold) },
    });
  }
  return findTableTop(rows, { isExpected: true });
}

/** How many rows at the top are not part of the body. */
export function headerRowCount(table: Table): number {
  const { titleRows, headerRows } = topOf(table);
  return titleRows + headerRows;
}

/** Whether all the text of a row is bold. */
export function isBoldRow(table: Table, row: number): boolean {
  return table.cells.every((cell) => cell.row !== row || cell.lines.every((line) => line.bold));
}
