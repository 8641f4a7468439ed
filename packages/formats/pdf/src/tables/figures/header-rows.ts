import { YEAR } from "@citable/core/internal";
import { bounds, centreX, liesBetween, overlapX, type Rect, width } from "../../geometry/rect.js";
import { least, median } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { ALL_BUT_A_FEW } from "../shares.js";
import { MOST_ROWS_BETWEEN } from "./body.js";
import type { Frame } from "./frame.js";
import { isInLine, isSetAlike } from "./label-wraps.js";
import { type FrameRow, gapBetween, overlaps } from "./text-rows.js";

/** The positions of a header's first row and of the row after its last. */
type Range = [start: number, end: number];

/** What a page shows of a header's extent, apart from its text. */
export interface Guides {
  /** Its level rules, and the edges of its shading. */
  rules: readonly Rect[];
  /** Halfway across the page, where titles and running heads are centred. */
  middle: number;
}

/** Between a header and the first figures stand at most this many labels, such as "Assets" and "Current assets". */
const MOST_LABELS_BENEATH = 4;
/** A header lies within this many ems of what it heads, which allows for blank rows. */
const REACH = 4.5;
/** The levels of a header are at most this many ems apart, or as far as the table's rows are, give or take the second. */
const [LEVEL_GAP, GAP_SLACK] = [1.5, 0.2];
/** A title is at most this many ems off the middle of the page. */
const TITLE_OFF_CENTRE = 0.3;
/** The lines of a wrapped heading are at most this many ems apart. */
const WRAP_GAP = 0.6;
/** A heading may start this many ems to the left of its figures, which are set to the right of their cells. */
const OVERHANG = 3;
/** A heading over others is at most this many ems off their middle. */
const OFF_CENTRE = 2;
/** A name with its value, such as "Date: 14 March", heads no column. */
const FIELD = /\p{L}: \S/u;

