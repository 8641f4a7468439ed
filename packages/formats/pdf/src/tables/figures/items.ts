import { isAmount, isWording } from "@citable/core/internal";
import { enclosing } from "../../engine/tags.js";
import { type Group, runsOf } from "../../geometry/grouping.js";
import { bounds, centreY, liesBetween, overlapX, type Rect, width } from "../../geometry/rect.js";
import { median, share } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { MOST } from "../shares.js";
import type { Frame } from "./frame.js";
import { labelWraps, SAME_SIZE, startsSmall, WRAP_GAP } from "./label-wraps.js";
import { type FrameRow, gapBetween, overlaps, ROW_GAP } from "./text-rows.js";

/** A figure that is centred in its row lies within this many ems of the middle. */
const OFF_CENTRE = 0.35;
/** An item's details are indented by at least the first of these, in ems. Past the second, a line is centred. */
const [SMALLEST_INDENT, LARGEST_INDENT] = [0.3, 4];
/** A table has a habit when this part of its rows shows it. */
const HABIT = 0.8;

/** What is usual in one table, against which each pair of its rows is judged. */
export interface Habits {
  frame: Frame;
  /** The rules and edges of stripes that cross the labels. */
  rules: readonly Rect[];
  /** The gap over a row of figures, in ems. */
  gap: number;
  /** Rules or stripes part nearly all its rows of figures. */
  isBanded: boolean;
  /** Its labels start with capitals, so that a small letter goes on from the line above. */
  isCapitalised: boolean;
  /** Its cells are drawn in turn, so that a line which is drawn before the figures above it belongs to their row. */
  isDrawnByRow: boolean;
}

/**
 * Gathers rows of text into the table's rows. Each has one row of figures, with the other lines of its label and its
 * details, or else is the label of a section.
 */
export function itemsOf(rows: readonly FrameRow[], frame: Frame, rules: readonly Rect[]): Group<FrameRow>[] {
  const habits = habitsOf(rows, frame, rules);
  const owners = ownersByDrawing(rows, habits);
  let at = 0;
  return runsOf(rows, (above, row, item) => {
    const later = rows.slice(++at + 1);
    const [tag, owner] = [taggedRow(row), owners.get(row)];
    if ((tag && tag === taggedRow(above)) || (owner && owner === owners.get(above))) return true;
    const figures = item.find((each) => each.kind !== "label");
    if (figures && (row.kind !== "label" || owner)) return false;
    // A line that runs under the figures would make one cell of them all.
    if (
      figures?.values.some((value) =>
        row.lines.some((line) => line.left < frame.labels.right && line.right > value.right),
      )
    )
      return false;
    if (overlaps(above, row, frame)) return true;
    if (habits.rules.some((rule) => liesBetween(rule, above, row))) return false;
    if (figures && isDetail(row, above, figures, later, habits)) return true;
    return labelWraps(above, row, [above, row, later[0]].map(labelOf), habits);
  });
}

/** How many of the rows after a table's last figures are more lines of that row. */
export function tailLength(
  body: readonly FrameRow[],
  after: readonly FrameRow[],
  frame: Frame,
  rules: readonly Rect[],
): number {
  const end = after.findIndex(
    (row, at) => row.kind !== "label" || gapBetween(after[at - 1] ?? bounds(body), row, frame) > ROW_GAP,
  );
  if (end === 0) return 0;
  const last = body.at(-1);
  const item = itemsOf([...body, ...(end === -1 ? after : after.slice(0, end))], frame, rules).find(
    (each) => last && each.includes(last),
  );
  return item && last ? item.length - 1 - item.indexOf(last) : 0;
}

/** How many of the rows before a table's first figures are earlier lines of that row. */
export function leadLength(
  before: readonly FrameRow[],
  body: readonly FrameRow[],
  frame: Frame,
  rules: readonly Rect[],
): number {
  const [first] = body;
  const labels = before.slice(before.findLastIndex((row) => row.kind !== "label") + 1);
  if (!first || labels.length === 0) return 0;
  return (
    itemsOf([...labels, ...body], frame, rules)
      .find((item) => item.includes(first))
      ?.indexOf(first) ?? 0
  );
}

