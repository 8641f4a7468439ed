import type { TableCell, TableRow } from "@citable/core";
import { firstIndex, isLone, rightOf } from "@citable/core/internal";
import { columnName } from "../a1.js";
import type { Cell, Row } from "../sheet/row.js";

/** Rows are set on the grid a few at a time, so that what core makes of them dies young. */
const BATCH_POSITIONS = 2000;
/** The first rows show how a table groups its rows, so the judge of tables gets more of them. */
const FIRST_BATCH_POSITIONS = 30_000;
/** A batch grows to hold a merged range whole, up to this. A wide, sparse table has far more positions than cells. */
const MOST_BATCH_POSITIONS = 500_000;

/** Takes the rows of the next block off the front of `rows`. */
export function takeBatch(rows: Row[], columnCount: number, isFirst = false): Row[] {
  const usual = isFirst ? FIRST_BATCH_POSITIONS : BATCH_POSITIONS;
  let count = 0;
  let mergedDownTo = 0;
  for (const { number, cells } of rows) {
    // A section's label stays with its first row, which shows what it is.
    const mayEnd = number > mergedDownTo && (columnCount === 1 || !isLone(rows[count - 1]));
    if (count * columnCount >= (mayEnd ? usual : MOST_BATCH_POSITIONS)) break;
    for (const { merge } of cells) if (merge) mergedDownTo = Math.max(mergedDownTo, merge.bottom);
    count++;
  }
  return rows.splice(0, count);
}

/** The columns that these rows need, added to those in `known`. A merged cell shares a column that it covers. */
export function columnsOf(rows: readonly Row[], known: readonly number[]): number[] {
  const used = new Set(known);
  const merged: Cell[] = [];
  for (const { cells } of rows) {
    for (const cell of cells) {
      if (rightOf(cell) > cell.column) merged.push(cell);
      else used.add(cell.column);
    }
  }
  const columns = [...used].sort((a, b) => a - b);
  for (const cell of merged.sort((a, b) => rightOf(a) - rightOf(b))) {
    const at = firstIndex(columns, (column) => column >= cell.column);
    if ((columns[at] ?? Number.POSITIVE_INFINITY) > rightOf(cell)) columns.splice(at, 0, cell.column);
  }
  return columns;
}

/** Sets rows on a grid of these columns, with spans counted in the rows and columns that remain. */
export function tableRows(
  rows: readonly Row[],
  columns: readonly number[],
  sheet: string,
  isHeader = false,
): TableRow[] {
  const spanned = new Set<Cell["merge"]>();
  const [first = 1, last = 1] = [columns[0], columns.at(-1)];
  return rows.map((row, index) => {
    const cells: (string | TableCell)[] = new Array(columns.length).fill("");
    let { hidden } = row;
    let warnings: TableRow["warnings"];
    let at = 0;
    for (const cell of row.cells) {
      while ((columns[at] ?? cell.column) < cell.column) at++;
      if (cell.hidden) hidden = true;
      if (cell.warning) warnings = [...(warnings ?? []), cell.warning];
      const { content, raw, merge } = cell;
      if (!merge) cells[at] = raw === undefined && typeof content === "string" ? content : { content, raw };
      else if (!spanned.has(merge)) {
        spanned.add(merge);
        const end = firstIndex(columns, (column) => column > merge.right);
        const rowSpan = Math.max(1, firstIndex(rows, (other) => other.number > merge.bottom) - index);
        // Core takes a cell alone in its row for a banner; in a header it still labels each column below.
        if (isHeader && isLone(row)) cells.fill({ content, raw }, at, end);
        else cells[at] = { content, raw, colSpan: end - at, rowSpan };
      }
    }
    const left = Math.min(first, row.cells[0]?.column ?? first);
    const start = columnName(left) + row.number;
    const a1Range = left === last ? start : `${start}:${columnName(last)}${row.number}`;
    return { cells, warnings, location: hidden ? { sheet, a1Range, hidden } : { sheet, a1Range } };
  });
}
