import { groupBy } from "../geometry/grouping.js";
import { bounds, grow, overlapX, type Rect } from "../geometry/rect.js";
import { least } from "../geometry/statistics.js";
import { headerRowCount, isBoldRow } from "./header.js";
import { MOST } from "./shares.js";
import type { Table } from "./table.js";

/** A later part of a table, set in the columns of the first. */
export interface Continuation {
  table: Table;
  /** How many rows at its top repeat the header. */
  repeatedRows: number;
}

/** Text of one column may miss that on another page by this many points, when it is aligned unlike its heading. */
const COLUMN_SLACK = 12;
/** Tables whose first column opens with this many different labels, the same in both, have the same rows. */
const SAME_LABELS = 3;

/** `table` as a later part of `first`, if it repeats the header, or has none of its own and keeps to the columns. */
export function continuation(first: Table, table: Table): Continuation | undefined {
  const headerRows = headerRowCount(first);
  let repeatedRows = 0;
  while (repeatedRows < headerRows && textOf(first, repeatedRows) === textOf(table, repeatedRows))
    repeatedRows++;
  if (repeatedRows > 0) {
    const isSame = repeatedRows === headerRows && table.columnCount === first.columnCount;
    return isSame && table.rowCount > repeatedRows ? { table, repeatedRows } : undefined;
  }
  if (hasOwnHeader(first, table) || repeatsLabels(first, table)) return undefined;
  // Facing pages have different margins.
  const places = placesOf(first, table, 0) ?? placesOf(first, table, first.left - table.left);
  if (!places) return undefined;
  const cells = table.cells.map((cell) => ({
    ...cell,
    column: places[cell.column] ?? 0,
    endColumn: (places[cell.endColumn - 1] ?? 0) + 1,
  }));
  return { table: { ...table, cells, columnCount: first.columnCount }, repeatedRows };
}

function textOf({ cells }: Table, row: number): string {
  return cells
    .flatMap((cell) => (cell.row === row ? cell.lines.map((line) => line.text) : []))
    .join("")
    .replace(/\s|\(cont[^)]*\)/gi, "");
}

/** A top row that is bold, or that shares half its headings with the table before, names other columns. */
function hasOwnHeader(first: Table, table: Table): boolean {
  const namesOf = ({ cells }: Table) =>
    cells.filter((cell) => cell.row === 0).map((cell) => cell.lines[0]?.text);
  const [known, names] = [namesOf(first), namesOf(table)];
  if (headerRowCount(table) === 0) return false;
  if (headerRowCount(first) > 0 && names.filter((name) => known.includes(name)).length >= known.length * MOST)
    return true;
  return names.length > 1 && isBoldRow(table, 0) && !isBoldRow(table, 1);
}

/** A table too wide for its page goes on with the same rows and other columns, which cannot be added as rows. */
function repeatsLabels(first: Table, table: Table): boolean {
  const labelsOf = ({ cells }: Table) =>
    cells
      .filter((cell) => cell.column === 0)
      .slice(0, SAME_LABELS)
      .map((cell) => cell.lines[0]?.text);
  const [known, labels] = [labelsOf(first), labelsOf(table)];
  return new Set(labels).size === SAME_LABELS && labels.every((label, at) => label === known[at]);
}

/** The column of `first` that each column of `table` lies in. A column that is blank on one page is missing there. */
function placesOf(first: Table, table: Table, shift: number): number[] | undefined {
  const known = [...columnsOf(first).entries()];
  const places = columnsOf(table).map((own) => {
    const column = grow({ ...own, left: own.left + shift, right: own.right + shift }, COLUMN_SLACK, 0);
    const [at, nearest] = least(known, ([, other]) => -overlapX(other, column)) ?? [];
    return nearest && overlapX(nearest, column) > 0 ? (at ?? -1) : -1;
  });
  const isFramedAlike = Math.abs(first.right - table.right - shift) < COLUMN_SLACK;
  const isWhole = places.length === known.length || isFramedAlike;
  return isWhole && places.every((place, at) => place > (places[at - 1] ?? -1)) ? places : undefined;
}

function columnsOf({ cells, columnCount }: Table): Rect[] {
  const byColumn = groupBy(cells, (cell) => cell.column);
  return Array.from({ length: columnCount }, (_, at) => {
    const own = byColumn.get(at) ?? [];
    const single = own.filter((cell) => cell.endColumn === at + 1);
    return bounds((single.length > 0 ? single : own).flatMap((cell) => cell.lines));
  });
}