function habitsOf(rows: readonly FrameRow[], frame: Frame, rules: readonly Rect[]): Habits {
  const figures = rows.filter((row) => row.kind === "figures");
  const labelled = figures.filter(labelOf);
  const pairs = labelled.slice(1).map((row, at) => [labelled[at] ?? row, row] as const);
  const gaps = rows.flatMap((row, at) =>
    at > 0 && row.kind === "figures" ? gapBetween(rows[at - 1] ?? row, row, frame) : [],
  );
  const across = rules.filter((rule) => overlapX(rule, frame.labels) > width(frame.labels) * MOST);
  const isParted = ([a, b]: (typeof pairs)[number]) => across.some((rule) => liesBetween(rule, a, b));
  return {
    frame,
    rules: across,
    gap: median(gaps),
    isBanded: pairs.length > 1 && share(pairs, isParted) > HABIT,
    isCapitalised: share(figures, (row) => startsSmall(labelOf(row))) < MOST,
    isDrawnByRow: share(pairs, ([a, b]) => firstOrder(b) < lastOrder(a)) < 1 - HABIT,
  };
}

/**
 * The row of figures that each line of a tall row belongs to, where the order of drawing tells. The lines below the
 * figures are drawn before them. If the figures are centred in their row, there are as many lines above.
 */
function ownersByDrawing(
  rows: readonly FrameRow[],
  { frame, isDrawnByRow }: Habits,
): Map<FrameRow, FrameRow> {
  const owners = new Map<FrameRow, FrameRow>();
  if (!isDrawnByRow) return owners;
  for (const [at, figures] of rows.entries()) {
    if (figures.kind !== "figures" || owners.has(figures)) continue;
    const item = [figures];
    for (let row = rows[at + 1]; row && isDrawnWithin(row, item); row = rows[at + item.length])
      item.push(row);
    const { bottom } = bounds(item);
    const highest = 2 * centreY(figures) - bottom;
    const start = rows.findIndex((row) => Math.abs(row.top - highest) < OFF_CENTRE * frame.size);
    const above = item.length > 1 && start !== -1 ? rows.slice(start, at) : [];
    const isOpen = (row: FrameRow) =>
      row.kind === "label" && !owners.has(row) && !labelOf(row)?.text.endsWith(":");
    for (const row of above.every(isOpen) ? [...above, ...item] : item) owners.set(row, figures);
  }
  return owners;
}

/** Two amounts in one column are two rows, however they are drawn. */
function isDrawnWithin(row: FrameRow, item: readonly FrameRow[]): boolean {
  const amountsOf = ({ values }: FrameRow) => values.filter((line) => isAmount(line.text));
  const clashes = amountsOf(row).some((line) =>
    item.flatMap(amountsOf).some((other) => overlapX(line, other) > 0),
  );
  return !clashes && firstOrder(row) < Math.max(...item.map(lastOrder));
}

const taggedRow = ({ lines: [first] }: FrameRow) => enclosing(first?.tag, "TR");
const firstOrder = (row: FrameRow) => Math.min(...row.lines.map((line) => line.order));
const lastOrder = (row: FrameRow) => Math.max(...row.lines.map((line) => line.order));

function labelOf(row: FrameRow | undefined): Line | undefined {
  const others = row?.lines.filter((line) => !row.values.includes(line)) ?? [];
  return others.find((line) => isWording(line.text)) ?? others[0];
}

/** Whether a line with no figures says more of the item above it, and does not open a section. */
function isDetail(
  row: FrameRow,
  above: FrameRow,
  figures: FrameRow,
  later: readonly FrameRow[],
  { frame, isBanded }: Habits,
): boolean {
  const gap = gapBetween(above, row, frame);
  const [[line], [opening], label] = [row.lines, figures.lines, labelOf(figures)];
  if (gap > ROW_GAP || !line || !opening || !label || (line.bold && !label.bold)) return false;
  const isInLaterColumn =
    line.left > opening.right &&
    figures.lines.some((other) => !figures.values.includes(other) && overlapX(other, line) > 0);
  if (isInLaterColumn || line.style.size < label.style.size - SAME_SIZE) return true;
  if (line.text.endsWith(":")) return false;
  const indent = (line.left - label.left) / frame.size;
  const next = labelOf(later.find((each) => each.kind === "figures"));
  const isOutdentedNext =
    !next || next.left < line.left - SMALLEST_INDENT * frame.size || next.left > line.right;
  return (
    (indent > SMALLEST_INDENT && indent < LARGEST_INDENT && isOutdentedNext) || (isBanded && gap < WRAP_GAP)
  );
}
