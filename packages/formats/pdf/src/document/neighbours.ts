/** Pages held on each side of the current one: enough to see a header twice on alternate pages. */
export const NEIGHBOUR_REACH = 4;

/** Yields each item with those up to `reach` before and after it, holding no more than that at once. */
export async function* withNeighbours<T>(items: AsyncIterable<T>, reach: number): AsyncGenerator<[T, T[]]> {
  const before: T[] = [];
  const ahead: T[] = [];
  function* drain(keep: number): Generator<[T, T[]]> {
    for (const item of ahead.slice(0, Math.max(0, ahead.length - keep))) {
      ahead.shift();
      yield [item, [...before, ...ahead]];
      if (before.push(item) > reach) before.shift();
    }
  }
  for await (const item of items) {
    ahead.push(item);
    yield* drain(reach);
  }
  yield* drain(0);
}
