import { expect, it } from "vitest";
import { fromRoman, toRoman } from "../../src/language/roman-numerals.js";

it("writes the subtractive forms, and an m for each thousand", () => {
  expect([4, 49, 1994, 4444].map(toRoman)).toEqual(["iv", "xlix", "mcmxciv", "mmmmcdxliv"]);
});

it("reads back what it writes", () => {
  const counts = Array.from({ length: 3999 }, (_, at) => at + 1);
  expect(counts.map(toRoman).map(fromRoman)).toEqual(counts);
});

it("reads the irregular forms that are printed on pages", () => {
  expect(["iiii", "il"].map(fromRoman)).toEqual([4, 49]);
});
