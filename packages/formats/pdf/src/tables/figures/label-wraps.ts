import { centreX, overlapX, width } from "../../geometry/rect.js";
import type { Line } from "../../text/lines.js";
import { MOST } from "../shares.js";
import type { Frame } from "./frame.js";
import type { Habits } from "./items.js";
import { type FrameRow, gapBetween } from "./text-rows.js";

/** The lines of one cell are at most this many ems apart. */
export const WRAP_GAP = 0.7;
/** Type that differs by less than this many points is of one size. */
export const SAME_SIZE = 0.4;
/** A gap this many ems smaller than the usual one between rows lies inside a row. */
const TIGHTER = 0.2;
/** A label stops at least this many ems before the next column. */
const GUTTER = 1;
/** Lines that start within this many points of each other are indented alike. */
const SAME_INDENT = 1;
/** A comma, a hyphen or a short word such as "and" does not end a label. */
const UNFINISHED = /(?:[,&/-]|\s\p{Ll}{1,3})$/u;
/** The lines of one cell keep an edge or their middle within this many ems. */
const IN_LINE = 0.4;

/** Whether a line starts with a small letter. */
export const startsSmall = (line: Line | undefined): boolean => /^\(?\p{Ll}/u.test(line?.text ?? "");

/** Whether two lines have one size and weight. */
export const isSetAlike = (a: Line, b: Line): boolean =>
  a.bold === b.bold && Math.abs(a.style.size - b.style.size) <= SAME_SIZE;

/** Whether two lines share an edge or their middle, as the lines of one cell do. */
export function isInLine(a: Line, b: Line): boolean {
  const offsets = [a.left - b.left, a.right - b.right, centreX(a) - centreX(b)];
  return offsets.some((offset) => Math.abs(offset) < IN_LINE * a.style.size);
}

/** Whether a label goes on from one row of text to the next. `labels` are those of the two, and of the row after. */
export function labelWraps(
  above: FrameRow,
  row: FrameRow,
  [upper, lower, following]: readonly (Line | undefined)[],
  { frame, gap: usualGap, isCapitalised, isBanded }: Habits,
): boolean {
  const gap = gapBetween(above, row, frame);
  const isTight = gap < usualGap - TIGHTER;
  if (gap > WRAP_GAP || !upper || upper.text.endsWith(":")) return false;
  if (!lower) return above.kind === "label" && (isTight || isBanded);
  if (!isSetAlike(upper, lower)) return false;
  if (overlapX(upper, lower) <= 0) return false;
  if (isCapitalised && startsSmall(lower)) return true;
  const filled = fullness(upper, lower, frame);
  if (filled > MOST && (isTight || UNFINISHED.test(upper.text))) return true;
  // The label of a section may fill its line too, but then several rows are indented under it.
  const isSection =
    lower.left > upper.left + SAME_INDENT &&
    !!following &&
    Math.abs(following.left - lower.left) < SAME_INDENT;
  return above.kind === "label" && !isSection && filled > 1;
}

/** The part of the room for labels that a line would fill with the next line's first word. Over 1, it had to wrap. */
function fullness(upper: Line, lower: Line, { columns, size }: Frame): number {
  const next = columns.find(
    (column) => column.left > upper.left + width(upper) / 2 && column.left > lower.left + size,
  );
  const room = (next?.left ?? Infinity) - GUTTER * size - upper.left;
  return (width(upper) + width(lower.words[0] ?? lower)) / room;
}
