import { expect, test } from "vitest";
import { isoDate } from "../../src/engine/dates.js";

test.each([
  ["D:20240305143000+01'00'", "2024-03-05T14:30:00+01:00"],
  ["D:20240305143000Z", "2024-03-05T14:30:00Z"],
  ["D:20240305143000", "2024-03-05T14:30:00"],
  ["D:202403", "2024-03"],
  ["D:20241905", undefined],
  ["last spring", undefined],
])("the date %s is %s", (text, expected) => {
  expect(isoDate(text)).toBe(expected);
});
