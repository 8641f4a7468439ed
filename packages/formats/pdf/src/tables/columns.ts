import { gather, runsOf } from "../geometry/grouping.js";
import { bounds, boundsWith, overlapX, type Rect, width } from "../geometry/rect.js";
import { least } from "../geometry/statistics.js";
import { type Line, lineOf } from "../text/lines.js";
import { isFigure } from "./table.js";

interface Column extends Rect {
  rows: Set<number>;
}

/** Between words, a gap of this many ems that falls in a gutter parts two cells. */
const CELL_GAP = 0.45;
/** A word that starts within this many points of a column was set at its edge. */
const FLUSH = 1;
/** One word alone must be closer, or it may be there by chance. */
const EXACTLY_FLUSH = 0.15;

/** The columns in which rows of lines stand, from the left. The fullest rows decide; the rest may span. */
export function columnsOf(rows: readonly (readonly Rect[])[]): Rect[] {
  const entries = gather(rows, (lines, row) => lines.map((line) => ({ line, row, count: lines.length })))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count || width(a.line) - width(b.line));
  const columns: Column[] = [];
  const fullest = entries[0]?.count ?? 0;
  for (const { line, row, count } of entries) {
    const { 0: column, 1: second } = columns.filter((other) => overlapX(other, line) > 0);
    if (!column) columns.push(boundsWith([line], { rows: new Set([row]) }));
    // In a row with few pieces, one may be a heading over several columns, and must not fill their gutter.
    else if (!second && count * 2 < fullest) column.rows.add(row);
    else if (!second) Object.assign(column, bounds([column, line])).rows.add(row);
  }
  return mergeStaggered(columns.sort((a, b) => a.left - b.left));
}

/** Neighbours that share no row are one column, whose header is aligned unlike its figures. */
function mergeStaggered(columns: readonly Column[]): Rect[] {
  const isApart = (a: Column, b: Column) => [...b.rows].every((row) => !a.rows.has(row));
  return runsOf(columns, (_, column, run) => run.every((other) => isApart(other, column))).map((run) =>
    bounds(run.filter((column) => run.every((other) => other.rows.size < column.rows.size * 3))),
  );
}

/** The first column that a line covers and the one after its last, or those of the nearest. */
export function spanOf(line: Rect, columns: readonly Rect[]): [number, number] {
  const covers = (column: Rect) => overlapX(column, line) > 0;
  const first = columns.findIndex(covers);
  if (first >= 0) return [first, columns.findLastIndex(covers) + 1];
  const nearest = Math.max(0, columns.indexOf(least(columns, (column) => -overlapX(column, line)) ?? line));
  return [nearest, nearest + 1];
}

/** Cuts a line that holds the text of neighbouring cells. */
export function cutAtGutters(line: Line, columns: readonly Rect[]): Line[] {
  const [first, end] = spanOf(line, columns);
  if (end - first < 2) return [line];
  // Headings may be a mere space apart, but then each starts exactly where its column does.
  const starts = columns
    .slice(first + 1, end)
    .map(({ left }) =>
      line.words.find((word) => Math.abs(word.left - left) < (end - first > 2 ? FLUSH : EXACTLY_FLUSH)),
    );
  const isFlush = starts.every(Boolean);
  const parts = runsOf(line.words, (a, b) => {
    if (isFlush) return !starts.includes(b);
    const isWide = b.left - a.right > CELL_GAP * line.style.size || (isFigure(a.text) && isFigure(b.text));
    return !isWide || spanOf(a, columns)[1] > spanOf(b, columns)[0];
  });
  return parts.length > 1 ? parts.map(lineOf) : [line];
}
