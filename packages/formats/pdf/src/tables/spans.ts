import { gather } from "../geometry/grouping.js";
import { bounds, centreX, centreY, liesBetween, overlapX, type Rect, width } from "../geometry/rect.js";
import { least } from "../geometry/statistics.js";
import { beginsMidSentence } from "../text/prose.js";
import type { Entry } from "./entries.js";
import { isData, type TextRow } from "./rows.js";
import { MOST } from "./shares.js";
import type { Cell } from "./table.js";

/** Headings over groups of columns lie within this many lines of a table's top. */
const GROUPING_LINES = 3;
/** A centred heading is at most this many ems off the middle of its columns' text. */
const OFF_CENTRE = 1.5;
/** The lines of a wrapped heading are closer than this many ems. */
const LEADING = 0.35;
/** The label of a group of rows is at most this many ems off their middle. */
const LABEL_OFF_CENTRE = 0.5;

/** Widens the headings that stand over several columns, as a short rule beneath them or their centring shows. */
export function withColumnGroups(
  rows: readonly TextRow[],
  columns: readonly Rect[],
  rules: readonly Rect[],
): TextRow[] {
  const firstData = rows.findIndex((row, at) => at > 0 && isData(row));
  const depth = Math.min(GROUPING_LINES, firstData < 0 ? 1 : firstData);
  return rows.map((row, at) => {
    const next = rows[at + 1];
    if (at >= depth || !next || next.entries.length <= row.entries.length) return row;
    const between = rules.filter((rule) => liesBetween(rule, row, next));
    const isApart = between.length > 0 || next.top - row.bottom > LEADING * row.size || !wrapsInto(row, next);
    const entries =
      underlined(row, columns, between) ?? (isData(next) ? undefined : centred(row, next, columns, isApart));
    return entries ? { ...row, entries } : row;
  });
}

/** The lines of a wrapped heading lie one over another. */
function wrapsInto({ entries }: TextRow, next: TextRow): boolean {
  return entries.some(({ line }) => next.entries.some((below) => overlapX(line, below.line) > 0));
}

function underlined({ entries }: TextRow, columns: readonly Rect[], rules: readonly Rect[]) {
  const widened = entries.map((entry): Entry => {
    const rule = rules.find((other) => overlapX(other, entry.line) > 0);
    if (!rule || entries.some((other) => other !== entry && overlapX(rule, other.line) > 0)) return entry;
    const span = columnsOverRule(rule, columns);
    return span ? { ...entry, ...span } : entry;
  });
  return widened.some((entry, at) => entry !== entries[at]) ? widened : undefined;
}

/** The columns that a rule underlines, if they are several and the labels are not among them. */
export function columnsOverRule(
  rule: Rect,
  columns: readonly Rect[],
): Pick<Entry, "column" | "endColumn"> | undefined {
  const covers = (column: Rect) => overlapX(column, rule) > width(column) * MOST;
  const [column, endColumn] = [columns.findIndex(covers), columns.findLastIndex(covers) + 1];
  return column > 0 && endColumn - column > 1 ? { column, endColumn } : undefined;
}

/** The headings must share out all the columns up to the last, each centred over two or more. */
function centred({ entries, size }: TextRow, next: TextRow, columns: readonly Rect[], isApart: boolean) {
  if (next.entries.some(({ line }) => beginsMidSentence(line)) && !isApart) return undefined;
  const groups: Entry[] = [];
  let endColumn = columns.length;
  for (const [at, entry] of [...entries.entries()].reverse()) {
    const lowest = Math.max(1, entries[at - 1]?.endColumn ?? 0);
    const offset = (start: number) =>
      Math.abs(centreX(bounds(columns.slice(start, endColumn))) - centreX(entry.line));
    const starts = [...columns.keys()].slice(lowest, Math.min(entry.column + 1, endColumn));
    const column = least(starts, offset);
    if (column === undefined || endColumn - column < 2 || offset(column) > OFF_CENTRE * size) break;
    groups.unshift({ ...entry, column, endColumn });
    endColumn = column;
  }
  const stubs = entries.slice(0, entries.length - groups.length);
  const isShared = stubs.every((stub, at) => stub.column === at);
  return isShared && groups.length > (isApart ? 0 : 1) ? [...stubs, ...groups] : undefined;
}

/** Between two rules, a label that is alone in the first column, at the top or in the middle, names every row. */
export function withRowGroup(band: readonly Cell[][]): Cell[] {
  const cells = gather(band, (row) => row);
  const [label, second] = cells.filter((cell) => cell.column === 0);
  const [first, last] = [cells[0], cells.at(-1)];
  if (!label || second || !first || !last || band.length < 2) return cells;
  const others = band.map((row) => row.filter((cell) => cell !== label));
  const [own, all] = [bounds(label.lines), bounds(cells.flatMap((cell) => cell.lines))];
  const isCentred =
    Math.abs(centreY(own) - centreY(all)) < (label.lines[0]?.style.size ?? 0) * LABEL_OFF_CENTRE;
  const isGroup = others.every((row, at) => row.length > 1 || (at > 0 && row.length === 0));
  if (!isGroup || label.endColumn > 1 || !(label === first || isCentred)) return cells;
  return [{ ...label, row: first.row, endRow: last.endRow }, ...others.flat()];
}
