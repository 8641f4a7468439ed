import { plainText, type TableBlock, type TableRow } from "@citable/core";
import {
  findTableTop,
  gridOf,
  type RowLook,
  TableBody,
  type TableTop,
  TOP_ROWS,
} from "@citable/core/internal";
import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import { extentOf, flatten } from "./flatten.js";
import type { Flow, Found } from "./flow.js";
import { integer } from "./list-markers.js";
import { joinSignColumns } from "./sign-columns.js";
import { type Cell, layOut, type Row, usedColumns } from "./table-grid.js";

/** A longer table is given in batches of this many rows, so that memory stays flat. */
const BATCH_ROWS = 2000;
/** The limit that browsers set. */
const WIDEST_SPAN = 1000;
/** Several blocks of this length together are a column of a page, not a value. */
const LONGEST_VALUE = 1000;

/** Gathers one table, and gives it to its flow as data or, if it only arranges the page, as its cells' blocks. */
export class Table {
  readonly #caption: Found[] = [];
  readonly #flow: Flow;
  readonly #isPresentation: boolean;
  readonly #body = new TableBody();
  #rows: Row[] = [];
  #row: Row = { number: -1, inHead: false, cells: [] };
  #column = 0;
  #inHead = false;
  /** By column, the last cell that reached down from its row. */
  #tall: (Cell | undefined)[] = [];
  /** Set once a batch has gone out. */
  #columns: number[] | undefined;

  constructor({ attributes }: Tag, flow: Flow) {
    this.#flow = flow;
    this.#isPresentation = attributes.role === "presentation" || attributes.role === "none";
  }

