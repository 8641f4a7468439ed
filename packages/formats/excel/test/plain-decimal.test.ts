import fc from "fast-check";
import { format } from "numfmt";
import { expect, it } from "vitest";
import { plainDecimal } from "../src/values/plain-decimal.js";

it.each(["0", "0.0%", '"$"#,##0.00', '#,##0.000\\ "kg."', '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);"-"'])(
  "the shortcut for %s agrees with numfmt",
  (code) => {
    const shortcut = plainDecimal(code);
    expect(shortcut?.(1234.25 / 7)).toBe(format(code, 1234.25 / 7));
    const values = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places);
    fc.assert(
      fc.property(values, (value) => [undefined, format(code, value)].includes(shortcut?.(value))),
      { seed: 1, numRuns: 3000 },
    );
  },
);

it.each(["#,##0,", "0.00E+00", "000", "0;[<5]0.0", '"Q1 "0'])("there is no shortcut for %s", (code) => {
  expect(plainDecimal(code)).toBeUndefined();
});
