import { bounds, boundsWith, height, type Rect, width } from "../geometry/rect.js";
import type { Graphics } from "./engine.js";

/** A point of a path on the displayed page, and how the pen gets there. */
export interface PathPoint {
  x: number;
  y: number;
  by: "move" | "line" | "curve";
}

/** A path's colours as 0xRRGGBB, unset where it is not painted that way. */
export interface Paint {
  fill: number | undefined;
  stroke: number | undefined;
}

/** A filled rectangle no thicker than this is a line: many programs draw table borders so. */
const RULE_THICKNESS = 3;
/** A round mark more than this many points across may be a bullet. */
const SMALLEST_DOT = 2;
/** A line that drifts less than this, in points, is level or upright. */
const DRIFT = 0.6;

/** Sorts the parts of one path into rules, fills and shapes. */
export function addPath(graphics: Graphics, points: readonly PathPoint[], paint: Paint): void {
  let start = 0;
  for (let at = 1; at <= points.length; at++) {
    if (at < points.length && points[at]?.by !== "move") continue;
    if (at - start > 1) addSubpath(graphics, points.slice(start, at), paint);
    start = at;
  }
}

function addSubpath(graphics: Graphics, points: readonly PathPoint[], { fill, stroke }: Paint): void {
  const box = boxOf(points);
  const thickness = Math.min(width(box), height(box));
  const length = Math.max(width(box), height(box));
  const isCurved = points.some((point) => point.by === "curve");
  const isDot = isCurved && thickness > Math.max(SMALLEST_DOT, length / 2);
  if (thickness <= RULE_THICKNESS && !isDot) {
    if (length > RULE_THICKNESS) graphics.rules.push(centreLine(box));
    return;
  }
  const edges = isCurved ? [] : points.slice(1).map((to, at) => between(points[at] ?? to, to));
  if (isCurved || !edges.every(isStraight)) graphics.shapes.push(box);
  else {
    if (fill !== undefined) graphics.fills.push(boundsWith([box], { color: fill }));
    if (stroke !== undefined) for (const edge of edges) graphics.rules.push(centreLine(edge));
  }
}

function boxOf(points: readonly PathPoint[]): Rect {
  const box = bounds([]);
  for (const { x, y } of points) {
    if (x < box.left) box.left = x;
    if (y < box.top) box.top = y;
    if (x > box.right) box.right = x;
    if (y > box.bottom) box.bottom = y;
  }
  return box;
}

function between(a: PathPoint, b: PathPoint): Rect {
  return {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    right: Math.max(a.x, b.x),
    bottom: Math.max(a.y, b.y),
  };
}

function isStraight(edge: Rect): boolean {
  return Math.min(width(edge), height(edge)) < DRIFT;
}

function centreLine({ left, top, right, bottom }: Rect): Rect {
  const x = (left + right) / 2;
  const y = (top + bottom) / 2;
  return right - left >= bottom - top
    ? { left, top: y, right, bottom: y }
    : { left: x, top, right: x, bottom };
}
