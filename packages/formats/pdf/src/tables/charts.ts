import type { Fill, Graphics } from "../engine/engine.js";
import { connected, gather, groupBy, runsOf, splitAtGaps } from "../geometry/grouping.js";
import { area, bounds, grow, height, holds, type Rect, sharedArea, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { largest } from "./largest.js";
import { MOST } from "./shares.js";
import { linesIn, type Table } from "./table.js";

/** A curved or slanted path smaller than this, in points, is a bullet, a tick or a letter. */
const SMALLEST_SHAPE = 14;
/** Fills that are less than this many points apart show no gap. */
const SEAM = 0.5;
/** Fewer bars of different lengths may be merged cells. */
const FEWEST_BARS = 3;
/** The part of their axis that bars cover: more than the headers of separate tables, less than cells that touch. */
const SPARSEST_BARS = 0.2;
const DENSEST_BARS = 0.9;
/** A shape with more text than this in it is a rounded box or a backdrop. */
const MOST_LABEL_CHARACTERS = 120;
/** A region is a chart when marks cover this part of it. */
const CHART_COVER = 0.12;

/** Where a page has the marks of charts and drawings: sets of bars, curves and slanted lines. */
export function chartMarks(graphics: Graphics, lines: readonly Line[]): Rect[] {
  const [fills, shapes] = [asSeen(largest(graphics.fills)), largest(graphics.shapes)];
  const near = indexRects(lines);
  const textIn = (shape: Rect) => sum(near(shape), (line) => (holds(shape, line) ? line.text.length : 0));
  const drawn = shapes.filter(
    (shape) =>
      Math.min(width(shape), height(shape)) > SMALLEST_SHAPE && textIn(shape) < MOST_LABEL_CHARACTERS,
  );
  return [
    ...bars(fills, (fill) => fill.bottom, width, height),
    ...bars(fills, (fill) => fill.left, height, width),
    ...drawn,
  ];
}

/** Whether the fills under a table mostly lie behind its text, as stripes do and bars do not. */
export function isShaded(table: Table, fills: readonly Fill[]): boolean {
  const own = asSeen(largest(fills)).filter((fill) => sharedArea(fill, table) > 0);
  const lines = linesIn(table);
  return share(own, (fill) => lines.some((line) => holds(fill, line))) > MOST;
}

/** Fills of one colour that lie end to end look like one, as the shaded cells of a row do. */
function asSeen(fills: readonly Fill[]): Rect[] {
  const isInRow = (a: Fill, b: Fill) =>
    a.color === b.color && Math.abs(a.top - b.top) < SEAM && Math.abs(a.bottom - b.bottom) < SEAM;
  const rows = runsOf(
    fills.toSorted((a, b) => a.color - b.color || a.top - b.top),
    isInRow,
  );
  return gather(rows, (row) => splitAtGaps(row, "x", SEAM).map(bounds));
}

/** Whether a region is mostly a chart or drawing. */
export function isChart(region: Rect, marks: readonly Rect[]): boolean {
  return sum(marks, (mark) => sharedArea(mark, region)) > area(region) * CHART_COVER;
}

/** Bars stand on one axis and are equally thick, but differ in length. Shaded cells do not. */
function bars(
  fills: readonly Rect[],
  axis: (fill: Rect) => number,
  thickness: (fill: Rect) => number,
  length: (fill: Rect) => number,
): Rect[] {
  const near = indexRects(fills);
  const stackedOn = (bar: Rect) =>
    near(grow(bar, 1)).filter(
      (fill) => thickness(bounds([fill, bar])) - Math.min(thickness(fill), thickness(bar)) < 1,
    );
  const sets = groupBy(fills, (fill) => `${Math.round(axis(fill))} ${Math.round(thickness(fill))}`);
  return [...sets.values()]
    .filter((set) => {
      const lengths = new Set(set.map((fill) => Math.round(length(fill)))).size;
      const density = sum(set, thickness) / thickness(bounds(set));
      return (
        density > SPARSEST_BARS &&
        density < DENSEST_BARS &&
        lengths >= Math.max(FEWEST_BARS, set.length * MOST)
      );
    })
    .map((set) => bounds(connected(set, stackedOn).flat()));
}
