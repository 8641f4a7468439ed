import { isFigure } from "@citable/core/internal";
import { type Group, runsOf } from "../geometry/grouping.js";
import { bounds, liesBetween, overlapX, type Rect, width } from "../geometry/rect.js";
import { median, share, sum } from "../geometry/statistics.js";
import type { Entry } from "./entries.js";
import { CLEARLY_MOST, MOST } from "./shares.js";

/** Lines that are level. */
export interface TextRow extends Rect {
  entries: Entry[];
  size: number;
}

/** More rules than a table needs for its top, its header and its total mean that they part its rows. */
const FEWEST_RULED_BANDS = 4;
/** A header wraps to this many lines at most. */
const MOST_HEADER_LINES = 6;
/** The lines of one cell are at most this many ems apart. */
const WRAP_GAP = 0.7;
/** A gap this many ems smaller than the usual one between rows lies inside a row. */
const TIGHTER = 0.25;
/** When this part of a table is drawn as if it were one row, it was drawn column by column. */
const LARGEST_DRAWN_ROW = 0.6;
/** A rule across less than this part of a table underlines a heading or a sum. */
const SHORTEST_ROW_RULE = 0.4;
/** Rules part a header into this many levels at most: groups, and their columns. */
const MOST_HEADER_BANDS = 2;
/** Between two rules, more lines than this that each fill several columns are rows of their own. */
const MOST_RULED_ROW_LINES = 3;
/** Rows of text that overlap by this many ems are cells that are centred on each other. */
const OVERLAP = 0.2;

/** The bands between a table's rules, each as its rows, and each row as the rows of text that wrap within it. */
export function bandsOf(rows: readonly TextRow[], rules: readonly Rect[]): TextRow[][][] {
  const region = bounds(rows);
  const wide = rules.filter((rule) => overlapX(rule, region) > width(region) * SHORTEST_ROW_RULE);
  const bands = runsOf(rows, (a, b) => !wide.some((rule) => liesBetween(rule, a, b)));
  const tied = tiedByDrawing(rows);
  const opens = (row: TextRow) => opensRow(row) && !tied.has(row);
  const usualGap = median(
    rows.flatMap((row, at) => (opens(row) && at ? [row.top - (rows[at - 1]?.bottom ?? 0)] : [])),
  );
  const isRuled =
    bands.length >= FEWEST_RULED_BANDS && bands.length > rows.filter(opens).length * CLEARLY_MOST;
  const headerBands = bands.findIndex((band) => band.some(isData));
  return bands.map((band, at) => {
    const isHeader =
      bands.length > 1 &&
      at < Math.min(MOST_HEADER_BANDS, Math.max(1, headerBands)) &&
      band.length <= MOST_HEADER_LINES;
    const isOneRow = isRuled && band.filter(opens).length <= MOST_RULED_ROW_LINES;
    return runsOf(band, (previous, row, run) => {
      const above = run.flatMap((text) => text.entries);
      if (row.entries.some((entry) => above.some((other) => clashes(other, entry, isHeader)))) return false;
      if (isHeader && band.filter(isData).length < 2) return true;
      return isOneRow || tied.has(row) || wraps(previous, row, above, usualGap);
    });
  });
}

/**
 * The rows of text that the order of drawing ties to the one above. Most programs finish a cell before they start
 * the next, so a line that is drawn before one higher up belongs to the same row.
 */
function tiedByDrawing(rows: readonly TextRow[]): Set<TextRow> {
  const ordersOf = (row: TextRow) => row.entries.map(({ line }) => line.order);
  const firstFrom = new Map<TextRow, number>();
  let first = Infinity;
  for (const row of rows.toReversed()) {
    first = Math.min(first, ...ordersOf(row));
    firstFrom.set(row, first);
  }
  let last = -Infinity;
  const runs = runsOf(rows, (previous, row) => {
    last = Math.max(last, ...ordersOf(previous));
    return (firstFrom.get(row) ?? Infinity) < last;
  });
  const isOneRow = (run: Group<TextRow>) => {
    const drawn = run.flatMap((row) => row.entries).sort((a, b) => a.line.order - b.line.order);
    return (
      run.length <= rows.length * LARGEST_DRAWN_ROW &&
      drawn.every((entry, at) => entry.column >= (drawn[at - 1]?.column ?? 0))
    );
  };
  return new Set(runs.filter(isOneRow).flatMap((run) => run.slice(1)));
}

function opensRow({ entries }: TextRow): boolean {
  return entries.length > 1 && entries[0]?.column === 0;
}

/** Whether a row has a label and then mostly figures. */
export function isData(row: TextRow): boolean {
  return opensRow(row) && share(row.entries.slice(1), ({ line }) => isFigure(line.text)) > MOST;
}

/** Two figures in one column, or a heading over several columns and one beneath it, cannot share a row. */
function clashes(above: Entry, entry: Entry, isHeader: boolean): boolean {
  if (above.column >= entry.endColumn || entry.column >= above.endColumn) return false;
  if (above.endColumn - above.column > entry.endColumn - entry.column)
    return isHeader || entry.column > above.column;
  return !isHeader && isFigure(above.line.text) && isFigure(entry.line.text);
}

/** Whether a row of text is the next line of the cells above it. */
function wraps(previous: TextRow, row: TextRow, above: readonly Entry[], usualGap: number): boolean {
  const gap = (row.top - previous.bottom) / row.size;
  if (gap < -OVERLAP) return true;
  if (gap > WRAP_GAP) return false;
  const [first] = row.entries;
  const figures = sum(row.entries, ({ line }) => Number(isFigure(line.text)));
  const hasOnlyLabel = above.every((entry) => entry.column === 0);
  if (gap < usualGap / row.size - TIGHTER) return true;
  if (first?.column !== 0) return figures === 0 || hasOnlyLabel;
  const goesOn = ({ line }: Entry) => /^(?:\p{Ll}|\(\p{L})/u.test(line.text);
  const startedWithCapital = above.some((entry) => entry.column === 0 && !goesOn(entry));
  return startedWithCapital && goesOn(first) && (figures === 0 || hasOnlyLabel);
}