  enterGroup({ name }: Tag): Closer {
    this.#inHead = name === "thead";
    return () => {
      for (const cell of this.#tall) if (cell) cell.lastRow = Math.min(cell.lastRow, this.#row.number);
      this.#tall = [];
      this.#inHead = false;
    };
  }

  addCaption(found: readonly Found[]): void {
    for (const one of found) this.#caption.push(one);
  }

  startRow(): void {
    this.#row = { number: this.#row.number + 1, inHead: this.#inHead, cells: [] };
    this.#column = 0;
    const { number } = this.#row;
    if (this.#rows.length < BATCH_ROWS) return;
    if (this.#rows.length < 2 * BATCH_ROWS && this.#tall.some((cell) => cell && cell.lastRow >= number))
      return;
    this.#emit(true);
  }

  addCell({ name, attributes }: Tag, found: Found[]): void {
    const row = this.#row;
    while ((this.#tall[this.#column]?.lastRow ?? -1) >= row.number) this.#column++;
    const column = this.#column;
    const colSpan = Math.min(WIDEST_SPAN, Math.max(1, integer(attributes.colspan) ?? 1));
    const rowSpan = integer(attributes.rowspan) ?? 1;
    const lastRow = rowSpan === 0 ? Infinity : row.number + Math.max(1, rowSpan) - 1;
    const cell = { column, colSpan, lastRow, isHeader: name === "th", found, content: flatten(found) };
    this.#column += colSpan;
    if (lastRow > row.number && column < WIDEST_SPAN)
      for (let covered = column; covered < this.#column; covered++) this.#tall[covered] = cell;
    if (found.length > 0 && row.cells.push(cell) === 1) this.#rows.push(row);
  }

  end(): void {
    this.#emit(false);
  }

  #emit(hasMore: boolean): void {
    const all = this.#rows.splice(0);
    const caption = this.#caption.splice(0);
    const rows = all.filter((row) => row.cells.some((cell) => cell.content.length > 0));
    const used = usedColumns(rows);
    this.#flow.flush();
    const isLayout = !this.#columns && (this.#isPresentation || looksLikeLayout(rows, used, caption));
    for (const found of caption) {
      found.block.keepWithNext = true;
      this.#flow.found.push(found);
    }
    if (isLayout) {
      for (const row of all) for (const found of blocksOfRow(row)) this.#flow.found.push(found);
      return;
    }
    const continued = this.#columns !== undefined;
    // Later rows may fill a column that is empty so far, so a batched table keeps them all.
    const columns =
      hasMore || continued
        ? Array.from({ length: (used.at(-1) ?? 0) + 1 }, (_, at) => at)
        : joinSignColumns(rows, used);
    const grid = layOut(rows, columns);
    const location = { ...grid[0]?.location, endLine: grid.at(-1)?.location?.endLine };
    const block: TableBlock = { type: "table", rows: grid, location };
    if (continued) block.continued = true;
    if (caption.length > 0) block.title = plainText(flatten(caption, " "));
    if (hasMore) block.totalRowCount = "unknown";
    this.#columns = columns;
    const evidence = { isLast: !hasMore, lookOf: (at: number) => lookOfRow(rows[at], rows[at - 1]) };
    const blocks = continued
      ? this.#body.withNotes(block, evidence)
      : this.#body.whole(block, topOf(rows, grid), evidence);
    for (const each of blocks) this.#flow.add(each);
  }
}

function topOf(rows: readonly Row[], grid: readonly TableRow[]): TableTop {
  const top = gridOf(grid.slice(0, TOP_ROWS));
  top.forEach(({ cells }, at) => {
    const filled = rows[at]?.cells.filter((cell) => plainText(cell.content).trim() !== "");
    cells.forEach((cell, index) => {
      if (filled?.[index]?.isHeader) cell.style = { bold: true };
    });
  });
  return findTableTop(top, { declaredRows: declaredRowCount(rows) });
}

function lookOfRow(row: Row | undefined, above: Row | undefined): RowLook | undefined {
  if (!row) return undefined;
  const reach = above?.cells.reduce((last, cell) => Math.max(last, cell.lastRow), above.number) ?? row.number;
  return { bold: row.cells[0]?.isHeader || undefined, afterGap: row.number > reach + 1 };
}

function looksLikeLayout(
  rows: readonly Row[],
  columns: readonly number[],
  caption: readonly Found[],
): boolean {
  if (rows.length === 0) return true;
  if (rows.length > 1 && (rows[0]?.inHead || rows[0]?.cells.every((cell) => cell.isHeader))) {
    if (columns.length > 1 || !rows.some((row) => row.cells.some(holdsPage))) return false;
  }
  if (columns.length < 2) return true;
  if (caption.length > 0) return false;
  return rows.length < 2 || rows.some((row) => row.cells.some(holdsPage));
}

function holdsPage({ found, content, isHeader }: Cell): boolean {
  if (isHeader) return false;
  if (found.some(({ block, margin }) => block.type === "table" || (block.type === "heading" && !margin)))
    return true;
  return found.length > 1 && plainText(content).length > LONGEST_VALUE;
}

/** A row of single paragraphs, such as a bullet beside its text, reads as one line. */
function blocksOfRow({ cells }: Row): Found[] {
  const found = cells.flatMap((cell) => cell.found);
  const margin = found[0]?.margin;
  const isLine =
    cells.length > 1 &&
    found.length === cells.length &&
    found.every((one) => one.block.type === "paragraph" && one.margin === margin);
  if (!isLine) return found;
  return [{ block: { type: "paragraph", content: flatten(found, " "), location: extentOf(found) }, margin }];
}

/** The rows in `<thead>`, or else those at the top that hold only `<th>`. A corner may be a `<td>`. */
function declaredRowCount(rows: readonly Row[]): number {
  const isHeader = (row: Row) => (rows[0]?.inHead ? row.inHead : row.cells.every((cell) => cell.isHeader));
  const count = rows.findIndex((row) => !isHeader(row));
  if (count < 0) return rows.length;
  // A `<th>` alone in the last such row labels the first section of the body.
  return count > 1 && !rows[0]?.inHead && rows[count - 1]?.cells.length === 1 ? count - 1 : count;
}
