import { plainText } from "@citable/core";
import { type Cell, Row } from "../sheet/row.js";

/** What people type where a number is missing, and numbers stored as text. */
const NOT_A_LABEL = /^\s*(?:n\/?a|n\.a\.|tb[acd]|null|none|nan|[^\p{L}]*)\s*$/iu;

/** Whether a cell holds words. */
export function isLabel(cell: Cell): boolean {
  return cell.kind === "text" && !NOT_A_LABEL.test(plainText(cell.content));
}

/** Whether a cell is bold or shaded. */
export function standsOut(cell: Cell): boolean {
  return cell.style.bold || cell.style.shaded;
}

/** The last column that a cell covers. */
export function rightOf(cell: Cell): number {
  return cell.merge?.right ?? cell.column;
}

/** Whether a row has one cell, as a title, a note or a section label does. */
export function isLone(row: Row | undefined): boolean {
  return row?.cells.length === 1;
}

/** The number of blank rows between two rows. Rows under a merged cell are not blank. */
export function gapBetween(above: Row | undefined, row: Row | undefined): number {
  if (!above || !row) return Number.POSITIVE_INFINITY;
  if (row.number - above.number <= 1) return 0;
  const bottom = above.cells.reduce(
    (lowest, cell) => Math.max(lowest, cell.merge?.bottom ?? 0),
    above.number,
  );
  return Math.max(0, row.number - bottom - 1);
}

/** The index just past the unbroken run of rows that starts at `start`, looking at `most` rows. */
export function bandEnd(rows: readonly Row[], start: number, most = rows.length): number {
  let end = start + 1;
  while (end < start + most && gapBetween(rows[end - 1], rows[end]) === 0) end++;
  return end;
}

/** The cells of some rows, in order. */
export function cellsOf(rows: readonly Row[]): Cell[] {
  const all: Cell[] = [];
  for (const { cells } of rows) for (const cell of cells) all.push(cell);
  return all;
}

/** The cells of `rows` that start in the columns which `cell` covers. */
export function cellsUnder(cell: Cell, rows: readonly Row[]): Cell[] {
  const under: Cell[] = [];
  const right = rightOf(cell);
  const isReached = (other: Cell) => other.column >= cell.column;
  for (const { cells } of rows) {
    let at = firstIndex(cells, isReached);
    for (let other = cells[at]; other && other.column <= right; other = cells[++at]) under.push(other);
  }
  return under;
}

/** The rows cut down to the cells that start in these columns. A row left with only labels from above goes. */
export function lane(rows: readonly Row[], left: number, right: number): Row[] {
  return rows
    .map(
      (row) =>
        new Row(
          row.number,
          row.cells.filter(({ column }) => column >= left && column <= right),
          row.hidden,
        ),
    )
    .filter((row) => row.cells.some((cell) => !cell.merge || cell.merge.top === row.number));
}

/** The share of the items that pass a test, or 0 of none. */
export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

/** By halving, the first index at which a test that stays true is true, or the length. */
export function firstIndex<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
