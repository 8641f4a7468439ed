import { createReader } from "citable";
import { beforeAll, expect, test } from "vitest";
import { measurePins } from "./measure.js";
import { type Pins, readPins } from "./pin-file.js";
import { adviceOn, verdictOf } from "./verdict.js";

let current: Pins;
beforeAll(async () => {
  current = await measurePins();
});

test("every document reads as pinned, under the pinned versions", () => {
  const advice = adviceOn(verdictOf(readPins(), current));
  if (advice) expect.fail(advice);
});

test("every handler of createReader reads a pinned document", () => {
  const owners = createReader()
    .getCapabilities()
    .map((capability) => capability.package);
  expect(Object.keys(current.versions)).toEqual(expect.arrayContaining(owners));
});
