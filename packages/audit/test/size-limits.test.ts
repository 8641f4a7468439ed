import { expect, test } from "vitest";
import { sizeLimitsOf } from "../src/input/size-limits.js";

test("a handler's option is not taken for a misspelling of one of core's", () => {
  const options = { maxChars: 900, maxCells: 5 };
  expect(sizeLimitsOf(options)[0]).toMatchObject({ most: 900, unit: "character" });
});