/** A number with its sign, unlike `10-49` or `50+`. In bold at the top of a page, it may be a total. */
const PLAIN_AMOUNT = /^[\p{Sc} (−-]*[\d,.' ]+[)%\p{Sc} ]*$/u;

/** The header of the figures in the rows from `first` to `last`. */
export function headerOver(
  first: number,
  last: number,
  rows: readonly FrameRow[],
  frame: Frame,
  guides: Guides,
): Range | undefined {
  const lowest = lowestHeadings(first, rows, frame, guides) ?? periodsOver(first, rows, frame);
  let header: Range | undefined;
  if (lowest !== undefined) {
    const gaps = rows
      .slice(first + 1, last + 1)
      .map((row, at) => gapBetween(rows[first + at] ?? row, row, frame));
    const levelGap = Math.max(LEVEL_GAP, median(gaps) + GAP_SLACK);
    header = [topOf(lowest, rows, frame, guides, levelGap), lowest + 1];
    // The last lines of the labels' heading may hang below those of the other columns.
    while (header[1] < first && overlaps(rows[header[1] - 1], rows[header[1]], frame)) header[1]++;
  }
  const [start, end] = header ?? [first, first];
  const isHeading = end === first && figuresHead(rows.slice(start, end), rows.slice(first, last + 1));
  return isHeading ? [start, first + 1] : header;
}

/** Figures may name the columns too, as sizes do. They are then set apart, and nothing above has named each column. */
function figuresHead(above: readonly FrameRow[], body: readonly FrameRow[]): boolean {
  const [row, next] = body.filter((each) => each.kind === "figures");
  if (!row || !next || above.some((each) => each.values.length >= row.values.length)) return false;
  const isBold = (each: FrameRow) => each.values.every((line) => line.bold);
  const hasLabel = (each: FrameRow) => each.lines.length > each.values.length;
  const mayBeHeading = above.length > 0 || !row.values.some(({ text }) => PLAIN_AMOUNT.test(text));
  return (mayBeHeading && isBold(row) && !isBold(next)) || (!hasLabel(row) && hasLabel(next));
}

/** The position of the nearest row with text over the figures, looking past blank rows and the labels of sections. */
function lowestHeadings(
  first: number,
  rows: readonly FrameRow[],
  frame: Frame,
  guides: Guides,
): number | undefined {
  for (let at = first - 1; first - at <= MOST_LABELS_BENEATH + 1; at--) {
    const [row, below] = [rows[at], rows[at + 1]];
    if (!row || !below || !mayHead(row, below, frame) || gapBetween(row, below, frame) > REACH) break;
    const [head] = headingsOf(row, frame);
    if (!head || (isCentredOnPage(row, guides) && !YEAR.test(head.text))) continue;
    // A letterhead or a running head may stand over the last column too, but further off, and alone.
    const isStray =
      row.lines.length === 1 && !YEAR.test(head.text) && gapBetween(row, below, frame) > LEVEL_GAP;
    return isStray ? undefined : at;
  }
  return undefined;
}

/** The position of a row with a year over each column. That is a header past any gap, and in any type. */
function periodsOver(first: number, rows: readonly FrameRow[], frame: Frame): number | undefined {
  const namesPeriods = ({ kind, values }: FrameRow) =>
    kind !== "figures" &&
    values.length > 1 &&
    values.length === frame.values.length &&
    values.every(({ text }) => YEAR.test(text));
  const at = rows
    .slice(0, first)
    .findLastIndex((row) => row.values.length > 1 || row.kind === "figures" || row.kind === "foreign");
  const row = rows[at];
  return row && first - at <= MOST_ROWS_BETWEEN + 1 && namesPeriods(row) ? at : undefined;
}

/** The position of the header's first row. */
function topOf(
  lowest: number,
  rows: readonly FrameRow[],
  frame: Frame,
  guides: Guides,
  levelGap: number,
): number {
  let top = lowest;
  for (let at = lowest - 1; ; at--) {
    const [row, below] = [rows[at], rows[at + 1]];
    if (!row || !below || !mayHead(row, below, frame) || gapBetween(row, below, frame) > levelGap) return top;
    const heads = headingsOf(row, frame);
    const others = row.lines.filter((line) => !heads.includes(line));
    const lower = rows.slice(at + 1, lowest + 1);
    const beneath = lower.flatMap((other) => other.lines);
    const between = guides.rules.filter((rule) => liesBetween(rule, row, below));
    const isRuledOff = between.some((rule) => overlapX(rule, frame) > width(frame) * ALL_BUT_A_FEW);
    const mayWrap = !isRuledOff && gapBetween(row, below, frame) <= WRAP_GAP;
    // Text over the labels belongs only if it is set like the header. A title or an address may stand as close.
    const isAlike = row.lines.every((line) => beneath.some((other) => isSetAlike(line, other)));
    const runsAcross = others.some((line) => line.right > (frame.values[0]?.right ?? Infinity));
    const isOfPeriods = heads.length > 1 && heads.every((head) => YEAR.test(head.text));
    if (runsAcross || (others.length > 0 && (isRuledOff || !(isAlike || isOfPeriods)))) return top;
    if (heads.length === 0) {
      // The labels' own heading wraps here, or is centred between two levels.
      if (!mayWrap) return top;
      if (top === at + 1 && overlaps(row, below, frame)) top = at;
      continue;
    }
    // A unit or a remark, such as "(in millions)" or "As adjusted", may stand under a whole row of headings.
    const namesEach =
      heads.length >= frame.values.length &&
      lower.every((other) => heads.length > headingsOf(other, frame).length);
    const underlines = between.filter((rule) => rule.left > below.left + frame.size);
    const belongs = (head: Line) =>
      !FIELD.test(head.text) &&
      (namesEach ||
        overlaps(row, below, frame) ||
        leadsInto(head, beneath, underlines) ||
        (!isCentredOnPage(row, guides) && isCentredOver(head, beneath)));
    if (!heads.every(belongs)) return top;
    top = at;
  }
}

/** A line of a header may hold figures, as "1-5" over "years" does. */
function mayHead(row: FrameRow, below: FrameRow, frame: Frame): boolean {
  if (row.kind !== "figures") return row.kind !== "foreign";
  return (
    below.kind === "heads" &&
    row.lines.length === row.values.length &&
    gapBetween(row, below, frame) < WRAP_GAP
  );
}

/** The lines over the figures. A title that is centred on the page may reach them too, but it starts well among the labels. */
function headingsOf({ lines }: FrameRow, { labels, values, size }: Frame): Line[] {
  const { left } = bounds(values);
  const edge = Math.max(left - OVERHANG * size, Math.min(labels.right, left));
  return lines.filter((line) => centreX(line) > edge && line.left > (labels.left + left) / 2);
}

/** Whether a row is one line in the middle of the page. With narrow labels, that is over the figures too. */
function isCentredOnPage({ lines: [line, more] }: FrameRow, { middle }: Guides): boolean {
  return !!line && !more && Math.abs(centreX(line) - middle) < TITLE_OFF_CENTRE * line.style.size;
}

/** Whether an upper line of a header wraps into a heading, or is underlined. */
function leadsInto(head: Line, beneath: readonly Line[], underlines: readonly Rect[]): boolean {
  const next = least(beneath, (line) => (overlapX(line, head) > 0 ? line.top : Infinity));
  return (!!next && isInLine(head, next)) || underlines.some((rule) => overlapX(rule, head) > 0);
}

/** Whether a line is centred over some run of the headings beneath it. */
function isCentredOver(head: Line, beneath: readonly Line[]): boolean {
  const isCentred = (from: Line, to: Line) =>
    from.right < to.left &&
    Math.abs((from.left + to.right) / 2 - centreX(head)) < OFF_CENTRE * head.style.size;
  return beneath.some((from) => beneath.some((to) => isCentred(from, to)));
}
