import type { Place } from "@citable/core";
import { mapRect, type Turn, turning } from "../geometry/matrix.js";
import type { Rect } from "../geometry/rect.js";

/** Gives the place of some rectangles of one page. */
export type Locate = (rects: readonly Rect[]) => Place;

/** Locates rectangles of an upright page on the displayed one, to a tenth of a point. */
export function locator(page: number, label: string | undefined, turn: Turn, sheet: Rect): Locate {
  const tenths = (value: number) => Math.round(value * 10) / 10;
  const display = turning(turn);
  const shown = mapRect(display, sheet);
  return (rects) => ({
    page,
    ...(label === undefined ? {} : { pageLabel: label }),
    ...(rects.length > 0 && {
      boxes: rects.map((rect) => {
        const { left, top, right, bottom } = mapRect(display, rect);
        const [x, y] = [tenths(Math.max(0, left)), tenths(Math.max(0, top))];
        const [width, height] = [Math.min(right, shown.right) - x, Math.min(bottom, shown.bottom) - y];
        return { page, x, y, width: tenths(width), height: tenths(height) };
      }),
    }),
  });
}
