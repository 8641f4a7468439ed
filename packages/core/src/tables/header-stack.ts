import { NEARLY_ALL, WEIGHTS } from "./column-votes.js";
import {
  cellsOf,
  cellsUnder,
  cellText,
  type GridCell,
  type GridRow,
  gapBetween,
  isLone,
  leftOf,
  rightOf,
  sampleBelow,
  share,
} from "./grid.js";
import { differsInKind, differsInStyle, judgeRow, votesOf } from "./row-verdict.js";
import { holdsWords, kindOfCell } from "./value-kinds.js";
import { isColumnName } from "./wording.js";

/** `Year ended 31 March`, `As at` or `2025`. */
const SPAN_OF_TIME =
  /^(?:for the )?(?:[\w-]+ ){1,3}end(?:ed|ing)\b|^as (?:at|of)\b|^(?:FY ?)?(?:19|20)\d\d$/i;
/** Deeper stacks of labels are data more often than header. */
export const MOST_HEADER_ROWS = 4;
/** A rota may leave out the weekend, so its days come round again after this many. */
const WORKING_DAYS = 5;

/** What a format says about its rows that their cells do not show. */
export interface RowEvidence {
  /** The number of a row that is set apart: the last of a frozen pane, or the first of a styled table. */
  markedRow?: number;
  /** The format has no merged cells, so a group's label is stored in one of its columns. */
  cannotMerge?: boolean;
}

/** How many rows a header that starts at `at` takes: one more for each row that groups the labels of the next. */
export function headerHeight(rows: readonly GridRow[], at: number, evidence: RowEvidence = {}): number {
  let height = 1;
  while (height < MOST_HEADER_ROWS && groupsNextRow(rows, at, at + height - 1, evidence)) height++;
  return height;
}

/** Whether row `at` and the next are both part of a header that starts at row `start`. */
function groupsNextRow(
  rows: readonly GridRow[],
  start: number,
  at: number,
  { markedRow, cannotMerge }: RowEvidence,
): boolean {
  const [row, next] = [rows[at], rows[at + 1]];
  const gap = gapBetween(row, next);
  if (!row || !next || isLone(next) || gap > 1) return false;
  const reachesDown = row.cells.some((cell) => (cell.merge?.bottom ?? 0) >= next.number);
  if (!row.cells.every(mayGroup) && !(at > start && reachesDown)) return false;
  const body = sampleBelow(rows, at + 1);
  if (body.length === 0) return false;
  // The verdict is the costly part, so each case looks at the rows' shape first.
  const isMarked = next.number === markedRow;
  const verdict = () => judgeRow(next, body, isMarked);
  const isSure = () => verdict() === "certain";
  const isLikely = () => ["certain", "likely"].includes(verdict());
  // A header that has named its first column is complete, unless a label in it groups the next row.
  const [left, nextLeft] = [leftOf(rows.slice(start, at + 1)), leftOf([next])];
  const spansLabels = row.cells.some(
    (cell) => rightOf(cell) > cell.column && cellsUnder(cell, [next]).length > 1,
  );

  // A lone cell at the left edge is a title. So is one above a gap, unless it only dates the columns.
  if (isLone(row)) {
    if (gap > 0 && !SPAN_OF_TIME.test(cellText(row.cells[0]))) return false;
    if (spansLabels) return left > Math.min(nextLeft, leftOf(body)) && verdict() !== "data";
    return left > nextLeft && (cannotMerge === true || isOverRun(row, next)) && isSure();
  }
  if ((at > start ? namesAllValues(next, body) : isUnderRow(row, next, body)) && isSure()) return true;
  if (gap === 0 && namesDays(row, next, body)) return true;
  if (gap > 0)
    return (
      left > nextLeft && (spansLabels || row.cells.every(namesPeriod) || isSpaced(row, next)) && isLikely()
    );
  if (spansLabels) {
    // Even figures are names, where a merged label stands over them and the corner is merged down beside them.
    if (reachesDown && hasOnlyCorner(row, next, body)) return true;
    return reachesDown || left !== nextLeft ? verdict() !== "data" : isLikely();
  }
  if (reachesDown) return differsInKind(next, body) && verdict() !== "data";
  if (isSpaced(row, next) || (left > nextLeft && row.cells.length < next.cells.length))
    return isSure() && (differsInKind(next, body) || body.length > MOST_HEADER_ROWS);
  const isAlike = row.cells.length > next.cells.length / 2;
  if (!isAlike || !(isMarked || differsInStyle(next, body)) || !differsInStyle(row, body)) return false;
  return (isMarked || !opensBody(row, next, body)) && isSure();
}

