import { expect, it } from "vitest";
import { retryWaits } from "../src/retries.js";

function waitsFor(failure, limits = {}) {
  const next = retryWaits({ maxRetries: 5, outlastsRateLimit: true, ...limits });
  const waits = [];
  for (let wait = next(failure); wait !== undefined; wait = next(failure)) waits.push(wait);
  return waits;
}
const LIMITED = { status: 429, reason: "Slow down" };

it.each([{}, { maxRetries: 2 }, { maxRetriesOfContent: 0 }])(
  "outlasts a minute's rate limit that names no wait, and then gives up: %j",
  (limits) => {
    const waits = waitsFor(LIMITED, limits);
    const total = waits.reduce((sum, wait) => sum + wait);
    expect(total).toBeGreaterThan(60_000);
    expect(total).toBeLessThan(90_000);
    expect(waits[0]).toBeLessThanOrEqual(500);
  },
);

it.each([
  [LIMITED, { outlastsRateLimit: false, maxRetries: 1 }, 1],
  [{ status: 429, reason: "Exceeded the maximum tokens per minute" }, { outlastsRateLimit: false }, 5],
  [{ status: 429, reason: "Request too large for the limit" }, {}, 0],
  [{ ...LIMITED, isQuotaSpent: true }, {}, 0],
  [{ status: 500, reason: "NaN" }, {}, 5],
  [{ status: 500, reason: "NaN" }, { maxRetriesOfContent: 1 }, 1],
  [{ status: 503, reason: "Loading", waitMs: 1000 }, { maxRetriesOfContent: 0 }, 5],
  [{ status: 0, reason: "Late", isTimeout: true }, { repeatsTimeout: false }, 0],
])("repeats %j under %j %i times", (failure, limits, count) => {
  expect(waitsFor(failure, limits)).toHaveLength(count);
});
