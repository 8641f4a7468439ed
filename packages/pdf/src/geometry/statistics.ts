/** The middle value, the lower of two; 0 when there is none. */
export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? 0;
}

/** The sum of a measure. */
export function sum<T>(items: Iterable<T>, measure: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += measure(item);
  return total;
}

/** The part of the items that pass a test, from 0 to 1; 0 when there are none. */
export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length && sum(items, (item) => Number(test(item))) / items.length;
}

/** The key with the greatest total weight, the first of equals. */
export function commonest<T, K>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  weightOf: (item: T) => number = () => 1,
): K | undefined {
  const totals = new Map<K, number>();
  for (const item of items) {
    const key = keyOf(item);
    totals.set(key, (totals.get(key) ?? 0) + weightOf(item));
  }
  return least(totals, ([, total]) => -total)?.[0];
}

/** The item with the lowest measure, the first of equals. */
export function least<T>(items: Iterable<T>, measure: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const value = measure(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}
