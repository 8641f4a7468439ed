import type { Rect } from "./rect.js";

// Loops go by index: they mostly run before they are optimised, when an iterator costs several times as much.

/** A list with at least one item. */
export type Group<T> = [T, ...T[]];

/** Cuts a sequence wherever `joins` says that an item does not go on from the one before. */
export function runsOf<T>(
  items: readonly T[],
  joins: (previous: T, item: T, run: Group<T>) => boolean,
): Group<T>[] {
  const runs: Group<T>[] = [];
  let run: Group<T> | undefined;
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as T;
    if (run && joins(items[at - 1] as T, item, run)) run.push(item);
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
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, Group<T>> {
  const groups = new Map<K, Group<T>>();
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as T;
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The sets of items that reach one another through `neighbours`, which must be symmetric. */
export function connected<T>(items: readonly T[], neighbours: (item: T) => readonly T[]): Group<T>[] {
  const seen = new Set<T>();
  const groups: Group<T>[] = [];
  for (let at = 0; at < items.length; at++) {
    const start = items[at] as T;
    if (seen.has(start)) continue;
    seen.add(start);
    const group: Group<T> = [start];
    for (let member = 0; member < group.length; member++)
      addUnseen(group, neighbours(group[member] as T), seen);
    groups.push(group);
  }
  return groups;
}

function addUnseen<T>(group: T[], items: readonly T[], seen: Set<T>): void {
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as T;
    if (seen.has(item)) continue;
    seen.add(item);
    group.push(item);
  }
}

/** The items that `listOf` gives for each of these, in order. `flatMap` does the same at ten times the cost. */
export function gather<T, U>(items: readonly T[], listOf: (item: T, at: number) => readonly U[]): U[] {
  const all: U[] = [];
  for (let at = 0; at < items.length; at++) {
    const list = listOf(items[at] as T, at);
    for (let own = 0; own < list.length; own++) all.push(list[own] as U);
  }
  return all;
}

/** Splits rectangles at every strip wider than `gap` that none of them enters, from left or top. */
export function splitAtGaps<T extends Rect>(items: readonly T[], axis: "x" | "y", gap: number): Group<T>[] {
  const start = axis === "x" ? (item: T) => item.left : (item: T) => item.top;
  let reach = -Infinity;
  return runsOf(sortedBy(items, start), (previous, item) => {
    reach = Math.max(reach, axis === "x" ? previous.right : previous.bottom);
    return start(item) - reach <= gap;
  });
}

/** A copy in rising order of a measure. Most lists are short or in order already, and are spared the sort. */
export function sortedBy<T>(items: readonly T[], measure: (item: T) => number): T[] {
  let before = -Infinity;
  for (let at = 0; at < items.length; at++) {
    const value = measure(items[at] as T);
    if (!(value >= before)) return items.toSorted((a, b) => measure(a) - measure(b));
    before = value;
  }
  return items.slice();
}
