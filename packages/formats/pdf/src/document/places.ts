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
  const boxOf = (rect: Rect) => {
    const { left, top, right, bottom } = mapRect(display, rect);
    const x = tenths(Math.max(0, left));
    const y = tenths(Math.max(0, top));
    const width = tenths(Math.min(right, shown.right) - x);
    return { page, x, y, width, height: tenths(Math.min(bottom, shown.bottom) - y) };
  };
  return (rects) => {
    const place: Place = { page };
    if (label !== undefined) place.pageLabel = label;
    if (rects.length > 0) place.boxes = rects.map(boxOf);
    return place;
  };
}
