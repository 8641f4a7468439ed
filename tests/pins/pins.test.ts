import { createReader } from "citable";
import { beforeAll, expect, test } from "vitest";
import { measurePins } from "./measure.js";
import { type Pins, readPins } from "./pin-file.js";
import { adviceOn, verdictOf } from "./verdict.js";

/** One hook reads every case, which on a busy machine nears the usual limit of a minute. */
const TIMEOUT_MS = 300_000;

let current: Pins;
beforeAll(async () => {
  current = await measurePins();
}, TIMEOUT_MS);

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
