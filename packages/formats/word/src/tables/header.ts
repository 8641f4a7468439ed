import { cellText, type WrittenCell, type WrittenRow } from "./written-rows.js";

/** More header rows than this means that the repeat flag was set on body rows too. */
const MAX_HEADER_ROWS = 5;
/** Nothing but its wording marks a plain header, so it must be as short as a label. */
const MAX_PLAIN_LABEL_CHARS = 60;
/** A formatted header may be wordier, but is not a paragraph. */
const MAX_LABEL_CHARS = 250;

/** How a table's first rows stand out. */
export interface Header {
  rowCount: number;
  /** By a flag or by formatting, and not only by its wording. */
  isEvident: boolean;
}

const NONE: Header = { rowCount: 0, isEvident: false };

/** The header rows of a table. `styled` says that the table's style sets its first row apart. */
export function findHeader(rows: readonly WrittenRow[], columnCount: number, styled: boolean): Header {
  const [first, ...body] = rows;
  if (!first || body.length === 0) return NONE;
  if (first.repeats) {
    const flagged = rows.findIndex((row) => !row.repeats);
    return { rowCount: Math.max(flagged <= MAX_HEADER_ROWS ? flagged : 1, depth(rows)), isEvident: true };
  }
  const labels = filled(first).map(cellText);
  if (labels.length === 0 || labels.some((label) => label.length > MAX_LABEL_CHARS)) return NONE;
  if (labels.length === 1 && columnCount > 2) return NONE;

  const rowCount = depth(rows);
  const below = rows.slice(rowCount);
  const namesColumns = labels.length > 1 || first.cells[0]?.items.length === 0;
  const standsOut = (test: (cell: WrittenCell) => boolean) =>
    filled(first).every(test) && below.filter((row) => filled(row).every(test)).length * 2 <= below.length;
  if (namesColumns && (styled || standsOut(isBold) || standsOut((cell) => cell.shaded))) {
    return { rowCount, isEvident: true };
  }
  const isCentredLabels = labels.length === columnCount && !labels.some(isFigure) && standsOut(isCentred);
  const isPlausible =
    namesColumns &&
    (isCentredLabels || readsAsLabels(first, below, rowCount > 1 ? labels.length : columnCount));
  return isPlausible ? { rowCount, isEvident: rowCount > 1 } : NONE;
}

/** A header goes down as far as its cells are merged downwards, or to the labels that divide a wide one. */
function depth(rows: readonly WrittenRow[]): number {
  let count = 1;
  while (count <= MAX_HEADER_ROWS && subdivides(rows[count], rows[count - 1])) count++;
  return count <= MAX_HEADER_ROWS && count < rows.length ? count : 1;
}

function subdivides(row: WrittenRow | undefined, above: WrittenRow | undefined): boolean {
  if (!row || !above || row.cells.length <= above.cells.length) return false;
  const [corner] = row.cells;
  const isLabels = filled(row).every(isBold) || corner?.items.length === 0;
  return row.cells.some((cell) => cell.continues) || (isLabels && filled(row).length > 1);
}

function readsAsLabels(first: WrittenRow, below: readonly WrittenRow[], columnCount: number): boolean {
  const cells = filled(first);
  const labels = cells.map(cellText);
  const hasBlankCorner = first.cells[0]?.items.length === 0;
  if (labels.length + Number(hasBlankCorner) < columnCount) return false;
  if (labels.some((label) => label.length > MAX_PLAIN_LABEL_CHARS || /[:：]$|[☐☒]|__/.test(label)))
    return false;
  if (labels.some((label) => isFigure(label) && !isYear(label)) || labels.includes("")) return false;
  // In a list of names and values, the names are bold and the values are not.
  if (cells[0] && !hasBlankCorner && isBold(cells[0]) && !cells.every(isBold)) return false;

  const columns = cells.map((cell) =>
    below.flatMap((row) => filled(row).filter(({ start }) => start === cell.start)).map(cellText),
  );
  if (columns.some((values, index) => values.includes(labels[index] ?? ""))) return false;
  const headsFigures = columns.some(
    (values, index) =>
      values.filter((text) => isFigure(text) && !(isYear(text) && isYear(labels[index] ?? ""))).length * 2 >
      values.length,
  );
  return headsFigures || hasBlankCorner || (columnCount > 2 && !labels.some((label) => /\d|@/.test(label)));
}

function filled(row: WrittenRow): WrittenCell[] {
  return row.cells.filter((cell) => cell.paragraphs.length > 0);
}

function isCentred(cell: WrittenCell): boolean {
  return cell.paragraphs.every(({ alignment }) => alignment === "center");
}

function isBold(cell: WrittenCell): boolean {
  const worded = cell.paragraphs.find((paragraph) => paragraph.size > 0);
  return worded?.bold ?? true;
}

/** Whether a cell holds a number, a date or the like, and no word. */
export function isFigure(text: string): boolean {
  return /\d/.test(text) && !/\p{L}/u.test(text);
}

function isYear(text: string): boolean {
  return /^(?:19|20)\d\d$/.test(text);
}
