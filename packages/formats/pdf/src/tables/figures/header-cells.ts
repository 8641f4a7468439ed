import { namesColumn } from "@citable/core/internal";
import { gather } from "../../geometry/grouping.js";
import { bounds, centreX, centreY, isLevel, overlapX, type Rect, width } from "../../geometry/rect.js";
import { least } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { type Entry, entriesOf } from "../entries.js";
import { MOST } from "../shares.js";
import { columnsOverRule } from "../spans.js";
import type { Cell } from "../table.js";
import { isInLine } from "./label-wraps.js";

type Span = Pick<Entry, "column" | "endColumn">;

/** A centred heading is at most this many ems off the middle of its columns' text. */
const OFF_CENTRE = 2;
/** Over many columns, it may be off by this part of their width. */
const OFF_CENTRE_SHARE = 0.1;

/** The lines of a wrapped heading are closer than this many ems, unless they are drawn one after the other. */
const LEADING = 0.5;
/** An underline lies within this many ems of its heading. */
const UNDERLINE_GAP = 1;
/** A unit or a remark, such as "(in millions)" or "restated". */
const ASIDE = /^\(|\)$|^\p{Ll}/u;

const meet = (a: Span, b: Span) => a.column < b.endColumn && b.column < a.endColumn;

/** The cells of a header, from its rows of text. A heading that wraps is one cell, and one over a group spans it. */
export function headerCells(
  rows: readonly Line[][],
  columns: readonly Rect[],
  rules: readonly Rect[],
): Cell[] {
  // Rows count upwards from 0 until the depth is known. What lies beneath a line tells whether it wraps or groups.
  const cells: Cell[] = [];
  for (const [at, row] of [...rows.entries()].reverse()) {
    const lower = [...cells];
    const entries = spanning(entriesOf(row, columns), lower, rows[at - 1] ?? [], columns, rules);
    for (const entry of entries) {
      const { line, column, endColumn } = entry;
      const nearest = least(lower, (cell) => (meet(cell, entry) ? cell.row : Infinity));
      const isWithin = nearest && nearest.column <= column && nearest.endColumn >= endColumn;
      const level = nearest ? nearest.row - 1 : 0;
      const beside = cells.find((cell) => !lower.includes(cell) && meet(cell, entry));
      if (
        isWithin &&
        !entries.some((other) => other !== entry && meet(other, nearest) && !meet(other, entry))
      )
        nearest.lines.push(line);
      else if (beside) beside.lines.push(line);
      else cells.push({ row: level, endRow: level + 1, column, endColumn, lines: [line] });
    }
  }
  const depth = -Math.min(...cells.map((cell) => cell.row));
  return cells.map((cell) => ({
    ...cell,
    row: cell.row + depth,
    endRow: cell.endRow + depth,
    lines: cell.lines.toSorted((a, b) => a.top - b.top),
  }));
}

/** Widens each heading of a row that stands over several columns, as the rule beneath it or its centring shows. */
function spanning(
  entries: readonly Entry[],
  lower: readonly Cell[],
  above: readonly Line[],
  columns: readonly Rect[],
  rules: readonly Rect[],
): Entry[] {
  const beneath = gather(lower, (cell) => cell.lines);
  const heads = entries.filter(({ endColumn }) => endColumn > 1);
  const mayGroup = (entry: Entry) =>
    beneath.length > 0
      ? lower.some((cell) => meet(cell, entry)) && !wraps(entry, heads.length, beneath)
      : ASIDE.test(entry.line.text) && heads.length < above.length * MOST;
  const result = [...entries];
  for (const [at, entry] of [...entries.entries()].reverse()) {
    if (!heads.includes(entry)) continue;
    const room = {
      column: Math.max(1, entries[at - 1]?.endColumn ?? 0),
      endColumn: result[at + 1]?.column ?? columns.length,
    };
    const span =
      underlined(entry, entries, beneath, columns, rules) ??
      (mayGroup(entry) ? centred(entry, room, columns) : undefined);
    result[at] = { ...entry, ...span };
  }
  return result;
}

function underlined(
  { line }: Entry,
  row: readonly Entry[],
  beneath: readonly Line[],
  columns: readonly Rect[],
  rules: readonly Rect[],
): Span | undefined {
  const lowest = line.bottom + UNDERLINE_GAP * line.style.size;
  const rule = rules.find(
    (each) => each.top > centreY(line) && each.top < lowest && overlapX(each, line) > width(line) * MOST,
  );
  if (!rule || row.some((other) => other.line !== line && overlapX(rule, other.line) > 0)) return undefined;
  const isOthers = beneath.some((other) => centreY(other) < rule.top && overlapX(other, line) > 0);
  return isOthers ? undefined : columnsOverRule(rule, columns);
}

/** Whether a line is the start of the heading beneath it, in a row of `count` headings. */
function wraps({ line, column, endColumn }: Entry, count: number, beneath: readonly Line[]): boolean {
  const next = least(beneath, (other) => (overlapX(other, line) > 0 ? other.top : Infinity));
  if (!next || endColumn - column > 1) return false;
  const { size } = line.style;
  if (!isInLine(line, next)) return false;
  const isDrawnNext = next.order === line.order + line.words.length;
  // Years, or headings that repeat, make a series. One line over a few of them heads them all.
  const isSeries =
    namesColumn(next.text) || beneath.some((other) => other !== next && other.text === next.text);
  const isFew = count <= beneath.filter((other) => other !== next && isLevel(other, next)).length * MOST;
  return (isDrawnNext || next.top - line.bottom < LEADING * size) && !(isSeries && isFew && !isDrawnNext);
}

/** The widest run of columns within `room` over whose middle a heading stands. */
function centred({ line, column, endColumn }: Entry, room: Span, columns: readonly Rect[]): Span | undefined {
  const starts = [...columns.keys()].slice(room.column, column + 1);
  for (let end = room.endColumn; end >= endColumn; end--) {
    const boxFrom = (start: number) => bounds(columns.slice(start, end));
    const offset = (start: number) => Math.abs(centreX(boxFrom(start)) - centreX(line));
    const start = least(starts, offset);
    if (start === undefined) continue;
    if (offset(start) < Math.max(OFF_CENTRE * line.style.size, OFF_CENTRE_SHARE * width(boxFrom(start))))
      return { column: start, endColumn: end };
  }
  return undefined;
}
