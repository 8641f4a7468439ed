import { expect, it } from "vitest";
import { fused } from "../../src/search/fusion.js";

const ranking = (...pairs) => pairs.map(([key, score]) => ({ key, score }));
const text = ranking([1, 30], [2, 12], [3, 10]);
const vector = ranking([4, 0.9], [2, 0.6], [5, 0.5]);
const near = (...pairs) => pairs.map(([key, score]) => ({ key, score: expect.closeTo(score, 9) }));

it("puts first by rank what both rankings hold", () => {
  expect(fused(text, vector, "rrf", 0.5)).toEqual(
    near([2, 61 / 62], [1, 0.5], [4, 0.5], [3, 61 / 126], [5, 61 / 126]),
  );
});

it("lets a clear lead count when it weighs scores", () => {
  expect(fused(text, vector, "weighted", 0.2)).toEqual(near([1, 0.8], [4, 0.2], [2, 0.13], [3, 0], [5, 0]));
});

it.each(["rrf", "weighted"])(
  "leaves out a ranking of no weight, and scores equals alike, by %s",
  (fusion) => {
    expect(fused(ranking([7, 2], [6, 2]), vector, fusion, 0)).toEqual(ranking([7, 1], [6, 1]));
  },
);
