import { runsOf } from "../geometry/grouping.js";
import { bounds, centreY, overlapX, type Rect, width } from "../geometry/rect.js";
import { median, share, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import { columnsOf, cutAtGutters, spanOf } from "./columns.js";
import { type Cell, isFigure, type Table, tableOf } from "./table.js";

/** A line and the columns that it covers. */
interface Entry {
  line: Line;
  column: number;
  endColumn: number;
}

/** Lines that are level. */
interface TextRow extends Rect {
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

/** The table that these lines make by their alignment, with the help of any level rules among them. */
export function alignedTable(lines: readonly Line[], rules: readonly Rect[]): Table {
  const level = rowsOf(lines);
  const columns = columnsOf(level);
  const textRows = level.map((row): TextRow => {
    const entries = row
      .flatMap((line) => cutAtGutters(line, columns))
      .map((line) => {
        const [column, endColumn] = spanOf(line, columns);
        return { line, column, endColumn };
      });
    return { ...bounds(row), entries, size: row[0].style.size };
  });
  const rows = logicalRows(textRows, rules);
  return tableOf(
    rows.flatMap((row, at) =>
      cellsOf(
        row.flatMap((text) => text.entries),
        at,
      ),
    ),
  );
}

function logicalRows(rows: readonly TextRow[], rules: readonly Rect[]): TextRow[][] {
  const region = bounds(rows);
  const wide = rules.filter((rule) => overlapX(rule, region) > width(region) * 0.4);
  const bands = runsOf(rows, (a, b) => !wide.some((rule) => rule.top > centreY(a) && rule.top < centreY(b)));
  const usualGap = median(
    rows.flatMap((row, at) => (opensRow(row) && at ? [row.top - (rows[at - 1]?.bottom ?? 0)] : [])),
  );
  const isRuled = bands.length >= FEWEST_RULED_BANDS && bands.length > rows.filter(opensRow).length * 0.6;
  const headerBands = bands.findIndex((band) => band.some(isData));
  return bands.flatMap((band, at) => {
    const isHeader =
      bands.length > 1 && at < Math.min(2, Math.max(1, headerBands)) && band.length <= MOST_HEADER_LINES;
    return runsOf(band, (previous, row, run) => {
      const above = run.flatMap((text) => text.entries);
      if (row.entries.some((entry) => above.some((other) => clashes(other, entry, isHeader)))) return false;
      if (isHeader && band.filter(isData).length < 2) return true;
      return (isRuled && band.filter(opensRow).length <= 3) || wraps(previous, row, above, usualGap);
    });
  });
}

function opensRow({ entries }: TextRow): boolean {
  return entries.length > 1 && entries[0]?.column === 0;
}

function isData(row: TextRow): boolean {
  return opensRow(row) && share(row.entries.slice(1), ({ line }) => isFigure(line.text)) > 0.5;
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
  if (gap < -0.2) return true;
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

function cellsOf(entries: Entry[], row: number): Cell[] {
  const cells: Cell[] = [];
  for (const { line, column, endColumn } of entries.sort((a, b) => a.column - b.column)) {
    const last = cells.at(-1);
    if (last && column < last.endColumn) {
      last.lines.push(line);
      last.endColumn = Math.max(last.endColumn, endColumn);
    } else cells.push({ row, endRow: row + 1, column, endColumn, lines: [line] });
  }
  return cells;
}
