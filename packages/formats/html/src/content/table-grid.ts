import type { Span, TableRow } from "@citable/core";
import { firstIndex } from "@citable/core/internal";
import { extentOf } from "./flatten.js";
import type { Found } from "./flow.js";

/** Short rows are filled up to this width, so that one very wide row does not cost its width in every other. */
const WIDEST_PADDED = 256;

/** A cell, at the column where spans from above and beside leave it. */
export interface Cell {
  column: number;
  colSpan: number;
  /** The number of the last row that it reaches. */
  lastRow: number;
  isHeader: boolean;
  found: Found[];
  content: Span[];
}

/** A row's cells that hold something. */
export interface Row {
  number: number;
  inHead: boolean;
  cells: Cell[];
}

/** The columns in which some cell's text starts. The others are spacers. */
export function usedColumns(rows: readonly Row[]): number[] {
  const used = new Set<number>();
  for (const { cells } of rows) for (const cell of cells) if (cell.content.length > 0) used.add(cell.column);
  return [...used].sort((a, b) => a - b);
}

/** The rows on a grid of the given columns, with spans counted over the rows and columns that are left. */
export function layOut(rows: readonly Row[], columns: readonly number[]): TableRow[] {
  const numbers = rows.map((row) => row.number);
  return rows.map((row, index) => {
    const cells: TableRow["cells"][number][] = [];
    for (const { column, colSpan, lastRow, content } of row.cells) {
      if (content.length === 0) continue;
      const start = countBelow(columns, column);
      const end = countBelow(columns, column + colSpan);
      while (cells.length < end) cells.push("");
      cells[start] = { content, colSpan: end - start, rowSpan: countBelow(numbers, lastRow + 1) - index };
    }
    while (cells.length < Math.min(columns.length, WIDEST_PADDED)) cells.push("");
    return { cells, location: extentOf(row.cells.flatMap((cell) => cell.found)) };
  });
}

function countBelow(sorted: readonly number[], limit: number): number {
  return firstIndex(sorted, (value) => value >= limit);
}
