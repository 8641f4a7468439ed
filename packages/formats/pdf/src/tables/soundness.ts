import { isFigure } from "@citable/core/internal";
import { groupBy } from "../geometry/grouping.js";
import { bounds, centreX, type Rect } from "../geometry/rect.js";
import { median, share } from "../geometry/statistics.js";
import { BULLET, ENUMERATOR, SECTION_NUMBER } from "../text/markers.js";
import { isBoldRow } from "./header.js";
import { CLEARLY_MOST, NEARLY_ALL } from "./shares.js";
import type { Cell, Table } from "./table.js";

/** Edges within this many points are in line. */
const ALIGNMENT = 2.5;
/** The part of a bare table's cells that must be in line with their column. */
const LEAST_ALIGNED = 0.7;
/** The part of a bare table's positions that must hold text. */
const LEAST_FILLED = 0.5;
/** Without a box around it, a longer run of lines is a column of the page. */
const MOST_CELL_LINES = 25;

/** With this part of its cells signs of arithmetic, aligned text is a formula. */
const FORMULA_SIGNS = 0.15;
const OPERATOR = /^[+−×](?: |$)/;
const LAST_OPERATOR = / [+−×]$/;
/** A line to sign on. */
const SIGNATURE_LINE = /^_{5,}$/;
/** The part of a table's rows that must have two cells or more. The rest may be the labels of groups. */
const LEAST_SPLIT = 0.4;
/** Rules are evidence too, so between them this part of the positions is enough. */
const LEAST_FILLED_IF_RULED = 0.3;
/** Fewer rows may line up by chance. */
const FEWEST_ROWS = 3;
/** Two columns of plain words with no header need this many rows, since addresses stand so too. */
const FEWEST_PLAIN_PAIRS = 5;
/** With more of its cells figures, fixed-width text is a table and not code. */
const MOST_FIGURES_IN_CODE = 0.2;
/** Fixed-width text is code when this part of its lines has the punctuation of code. */
const LEAST_CODE = 0.15;
/** Code in a proportional font lines up in this many columns at most: numbers, statements and comments. */
const MOST_CODE_COLUMNS = 3;
/** The part of a contents list whose page numbers rise. Appendices may start again. */
const RISING_PAGES = 0.85;

/** Whether text that was set out as a table is one. Rules around it count as evidence. */
export function isSound(table: Table, evidence: "ruled" | "bare"): boolean {
  const { cells, rowCount, columnCount } = table;
  const rows = splitRows(table);
  if (columnCount < 2 || rows.length < 2 || rows.length < rowCount * LEAST_SPLIT) return false;
  if (isContents(table) || isListing(table) || isScatter(table)) return false;
  if (cells.some((cell) => cell.lines.length > MOST_CELL_LINES)) return false;
  if (evidence === "ruled") return cells.length > rowCount * columnCount * LEAST_FILLED_IF_RULED;

  const columns = [
    ...groupBy(
      cells.filter((cell) => cell.endColumn - cell.column === 1),
      (cell) => cell.column,
    ).values(),
  ];
  const isOf = (test: (text: string) => boolean) => (column: Cell[]) =>
    share(column, (cell) => test(textOf(cell))) > CLEARLY_MOST;
  const content = columns.filter((column) => !isOf(isMarker)(column));
  const hasFigures = columns.some((column) => column[0].column > 0 && isOf(isFigure)(column));
  const hasBoldHeader = isBoldRow(table, 0) && !isBoldRow(table, 1);
  return (
    content.length >= 2 &&
    !rows.some((row) => row.every((cell) => SIGNATURE_LINE.test(textOf(cell)))) &&
    !isFormula(cells) &&
    (hasFigures || isDrawnByRow(rows)) &&
    rows.length >= (hasFigures || columnCount > 2 || hasBoldHeader ? FEWEST_ROWS : FEWEST_PLAIN_PAIRS) &&
    cells.length > rowCount * columnCount * LEAST_FILLED &&
    columns.reduce((total, column) => total + alignedCount(column), 0) > cells.length * LEAST_ALIGNED
  );
}