/** Whether a row that looks like the header above it is a section's label, or a record that is set off as totals are. */
function opensBody(row: GridRow, next: GridRow, body: readonly GridRow[]): boolean {
  if (leftOf([next]) !== leftOf([row]) || next.cells.length > row.cells.length) return false;
  const isCodedLabel = next.cells.length === 2 && next.cells[1]?.column === row.cells[1]?.column;
  if (isCodedLabel && row.cells.length > 3) return true;
  const isUnderItsLike = (cell: GridCell) =>
    !holdsWords(cell) && cellsUnder(cell, [row]).some((above) => kindOfCell(above) === kindOfCell(cell));
  if (next.cells.some(isUnderItsLike)) return true;
  return !votesOf(next.cells, body).some((vote) => WEIGHTS[vote] > 0);
}

/** Whether a row with a blank corner gives the weekdays of the dates above it. */
function namesDays(row: GridRow, next: GridRow, body: readonly GridRow[]): boolean {
  const isDay = (cell: GridCell) =>
    /^\p{L}+\.?$/u.test(cellText(cell)) &&
    cellsUnder(cell, [row]).some((above) => kindOfCell(above) === "period");
  if (next.cells.length < 3 || leftOf([next]) <= leftOf(body) || !next.cells.every(isDay)) return false;
  // Shifts and ticks come again further down, and weekdays do not.
  const values = new Set(cellsOf(body).map(cellText));
  const days = next.cells.slice(0, WORKING_DAYS).map(cellText);
  return new Set(days).size === days.length && !days.some((day) => values.has(day));
}

/** Words or a period, and not the label of a form's field. */
function mayGroup(cell: GridCell): boolean {
  const kind = kindOfCell(cell);
  if (rightOf(cell) > cell.column && kind === "figure") return true;
  return (kind === "words" || kind === "period") && !(/[:：]$/.test(cellText(cell)) && !cell.merge);
}

function namesPeriod(cell: GridCell): boolean {
  return kindOfCell(cell) === "period" || /(?:19|20)\d\d|^[QH][1-4]\b|^FY/.test(cellText(cell));
}

/** Whether a few labels stand apart above a fuller row, as merged ones do once a file has lost its merges. */
function isSpaced(row: GridRow, next: GridRow): boolean {
  return (
    row.cells.length <= Math.ceil(next.cells.length / 2) &&
    row.cells.every((cell, index) => row.cells[index + 1]?.column !== cell.column + 1)
  );
}

/** Whether a lone label stands on a run of like names, such as `Q1` to `Q4`, that goes on to its right. */
function isOverRun({ cells: [label] }: GridRow, next: GridRow): boolean {
  const under = next.cells.filter((cell) => cell.column >= (label?.column ?? 0));
  return (
    under.length > 1 &&
    under[0]?.column === label?.column &&
    under.every(namesPeriod) &&
    cellText(label).length <= 30
  );
}

/** Whether the corner is merged down over the second row, and the rows below have their labels under it. */
function hasOnlyCorner({ cells: [corner] }: GridRow, next: GridRow, body: readonly GridRow[]): boolean {
  return corner?.merge?.bottom === next.number && leftOf(body) === corner.column;
}

/** Whether the second row only adds to the names above it, as units or `Q1 | Q2` with a blank corner do. */
function isUnderRow(row: GridRow, next: GridRow, body: readonly GridRow[]): boolean {
  const isFull = next.cells.every((cell) => cellsUnder(cell, [row]).length > 0);
  // Words above words settle it at a fraction of the cost of a vote.
  const mayBeTyped = (cell: GridCell) =>
    kindOfCell(cell) !== "words" ||
    share(cellsUnder(cell, body), (below) => kindOfCell(below) === "words") < 0.5;
  if (leftOf([next]) === leftOf(body)) {
    const corner = next.cells.slice(0, 1);
    if (!isFull || !corner.every(mayBeTyped) || votesOf(corner, body)[0] !== "typed") return false;
  } else if (!isFull) {
    // A label beside its value, above a header with a blank corner, is no part of that header.
    const isPair = row.cells.length === 2 && !isColumnName(cellText(row.cells[0]));
    if (isPair || leftOf([row]) !== leftOf(body)) return false;
  }
  if (share(next.cells, mayBeTyped) < NEARLY_ALL) return false;
  return namesAllValues(next, body);
}

/** Whether nearly all of a row's cells are words or periods above other values. */
function namesAllValues(row: GridRow, body: readonly GridRow[]): boolean {
  return share(votesOf(row.cells, body), (vote) => vote === "typed" || vote === "period") >= NEARLY_ALL;
}
