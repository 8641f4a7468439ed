import { type Rect, touches } from "./rect.js";

/** About a line of text, so that a search for a line's neighbours looks at few others. */
const BAND_HEIGHT = 12;
/** Keeps the index small on pages of absurd size. */
const MOST_BANDS = 2000;

/** Gives the items that touch a rectangle. */
export type RectIndex<T> = (query: Rect) => T[];

/** Indexes rectangles by horizontal band, so that finding neighbours is not quadratic. */
export function indexRects<T extends Rect>(items: readonly T[]): RectIndex<T> {
  const bandOf = (y: number) => Math.max(-MOST_BANDS, Math.min(MOST_BANDS, Math.floor(y / BAND_HEIGHT)));
  const bands = new Map<number, T[]>();
  for (const item of items) {
    for (let at = bandOf(item.top), last = bandOf(item.bottom); at <= last; at++) {
      const band = bands.get(at);
      if (band) band.push(item);
      else bands.set(at, [item]);
    }
  }
  return (query) => {
    const found: T[] = [];
    const first = bandOf(query.top);
    for (let at = first, last = bandOf(query.bottom); at <= last; at++) {
      for (const item of bands.get(at) ?? []) {
        if (touches(item, query) && (at === first || bandOf(item.top) === at)) found.push(item);
      }
    }
    return found;
  };
}
