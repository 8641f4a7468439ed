import { afterEach, expect, it, vi } from "vitest";
import { Batcher } from "../src/batcher.js";

const ITEMS = Array.from({ length: 32 }, (_, at) => at);

async function sizesOf(batcher, fails) {
  const [sizes, done] = [[], []];
  await batcher.run(ITEMS, {
    async send(batch) {
      sizes.push(batch.length);
      if (fails(batch)) throw new Error("No");
      done.push(...batch);
    },
    recover: (_, batch) => void (batch.length === 1 && done.push(...batch)),
  });
  expect(done).toEqual(ITEMS);
  return sizes;
}

afterEach(() => {
  vi.useRealTimers();
});

it("keeps the size that passed, and tries larger ones after a while", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const batcher = new Batcher(() => 32);
  expect(await sizesOf(batcher, ({ length }) => length > 10)).toEqual([32, 16, 8, 8, 8, 8]);
  expect(await sizesOf(batcher, () => false)).toEqual([8, 8, 8, 8]);
  vi.advanceTimersByTime(61_000);
  expect(await sizesOf(batcher, ({ length }) => length > 10)).toEqual([8, 16, 8, 8, 8]);
  vi.advanceTimersByTime(61_000);
  expect(await sizesOf(batcher, () => false)).toEqual([8, 16, 8]);
});

it("does not blame the size for one bad item", async () => {
  const batcher = new Batcher(() => 32);
  expect(await sizesOf(batcher, (batch) => batch.includes(0))).toEqual([32, 16, 8, 4, 2, 1, 1, 2, 4, 8, 16]);
  expect(batcher.size).toBe(32);
});
