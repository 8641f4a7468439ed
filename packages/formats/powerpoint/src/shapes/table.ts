import { type Block, plainText, type Span, type TableBlock, type TableCell } from "@citable/core";
import {
  child,
  children,
  isOn,
  joinLines,
  type Relationships,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";

/** Longer text in a cell is a sentence. */
const LONGEST_COLUMN_NAME = 40;

interface Cell extends TableCell {
  content: Span[];
}

/** A position that another cell's span covers is undefined. */
type Row = (Cell | undefined)[];

/** An `a:tbl` (ECMA-376 part 1, 21.1.3), without the empty rows that only make space. */
export function readTable(table: XmlElement, relationships: Relationships): Block[] {
  const elements = children(table, "a:tr").map((row) => children(row, "a:tc"));
  const grid = readGrid(elements, relationships);
  const isMarked = isOn(child(table, "a:tblPr")?.attributes.firstRow);
  const caption = captionOf(grid);
  if (!caption) return tableOf(grid, isMarked || standsOut(grid, elements));
  const body = grid.slice(1);
  // Two unmarked columns under a caption are as likely to be labels and their values.
  const [first = []] = body;
  const namesColumns = (isMarked || first.length > 2) && first.slice(1).every(isColumnName);
  const tables = tableOf(body, namesColumns || standsOut(body, elements.slice(1)));
  return [
    { type: "paragraph", content: caption, keepWithNext: true },
    ...tables.map((block) => ({ ...block, title: plainText(caption) })),
  ];
}

function tableOf(grid: readonly Row[], hasHeader: boolean): TableBlock[] {
  const rows = grid
    .filter((row) => !row.every((cell) => cell?.content.length === 0 && !cell.rowSpan))
    .map((row) => ({ cells: row.map((cell) => cell ?? "") }));
  const depth = (hasHeader || namesNumbers(grid)) && grid[0]?.some(hasText) ? headerDepth(grid) : 0;
  const split = depth < rows.length ? depth : 0;
  return rows.length > 0 ? [{ type: "table", header: rows.slice(0, split), rows: rows.slice(split) }] : [];
}

/** A first row that is one cell across the whole table names the table, not its columns. */
function captionOf([first = [], second]: readonly Row[]): Span[] | undefined {
  const [cell] = first;
  return second && cell?.colSpan === first.length && !cell.rowSpan && hasText(cell)
    ? cell.content
    : undefined;
}

function readGrid(elements: readonly XmlElement[][], relationships: Relationships): Row[] {
  const width = elements.reduce((widest, row) => Math.max(widest, row.length), 0);
  // For each column, the first row that no span from above covers.
  const freeFrom = new Array<number>(width).fill(0);
  return elements.map((row, y) =>
    row.map((element, x) => {
      const body = child(element, "a:txBody");
      const content = body ? joinLines(readTextBody(body, relationships)) : [];
      const { gridSpan, rowSpan: rows } = element.attributes;
      if ((freeFrom[x] ?? 0) > y) return undefined;
      const colSpan = spanOf(gridSpan, width - x);
      const rowSpan = spanOf(rows, elements.length - y);
      freeFrom.fill(y + rowSpan, x, x + colSpan);
      return { content, ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
    }),
  );
}

function spanOf(written: string | undefined, room: number): number {
  return Math.max(1, Math.min(room, Math.trunc(Number(written)) || 1));
}

/** Exports from other programs mark no header row: it is bold, or filled, where the rows below are not. */
function standsOut(grid: readonly Row[], elements: readonly XmlElement[][]): boolean {
  const isBold = (row: Row) =>
    row.every((cell) => cell?.content.every((span) => span.bold || span.text.trim() === "") ?? true);
  const [first, ...rest] = grid;
  if (first && isBold(first) && !rest.every(isBold)) return true;
  const [top, ...below] = elements.map((row) => JSON.stringify(child(row.at(-1), "a:tcPr", "a:solidFill")));
  return top !== undefined && below.length > 1 && !below.includes(top);
}

/** Whether the first row is all words, and one of them stands above a column of numbers. */
function namesNumbers([first = [], ...rest]: readonly Row[]): boolean {
  if (rest.length < 2 || first.some(isNumber)) return false;
  return first.some((cell, x) => hasText(cell) && rest.every((row) => isNumber(row[x])));
}

/** A header goes as deep as its cells reach, and one row further under a label that groups columns. */
function headerDepth([first = [], second = []]: readonly Row[]): number {
  const reach = first.reduce((deepest, cell) => Math.max(deepest, cell?.rowSpan ?? 1), 1);
  const groups = first.flatMap((cell, x) => (cell?.colSpan ? [second.slice(x, x + cell.colSpan)] : []));
  const isLabel = (cell: Cell | undefined) => /^\D|^(19|20)\d\d$/.test(plainText(cell?.content ?? ""));
  const hasStub = first.length > 1 && groups.length > 0 && !first[0]?.colSpan;
  const namesColumns = hasStub && !hasText(second[0]) && groups.every((below) => below.every(isLabel));
  return Math.max(reach, namesColumns ? 2 : 1);
}

function isColumnName(cell: Cell | undefined): boolean {
  return hasText(cell) && !isNumber(cell) && plainText(cell?.content ?? "").length <= LONGEST_COLUMN_NAME;
}

function isNumber(cell: Cell | undefined): boolean {
  const text = plainText(cell?.content ?? "");
  return /\d/.test(text) && !/\p{L}/u.test(text);
}

function hasText(cell: Cell | undefined): boolean {
  return cell !== undefined && cell.content.length > 0;
}
