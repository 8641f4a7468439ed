import type { Rect } from "./rect.js";

/** A list with at least one item. */
export type Group<T> = [T, ...T[]];

/** Cuts a sequence wherever `joins` says that an item does not go on from the one before. */
export function runsOf<T>(
  items: Iterable<T>,
  joins: (previous: T, item: T, run: Group<T>) => boolean,
): Group<T>[] {
  const runs: Group<T>[] = [];
  let run: Group<T> | undefined;
  for (const item of items) {
    if (run && joins(lastOf(run), item, run)) run.push(item);
    else {
      run = [item];
      runs.push(run);
    }
  }
  return runs;
}

/** The last item of a group. */
export function lastOf<T>(group: Readonly<Group<T>>): T {
  return group[group.length - 1] ?? group[0];
}

/** Items by key, in order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, Group<T>> {
  const groups = new Map<K, Group<T>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The sets of items that reach one another through `neighbours`, which must be symmetric. */
export function connected<T>(items: Iterable<T>, neighbours: (item: T) => Iterable<T>): Group<T>[] {
  const seen = new Set<T>();
  const groups: Group<T>[] = [];
  for (const start of items) {
    if (seen.has(start)) continue;
    seen.add(start);
    const group: Group<T> = [start];
    for (const item of group) {
      for (const next of neighbours(item)) {
        if (seen.has(next)) continue;
        seen.add(next);
        group.push(next);
      }
    }
    groups.push(group);
  }
  return groups;
}

/** Splits rectangles at every strip wider than `gap` that none of them enters, from left or top. */
export function splitAtGaps<T extends Rect>(items: readonly T[], axis: "x" | "y", gap: number): Group<T>[] {
  const [start, end] = axis === "x" ? (["left", "right"] as const) : (["top", "bottom"] as const);
  let reach = -Infinity;
  return runsOf(
    items.toSorted((a, b) => a[start] - b[start]),
    (previous, item) => {
      reach = Math.max(reach, previous[end]);
      return item[start] - reach <= gap;
    },
  );
}
