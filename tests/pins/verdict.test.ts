import { expect, test } from "vitest";
import type { Pin } from "./pin-file.js";
import { adviceOn, verdictOf } from "./verdict.js";

const pins = (
  pin: Partial<Pin> = {},
  { core = "1.0.0", csv = "1.9.0", parser = "5.0.0", pdf = "1.0.0" } = {},
) => ({
  versions: {
    "@citable/core": { "@citable/core": core },
    "@citable/csv": { "@citable/csv": csv, parser },
    "@citable/pdf": { "@citable/pdf": pdf },
  },
  readings: {
    "a.csv": {
      readBy: "@citable/core @citable/csv",
      input: "a",
      outcome: "parsed",
      hashes: "a",
      headings: "a",
      stored: "a",
      ...pin,
    },
  },
});
const CHANGED = { hashes: "b", stored: "b" };

test("equal pins need nothing", () => {
  expect(adviceOn(verdictOf(pins(), pins()))).toBeUndefined();
});

test.each([
  [CHANGED, "users would embed again"],
  [{ headings: "b", stored: "b" }, "a store would embed again"],
  [{ stored: "b" }, "nothing would be embedded again"],
])("%j under the same versions is refused, with its cost and what to do", (change, cost) => {
  const verdict = verdictOf(pins(), pins(change));
  expect(verdict.refused).toEqual([expect.stringContaining(cost)]);
  expect(adviceOn(verdict)).toMatch(/undo the change.*raise "version".*npm run pin/s);
});

test.each([
  ["a new version of a package that took no part", pins(CHANGED, { pdf: "1.0.1" })],
  [
    "a new version of a package that only now takes part",
    pins({ ...CHANGED, readBy: "@citable/core @citable/pdf" }, { pdf: "1.0.1" }),
  ],
  ["a version of ours that was taken back", pins({}, { csv: "1.8.0" })],
])("%s is refused", (_, current) => {
  expect(verdictOf(pins(), current).refused).toHaveLength(1);
});

test.each([
  ["new output from a new handler version", pins(CHANGED, { csv: "1.10.0" })],
  ["new output from a new core", pins(CHANGED, { core: "1.0.1" })],
  ["new output from another version of a library", pins(CHANGED, { parser: "4.0.0" })],
  ["a new version with the same output", pins({}, { csv: "1.9.1" })],
  ["a changed document", pins({ ...CHANGED, input: "b" })],
  ["a new case", { ...pins(), readings: { ...pins().readings, "b.csv": pins().readings["a.csv"] } }],
  ["a removed case", { ...pins(), readings: {} }],
])("%s fails until it is recorded", (_, current) => {
  const verdict = verdictOf(pins(), current);
  expect(verdict.refused).toEqual([]);
  expect(adviceOn(verdict)).toMatch(/out of date.*npm run pin/s);
});