/** Whether a table is only a list with hanging numbers or bullets, in whatever form: `A3.`, `[12]`, `7`. */
export function isHangingList(table: Table): boolean {
  const rows = splitRows(table);
  const isLabel = (text: string) =>
    /^(?:[^\p{L}\d]+|[[(]?\p{L}?\d{1,3}(?:\.\d+)*[^\d\s%]?|\(?\p{L}[.)])$/u.test(text);
  return (
    share(rows, ([label, item, more]) => !more && isLabel(textOf(label)) && !isFigure(textOf(item))) >
      NEARLY_ALL && !(isBoldRow(table, 0) && !isLabel(textOf(rows[0]?.[0])))
  );
}

function splitRows({ cells }: Table): Cell[][] {
  return [...groupBy(cells, (cell) => cell.row).values()].filter((row) => row.length > 1);
}

/** Signs alone may be a table's values, but not beside an equals sign. */
export function isFormula(cells: readonly Cell[]): boolean {
  const texts = cells.map(textOf);
  const isRelation = (text: string) => /[=∑∫∂]/.test(text);
  const hasSign = (text: string) => isRelation(text) || OPERATOR.test(text) || LAST_OPERATOR.test(text);
  return texts.some(isRelation) && share(texts, hasSign) >= FORMULA_SIGNS;
}

/** Whether many cells are signs of arithmetic, as in a sum that is set out in columns. */
export function isSum(cells: readonly Cell[]): boolean {
  return share(cells, (cell) => OPERATOR.test(textOf(cell)) && !isFigure(textOf(cell))) >= FORMULA_SIGNS;
}

/** Indented code and numbered steps of an algorithm line up as columns do. */
export function isListing({ cells, columnCount }: Table): boolean {
  if (/^(?:algorithm|listing) \d/i.test(textOf(cells[0]))) return true;
  const lines = cells.flatMap((cell) => cell.lines);
  if (share(cells, (cell) => cell.column > 0 && isFigure(textOf(cell))) > MOST_FIGURES_IN_CODE) return false;
  const isFixedWidth = share(lines, (line) => line.style.monospace) > NEARLY_ALL;
  const code = share(
    lines,
    (line) => /[;{}:]$|\w\(|^[:=#]|\/\*|\*\//.test(line.text) && /[_;{}(=*]|^:/.test(line.text),
  );
  return isFixedWidth ? code > LEAST_CODE : code > CLEARLY_MOST && columnCount <= MOST_CODE_COLUMNS;
}

/** Figures with gaps among them and no words at all are the labels of a chart. */
export function isScatter({ cells, rowCount, columnCount }: Table): boolean {
  return (
    cells.length < rowCount * columnCount * CLEARLY_MOST && !cells.some((cell) => /\p{L}/u.test(textOf(cell)))
  );
}

function textOf(cell: Cell | undefined): string {
  return cell?.lines.map((line) => line.text).join(" ") ?? "";
}

function isMarker(text: string): boolean {
  return BULLET.test(text.charAt(0)) || ENUMERATOR.test(text);
}

function alignedCount(column: readonly Cell[]): number {
  if (column.length < 2) return 0;
  const boxes = column.map((cell) => bounds(cell.lines));
  const inLine = (edge: (box: Rect) => number) => {
    const usual = median(boxes.map(edge));
    return boxes.filter((box) => Math.abs(edge(box) - usual) < ALIGNMENT).length;
  };
  return Math.max(
    inLine((box) => box.left),
    inLine((box) => box.right),
    inLine(centreX),
  );
}

/** A table of contents is a list: titles, each with a page number no lower than the one before. */
export function isContents(table: Table): boolean {
  const rows = splitRows(table);
  const entries = rows.filter(
    (row) => row.length === 2 || (row.length === 3 && SECTION_NUMBER.test(textOf(row[0]))),
  );
  const pages = entries
    .filter((row) => !isFigure(textOf(row.at(-2))))
    .map((row) => textOf(row.at(-1)))
    .filter((text) => /^(?:\d{1,3}|[ivx]+)$/.test(text))
    .map((text) => Number(text) || 0);
  const rising = pages.filter((page, at) => page >= (pages[at - 1] ?? 0)).length;
  return rising >= FEWEST_ROWS && rising > rows.length * RISING_PAGES;
}

/** Programs draw a table row by row, and columns of text one column after another. */
function isDrawnByRow(rows: readonly Cell[][]): boolean {
  const orders = rows.map((row) => row.map((cell) => cell.lines[0]?.order ?? 0));
  const inTurn = orders.slice(1).filter((row, at) => Math.min(...row) > Math.max(...(orders[at] ?? [])));
  return inTurn.length >= (rows.length - 1) * NEARLY_ALL;
}
