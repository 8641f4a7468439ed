import { fuseRankings, maximalMarginalRelevance } from "@citable/store";
import { describe, expect, it } from "vitest";

const ranked = (ids) => [...ids].map((id) => ({ id }));
const idsOf = (items) => items.map(({ id }) => id).join("");

describe("fuseRankings", () => {
  it("puts first what several rankings hold, and needs no scores", () => {
    const fused = fuseRankings([ranked("abc"), ranked("dcb"), ranked("c")]);
    expect(idsOf(fused)).toBe("cbad");
    expect(fused[0].score).toBeCloseTo((61 / 63 + 61 / 62 + 1) / 3);
  });

  it("heeds weights, and counts an item once in each ranking", () => {
    expect(idsOf(fuseRankings([ranked("aab"), ranked("ba")], { weights: [1, 3] }))).toBe("ba");
    expect(fuseRankings([ranked("aa")])).toEqual([{ id: "a", score: 1 }]);
  });

  it("joins rescaled scores, keeps the items' fields and changes no input", () => {
    const text = Object.freeze(
      [
        { id: 1, score: 30, title: "One" },
        { id: 2, score: 29 },
        { id: 3, score: 10 },
      ].map(Object.freeze),
    );
    const near = [
      { id: 2, score: 0.9 },
      { id: 1, score: 0.1 },
    ];
    expect(fuseRankings([text, near], { fusion: "weighted" })).toEqual([
      { id: 2, score: 0.975 },
      { id: 1, score: 0.5, title: "One" },
      { id: 3, score: 0 },
    ]);
  });

  it.each([
    [[ranked("a")], { fusion: "weighted" }, /score/],
    [[ranked("a")], { weights: [1, 2] }, /weights/],
    [ranked("a"), {}, /array of arrays/],
    [[[{ key: 1 }]], {}, /id/],
  ])("refuses %j with %j", (rankings, options, message) => {
    expect(() => fuseRankings(rankings, options)).toThrow(message);
  });
});

describe("maximalMarginalRelevance", () => {
  const items = [
    { id: "c", score: 0.7, text: "Parking is free.", vector: [0, 50] },
    { id: "a", score: 0.9, text: "Refunds take ten days.", vector: [0.01, 0] },
    { id: "b", score: 0.89, text: "Refunds take ten working days.", vector: [0.03, 0.001] },
  ];

  it("passes over a near copy, by vectors of any length or by words", () => {
    expect(idsOf(maximalMarginalRelevance(items.map(({ text, ...item }) => item)))).toBe("acb");
    expect(
      idsOf(
        maximalMarginalRelevance(
          items.map(({ vector, ...item }) => item),
          { limit: 2 },
        ),
      ),
    ).toBe("ac");
    expect(idsOf(maximalMarginalRelevance(items, { lambda: 1 }))).toBe("abc");
    expect(maximalMarginalRelevance([])).toEqual([]);
  });

  it.each([null, "[1,0]", [Number.NaN, 0]])("goes by the texts where the vectors are %j", (vector) => {
    expect(idsOf(maximalMarginalRelevance(items.map((item) => ({ ...item, vector }))))).toBe("acb");
    expect(() => maximalMarginalRelevance([{ score: 1, vector }])).toThrow(/vector of numbers/);
  });

  it("refuses items that it cannot compare", () => {
    expect(() =>
      maximalMarginalRelevance([
        { score: 1, vector: [1] },
        { score: 1, vector: [1, 0] },
      ]),
    ).toThrow(/same length/);
    expect(() => maximalMarginalRelevance([{ text: "a" }])).toThrow(/score/);
  });
});
