import type { RichText, TableCell, TableRow } from "../blocks.js";
import { plainText, spansOf } from "../render/rich-text.js";

/** Enough rows to tell what kind of value a column holds. */
export const SAMPLE_ROWS = 20;
/** Where a section label stands right under a header, this many rows are compared with it, past any gaps. */
const ROWS_PAST_LABEL = 4;

/** How a cell is set apart from plain text. */
export interface CellLook {
  bold?: boolean;
  shaded?: boolean;
  centred?: boolean;
}

/** A cell that shows something, with whatever evidence its format has. */
export interface GridCell {
  column: number;
  content: RichText;
  /** The type that the file stores. Text, and a cell with no stored type, is judged by its wording. */
  kind?: "text" | "number" | "date" | "other";
  /** The last column and the last row that a merged cell covers. */
  merge?: { right: number; bottom: number };
  style?: CellLook;
}

/** The cells of a row that show something, left to right. Numbers that are skipped are blank rows. */
export interface GridRow {
  number: number;
  cells: readonly GridCell[];
}

/** Rows of a block as the judge takes them. Bold is read from their spans, and `lookOf` adds to that. */
export function gridOf(
  rows: readonly TableRow[],
  lookOf?: (row: number, column: number) => CellLook | undefined,
): GridRow[] {
  return rows.map((row, number) => {
    const cells: GridCell[] = [];
    row.cells.forEach((cell, column) => {
      const {
        content,
        colSpan = 1,
        rowSpan = 1,
      }: TableCell = typeof cell === "string" ? { content: cell } : cell;
      if (plainText(content).trim() === "") return;
      const isMerged = colSpan > 1 || rowSpan > 1;
      cells.push({
        column,
        content,
        merge: isMerged ? { right: column + colSpan - 1, bottom: number + rowSpan - 1 } : undefined,
        style: { bold: isAllBold(content), ...lookOf?.(number, column) },
      });
    });
    return { number, cells };
  });
}

/** Whether all the letters and digits are bold, other than a raised mark. */
export function isAllBold(content: RichText): boolean {
  if (typeof content === "string") return false;
  const worded = spansOf(content).filter((span) => !span.script && /[\p{L}\p{N}]/u.test(span.text));
  return worded.length > 0 && worded.every((span) => span.bold);
}

/** A cell's text, trimmed. */
export function cellText(cell: GridCell | undefined): string {
  return cell ? plainText(cell.content).trim() : "";
}

/** Whether a cell is bold or shaded. */
export function standsOut(cell: GridCell): boolean {
  return cell.style?.bold === true || cell.style?.shaded === true;
}

/** The last column that a cell covers. */
export function rightOf(cell: GridCell): number {
  return cell.merge?.right ?? cell.column;
}

/** Whether a row has one cell, as a title, a note or a section label does. */
export function isLone(row: GridRow | undefined): boolean {
  return row?.cells.length === 1;
}

/** The number of blank rows between two rows. Rows under a merged cell are not blank. */
export function gapBetween(above: GridRow | undefined, row: GridRow | undefined): number {
  if (!above || !row) return Number.POSITIVE_INFINITY;
  if (row.number - above.number <= 1) return 0;
  const bottom = above.cells.reduce(
    (lowest, cell) => Math.max(lowest, cell.merge?.bottom ?? 0),
    above.number,
  );
  return Math.max(0, row.number - bottom - 1);
}

/** The index just past the unbroken run of rows that starts at `start`, looking at `most` rows. */
export function bandEnd(rows: readonly GridRow[], start: number, most = rows.length): number {
  let end = start + 1;
  while (end < start + most && gapBetween(rows[end - 1], rows[end]) === 0) end++;
  return end;
}

/** The rows that a row is compared with. Some writers leave a blank row under the header, so one gap is stepped over. */
export function sampleBelow(rows: readonly GridRow[], at: number): GridRow[] {
  if (gapBetween(rows[at], rows[at + 1]) > 2) return [];
  const band = rows.slice(at + 1, bandEnd(rows, at + 1, SAMPLE_ROWS));
  return band.every(isLone) && band.length <= 2 ? rows.slice(at + 1, at + 1 + ROWS_PAST_LABEL) : band;
}

/** The cells of some rows, in order. */
export function cellsOf(rows: readonly GridRow[]): GridCell[] {
  const all: GridCell[] = [];
  for (const { cells } of rows) for (const cell of cells) all.push(cell);
  return all;
}

/** The cells of `rows` that start in the columns which `cell` covers. */
export function cellsUnder(cell: GridCell, rows: readonly GridRow[]): GridCell[] {
  const under: GridCell[] = [];
  const right = rightOf(cell);
  const isReached = (other: GridCell) => other.column >= cell.column;
  for (const { cells } of rows) {
    let at = firstIndex(cells, isReached);
    for (let other = cells[at]; other && other.column <= right; other = cells[++at]) under.push(other);
  }
  return under;
}

/** The leftmost column that any of the rows uses. */
export function leftOf(rows: readonly GridRow[]): number {
  return rows.reduce((left, { cells }) => Math.min(left, cells[0]?.column ?? left), Number.POSITIVE_INFINITY);
}

/** The share of the items that pass a test, or 0 of none. */
export function share<T>(items: readonly T[], test: (item: T, at: number) => boolean): number {
  let passed = 0;
  for (let at = 0; at < items.length; at++) if (test(items[at] as T, at)) passed++;
  return passed / Math.max(1, items.length);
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
