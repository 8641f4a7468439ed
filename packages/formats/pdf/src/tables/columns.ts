import { CURRENCY, isFigure } from "@citable/core/internal";
import { gather, runsOf } from "../geometry/grouping.js";
import { bounds, boundsWith, overlapX, type Rect, width } from "../geometry/rect.js";
import { least } from "../geometry/statistics.js";
import { type Line, lineOf } from "../text/lines.js";
import { MOST } from "./shares.js";
import { spaceIn } from "./signs.js";

interface Column extends Rect {
  rows: Set<number>;
}

/** A word that starts within this many points of a column was set at its edge. */
const FLUSH = 1;
/** One word alone must be closer, or it may be there by chance. */
const EXACTLY_FLUSH = 0.15;
/** Text in this many times fewer rows than its neighbour is a heading, and does not widen their column. */
const OUTNUMBERED = 3;

/** The columns in which rows of lines stand, from the left. The fullest rows decide; the rest may span. */
export function columnsOf(rows: readonly (readonly Rect[])[], { keepsStaggered = false } = {}): Rect[] {
  const entries = gather(rows, (lines, row) => lines.map((line) => ({ line, row, count: lines.length })))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count || width(a.line) - width(b.line));
  const columns: Column[] = [];
  const fullest = entries[0]?.count ?? 0;
  for (const { line, row, count } of entries) {
    const { left, right } = line;
    const { 0: column, 1: second } = columns.filter((other) => other.left < right && other.right > left);
    if (!column) columns.push(boundsWith([line], { rows: new Set([row]) }));
    // In a row with few pieces, one may be a heading over several columns, and must not fill their gutter.
    else if (!second && count < fullest * MOST) column.rows.add(row);
    else if (!second) Object.assign(column, bounds([column, line])).rows.add(row);
  }
  columns.sort((a, b) => a.left - b.left);
  return keepsStaggered ? columns : mergeStaggered(columns);
}

/** Neighbours that share no row are one column, whose header is aligned unlike its figures. */
function mergeStaggered(columns: readonly Column[]): Rect[] {
  const isApart = (a: Column, b: Column) => [...b.rows].every((row) => !a.rows.has(row));
  return runsOf(columns, (_, column, run) => run.every((other) => isApart(other, column))).map((run) =>
    bounds(run.filter((column) => run.every((other) => other.rows.size < column.rows.size * OUTNUMBERED))),
  );
}

/** The first column that a line covers and the one after its last, or those of the nearest. */
export function spanOf(line: Rect, columns: readonly Rect[]): [number, number] {
  const { left, right } = line;
  const covers = (column: Rect) => column.left < right && column.right > left;
  const first = columns.findIndex(covers);
  if (first >= 0) return [first, columns.findLastIndex(covers) + 1];
  const nearest = Math.max(0, columns.indexOf(least(columns, (column) => -overlapX(column, line)) ?? line));
  return [nearest, nearest + 1];
}

/** Cuts a line that holds the text of neighbouring cells. */
export function cutAtGutters(line: Line, columns: readonly Rect[]): Line[] {
  if (line.words.length < 2) return [line];
  const [first, end] = spanOf(line, columns);
  if (end - first < 2) return [line];
  // Headings may be a mere space apart, but then each starts exactly where its column does.
  const starts = columns
    .slice(first + 1, end)
    .map(({ left }) =>
      line.words.find((word) => Math.abs(word.left - left) < (end - first > 2 ? FLUSH : EXACTLY_FLUSH)),
    );
  // A heading that is centred on two columns has its middle word there by chance.
  const isFlush =
    starts.every(Boolean) && (end - first > 2 || line.left < (columns[first]?.left ?? 0) + FLUSH);
  // Over figures, each ends where its column does.
  const ends = columns
    .slice(first, end)
    .map(({ right }) => line.words.find((word) => Math.abs(word.right - right) < FLUSH));
  const isFlushRight = ends.every(Boolean) && ends.at(-1) === line.words.at(-1);
  const parts = runsOf(line.words, (a, b) => {
    if (CURRENCY.test(a.text) && isFigure(b.text)) return true;
    if (isFlush) return !starts.includes(b);
    if (isFlushRight) return !ends.includes(a);
    const isWide = b.left - a.right > spaceIn(line) || (isFigure(a.text) && isFigure(b.text));
    return !isWide || spanOf(a, columns)[1] > spanOf(b, columns)[0];
  });
  return parts.length > 1 ? parts.map(lineOf) : [line];
}
