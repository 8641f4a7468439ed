import { cellsOf, type GridRow, isLone, leftOf, rightOf, SAMPLE_ROWS } from "./grid.js";
import { headerAt } from "./header.js";
import { headerHeight, MOST_HEADER_ROWS } from "./header-stack.js";
import { differsInStyle, judgeRow } from "./row-verdict.js";

/** More banners than this are the rows of a form. */
const MOST_TITLE_ROWS = 5;
/** More declared header rows than this means that body rows were declared too. */
const MOST_DECLARED_ROWS = 6;
/** `findTableTop` looks at no more rows than this. */
export const TOP_ROWS = MOST_TITLE_ROWS + MOST_HEADER_ROWS + SAMPLE_ROWS;

/** What a format says about a table's first rows, apart from their cells. */
export interface TopEvidence {
  /** How many rows the author made a header, as `<thead>` and rows that repeat on each page do. */
  declaredRows?: number;
  /** The table's style sets its first row apart. Programs switch that on by default, so it may be data. */
  isStyled?: boolean;
  /** Tables of this format nearly always have a header, so two columns of plain words have one too. */
  isExpected?: boolean;
}

/** The rows above a table's body: first its title, then its header. */
export interface TableTop {
  titleRows: number;
  headerRows: number;
  /** The header is known by a declaration, its look or the kind of its values, and not only by its wording. */
  isCertain: boolean;
}

/** Finds the title and header of a table whose bounds are known. It leaves at least one row for the body. */
export function findTableTop(rows: readonly GridRow[], evidence: TopEvidence = {}): TableTop {
  const { declaredRows = 0, isStyled, isExpected } = evidence;
  const declared = declaredRows > MOST_DECLARED_ROWS || declaredRows >= rows.length ? 1 : declaredRows;
  const banners = bannerCount(rows);
  const none = { titleRows: 0, headerRows: 0, isCertain: false };
  if (rows.length < 2) return none;
  if (declared > banners && declaredRows > 0) {
    const hasMerges = rows[banners]?.cells.some((cell) => cell.merge) ?? false;
    const height = Math.max(declared - banners, hasMerges ? headerHeight(rows, banners) : 1);
    return { titleRows: banners, headerRows: height, isCertain: true };
  }
  if (rows.every(isLone) && rows.every((row) => leftOf([row]) === leftOf(rows)))
    return topOfList(rows, evidence);
  const header = headerAt(rows, banners, { markedRow: isStyled ? rows[0]?.number : undefined });
  // Two columns of words are as often a list of names and values.
  const isWide = (rows[banners]?.cells.length ?? 0) > 2 && rows.length > banners + 2;
  if (header && (header.verdict !== "unclear" || isWide || isExpected))
    return { titleRows: banners, headerRows: header.height, isCertain: header.verdict === "certain" };
  // A row that is plainly a header is one even where the rows below have more columns than it names.
  const [first, ...below] = rows.slice(banners);
  if (
    first &&
    !isLone(first) &&
    (isExpected || differsInStyle(first, below)) &&
    judgeRow(first, below) === "certain"
  )
    return { titleRows: banners, headerRows: 1, isCertain: true };
  // With no header under it, a banner is a title only if it is not the first of the table's section labels.
  const hasSections = rows.slice(banners, -1).some((row) => isLone(row) && row.cells[0]?.merge);
  const merged = rows.slice(0, banners).findIndex((row) => !row.cells[0]?.merge);
  return { ...none, titleRows: Math.max(0, (merged < 0 ? banners : merged) - Number(hasSections)) };
}

/** A table of one column has no title. */
function topOfList([first, ...below]: readonly GridRow[], { isStyled, isExpected }: TopEvidence): TableTop {
  const verdict = first ? judgeRow(first, below, isStyled) : "data";
  const hasHeader = verdict !== "data" && (verdict !== "unclear" || isExpected === true);
  return { titleRows: 0, headerRows: Number(hasHeader), isCertain: verdict === "certain" };
}

/** The rows at the top that hold one cell, which starts at the left edge of a table with more columns. */
function bannerCount(rows: readonly GridRow[]): number {
  const left = leftOf(rows);
  const right = cellsOf(rows).reduce((most, cell) => Math.max(most, cell.column), left);
  const isBanner = (row: GridRow) => {
    const [cell] = row.cells;
    if (!cell || !isLone(row) || cell.column !== left) return false;
    return (
      (cell.merge?.bottom ?? row.number) === row.number && (rightOf(cell) === left || rightOf(cell) >= right)
    );
  };
  const count = rows.findIndex((row) => !isBanner(row));
  return count > MOST_TITLE_ROWS ? 0 : Math.max(0, count);
}
