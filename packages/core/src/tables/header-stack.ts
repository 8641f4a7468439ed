import { NEARLY_ALL } from "./column-votes.js";
import {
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
import { kindOfCell } from "./value-kinds.js";
import { isColumnName } from "./wording.js";

/** Deeper stacks of labels are data more often than header. */
export const MOST_HEADER_ROWS = 4;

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
  while (height < MOST_HEADER_ROWS && groupsNextRow(rows, at + height - 1, height > 1, evidence)) height++;
  return height;
}

/** Whether row `at` and the next are both part of the header. `isLower` says that the first is known to be. */
function groupsNextRow(
  rows: readonly GridRow[],
  at: number,
  isLower: boolean,
  { markedRow, cannotMerge }: RowEvidence,
): boolean {
  const [row, next] = [rows[at], rows[at + 1]];
  const gap = gapBetween(row, next);
  if (!row || !next || isLone(next) || gap > 1) return false;
  const isTall = (cell: GridCell) => (cell.merge?.bottom ?? 0) >= next.number;
  const reachesDown = row.cells.some(isTall);
  if (!row.cells.every(mayGroup) && !(isLower && reachesDown)) return false;
  const body = sampleBelow(rows, at + 1);
  if (body.length === 0) return false;
  const verdict = judgeRow(next, body, next.number === markedRow);
  const isSure = verdict === "certain";
  const [left, nextLeft] = [leftOf([row]), leftOf([next])];
  const spansLabels = row.cells.some(
    (cell) => rightOf(cell) > cell.column && cellsUnder(cell, [next]).length > 1,
  );
  // Sizes and the like are names too, where a merged label stands over them and the corner is merged or blank.
  if (verdict === "data") return spansLabels && reachesDown && !isLone(row) && hasOnlyCorner(row, next, body);
  if (isLone(row))
    return (
      gap === 0 &&
      left > Math.min(nextLeft, spansLabels ? leftOf(body) : nextLeft) &&
      (spansLabels || (isSure && (cannotMerge === true || isOverRun(row, next))))
    );
  if (isSure && isUnderRow(row, next, body)) return true;
  if (gap > 0)
    return (
      verdict !== "unclear" &&
      left > nextLeft &&
      (spansLabels || row.cells.every(namesPeriod) || isSpaced(row, next))
    );
  if (spansLabels) return verdict !== "unclear" || reachesDown || left !== nextLeft;
  if (reachesDown) return differsInKind(next, body);
  if (isSpaced(row, next) || (left > nextLeft && row.cells.length < next.cells.length))
    return isSure && (differsInKind(next, body) || body.length > MOST_HEADER_ROWS);
  const isAlike = row.cells.length > next.cells.length / 2;
  return (
    isAlike &&
    isSure &&
    differsInStyle(row, body) &&
    (differsInStyle(next, body) || next.number === markedRow)
  );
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

/** Whether the second row has nothing under the corner, whose cell is merged down, and the rows below have. */
function hasOnlyCorner(row: GridRow, next: GridRow, body: readonly GridRow[]): boolean {
  const [corner] = row.cells;
  const own = next.cells.filter(
    (cell) =>
      cell.merge === undefined || cell.merge.bottom > next.number || cell.column > (corner?.column ?? 0),
  );
  return (
    corner?.merge?.bottom === next.number &&
    leftOf(body) === corner.column &&
    own.every((cell) => cell.column > corner.column)
  );
}

/** Whether the second row only adds to the names above it, as units or `Q1 | Q2` with a blank corner do. */
function isUnderRow(row: GridRow, next: GridRow, body: readonly GridRow[]): boolean {
  if (share(votesOf(next.cells, body), (vote) => vote === "typed" || vote === "period") < NEARLY_ALL)
    return false;
  const isFull = next.cells.every((cell) => row.cells.some((above) => above.column === cell.column));
  if (leftOf([next]) === leftOf(body)) return isFull && votesOf(next.cells, body)[0] === "typed";
  const isSpread = row.cells.slice(1).some((cell, at, all) => (all[at + 1]?.column ?? 0) > cell.column + 1);
  return (
    isFull ||
    (leftOf([row]) === leftOf(body) &&
      (isSpread || row.cells.length > 2 || isColumnName(cellText(row.cells[0]))))
  );
}
