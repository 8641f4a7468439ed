import { type Matrix, mapRect } from "../geometry/matrix.js";
import type { Rect } from "../geometry/rect.js";

/** Whether a line through text may start or end at this point of a baseline. */
export type StrikeEnds = (x: number, baseline: number, size: number) => boolean;

/** A strike lies less than this many ems above the baseline. */
export const HIGHEST_STRIKE = 0.52;

/** A strike may cover part of a word, so a run of letters must not reach past the end of one. */
export function strikeEnds(strikes: readonly Rect[]): StrikeEnds {
  const byX = new Map<number, Rect[]>();
  const add = (x: number, strike: Rect) => {
    for (const near of [Math.floor(x), Math.floor(x) + 1]) {
      if (!byX.get(near)?.push(strike)) byX.set(near, [strike]);
    }
  };
  for (const strike of strikes) {
    if (strike.left === strike.right) continue;
    add(strike.left, strike);
    add(strike.right, strike);
  }
  return (x, baseline, size) =>
    byX
      .get(Math.round(x))
      ?.some(({ top, bottom }) => top < baseline && bottom > baseline - HIGHEST_STRIKE * size) ?? false;
}

/** The areas that an annotation marks: those of its `QuadPoints` (ISO 32000-1, 12.5.6.10), or else its rectangle. */
export function markedAreas(points: readonly number[], whole: Rect, display: Matrix): Rect[] {
  const areas = Array.from({ length: Math.floor(points.length / 8) }, (_, quad) => {
    const corners = (axis: number) => [0, 2, 4, 6].map((at) => points[quad * 8 + at + axis] ?? 0);
    const [xs, ys] = [corners(0), corners(1)];
    const own = {
      left: Math.min(...xs),
      top: Math.min(...ys),
      right: Math.max(...xs),
      bottom: Math.max(...ys),
    };
    return mapRect(display, own);
  });
  return areas.length > 0 ? areas : [whole];
}
