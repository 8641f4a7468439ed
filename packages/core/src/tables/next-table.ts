import {
  cellsOf,
  cellsUnder,
  cellText,
  type GridCell,
  type GridRow,
  gapBetween,
  sampleBelow,
  share,
  standsOut,
} from "./grid.js";
import type { Header } from "./header.js";
import { differsInKind, differsInStyle, votesOf } from "./row-verdict.js";
import { isColumnName } from "./wording.js";

/** The table that a row may go on with: its header, and its last few rows. */
export interface TableAbove {
  header: readonly GridRow[];
  rows: readonly GridRow[];
}

/**
 * Whether rows that read as a header start another table, or are more rows of the one above. They start at `at`,
 * and `isTitled` says that a line stands between them and that table.
 */
export function startsNextTable(
  above: TableAbove,
  rows: readonly GridRow[],
  at: number,
  { height, verdict }: Header,
  isTitled: boolean,
): boolean {
  const [row, names] = [rows[at + height - 1], above.header.at(-1)];
  if (!row) return false;
  const body = sampleBelow(rows, at + height - 1);
  const used = new Set(cellsOf([...above.header, ...above.rows]).map((cell) => cell.column));
  const fits = row.cells.every((cell) => used.has(cell.column));
  const known = new Set(names?.cells.map(cellText));
  const isNamed = share(row.cells, (cell) => known.has(cellText(cell)) || isColumnName(cellText(cell))) > 0.5;
  const votes = votesOf(row.cells, above.rows);
  const hasOwnColumns =
    body.length > 1 &&
    body.every((other) => other.cells.length === row.cells.length) &&
    above.rows.every((other) => other.cells.length !== row.cells.length);
  if (isNamed && verdict !== "unclear" && !votes.includes("repeated")) return true;
  if (verdict === "certain" && differsInStyle(row, body)) return true;
  const gap = gapBetween(above.rows.at(-1), rows[at]);
  if (gap === 0) return verdict === "certain" && hasOwnColumns;
  if (height > 1) return true;
  // A code such as `SO-3` under `SO-2` makes it a row, whatever else it holds.
  if (votes[0] === "patterned") return false;
  if (!fits || hasOwnColumns) return true;

  // What is left stands in the same columns and has no look of its own.
  const isFull = row.cells.length === used.size;
  if (votes.includes("repeated") || votes.includes("value")) return false;
  if (
    names &&
    isFull &&
    !isTitled &&
    isUnlikeHeader(row, names, above.rows) &&
    goesOnAlike(row, above.rows, body)
  )
    return false;
  if (verdict === "certain" || differsInKind(row, above.rows)) return true;
  if (isFull) return false;
  return isTitled || gap > 1;
}

/** Whether a row lacks the look of the header above, or its capitals, as `made to order` under `Stock` does. */
function isUnlikeHeader(row: GridRow, names: GridRow, rows: readonly GridRow[]): boolean {
  if (differsInStyle(names, rows)) return !row.cells.every(standsOut);
  const isSmall = (cell: GridCell) => /^\p{Ll}/u.test(cellText(cell));
  return !names.cells.some(isSmall) && row.cells.some(isSmall) && !row.cells.every(isSmall);
}

/** Whether each column holds the same kind of value below the row as above it. */
function goesOnAlike(row: GridRow, above: readonly GridRow[], below: readonly GridRow[]): boolean {
  const [before, after] = [votesOf(row.cells, above), votesOf(row.cells, below)];
  return row.cells.every(
    (cell, at) =>
      cellsUnder(cell, below).length === 0 || (before[at] === "typed") === (after[at] === "typed"),
  );
}
