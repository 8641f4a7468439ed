// These run for every glyph, mostly before they are optimised, when an index is much cheaper than an iterator.

/** The middle value, the lower of two; 0 when there is none. */
export function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[(values.length - 1) >> 1] ?? 0;
}

/** The sum of a measure. */
export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  let total = 0;
  for (let at = 0; at < items.length; at++) total += measure(items[at] as T);
  return total;
}

export { share } from "@citable/core/internal";

/** The key with the greatest total weight, the first of equals. */
export function commonest<T, K>(
  items: readonly T[],
  keyOf: (item: T) => K,
  weightOf: (item: T) => number = () => 1,
): K | undefined {
  const totals = new Map<K, number>();
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as T;
    const key = keyOf(item);
    totals.set(key, (totals.get(key) ?? 0) + weightOf(item));
  }
  return least([...totals.keys()], (key) => -(totals.get(key) ?? 0));
}

/** The item with the lowest measure, the first of equals. */
export function least<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as T;
    const value = measure(item);
    if (value < lowest) {
      best = item;
      lowest = value;
    }
  }
  return best;
}
