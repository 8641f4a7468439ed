import type { Rect } from "./rect.js";

/** About a line of text, so that a search for a line's neighbours looks at few others. */
const BAND_HEIGHT = 12;
/** Keeps the index small on pages of absurd size. */
const MOST_BANDS = 2000;

/** Gives the items that touch a rectangle. */
export type RectIndex<T> = (query: Rect) => T[];

/** The edges are copied so that a search reads one shape of object, whatever the items are. */
interface Entry<T> extends Rect {
  item: T;
  firstBand: number;
}

type Bands<T> = Map<number, Entry<T>[]>;

/** Indexes rectangles by horizontal band, so that finding neighbours is not quadratic. They must not change after. */
export function indexRects<T extends Rect>(items: readonly T[]): RectIndex<T> {
  // Many indexes are never asked anything.
  let bands: Bands<T> | undefined;
  return (query) => {
    bands ??= bandsOf(items);
    return search(bands, query);
  };
}

function bandOf(y: number): number {
  return Math.max(-MOST_BANDS, Math.min(MOST_BANDS, Math.floor(y / BAND_HEIGHT)));
}

function bandsOf<T extends Rect>(items: readonly T[]): Bands<T> {
  const bands: Bands<T> = new Map();
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    const { left, top, right, bottom } = item;
    const entry = { left, top, right, bottom, item, firstBand: bandOf(top) };
    for (let at = entry.firstBand, last = bandOf(bottom); at <= last; at++) {
      const band = bands.get(at);
      if (band) band.push(entry);
      else bands.set(at, [entry]);
    }
  }
  return bands;
}

function search<T>(bands: Bands<T>, { left, top, right, bottom }: Rect): T[] {
  const found: T[] = [];
  const first = bandOf(top);
  for (let at = first, last = bandOf(bottom); at <= last; at++) {
    const band = bands.get(at);
    if (!band) continue;
    for (let index = 0; index < band.length; index++) {
      const entry = band[index] as Entry<T>;
      const isFound =
        (at === first || entry.firstBand === at) &&
        Math.min(entry.right, right) - Math.max(entry.left, left) >= 0 &&
        Math.min(entry.bottom, bottom) - Math.max(entry.top, top) >= 0;
      if (isFound) found.push(entry.item);
    }
  }
  return found;
}
