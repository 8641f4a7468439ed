import { format } from "numfmt";
import { expect, it } from "vitest";
import { negativeTime, withSign } from "../src/index.js";

it.each([
  ["#,##0.00;[Red]#,##0.00", -1275.5, "-1,275.50"],
  ['"$"#,##0;[Color10]"$"#,##0', -1275, "-$1,275"],
  ["0.0%;[Red]0.0%", -0.075, "-7.5%"],
  ["[Red][<0]0.0;0.0", -2, "-2.0"],
  ["[Green]+0;[Red]0", -2, "-2"],
  ['0 "kr";[Red]0 "kr"', -2, "-2 kr"],
  ["0.0;[Red]0.0", 2, "2.0"],
  ["0.0;[Red]0.0", -0.01, "0.0"],
  ["0;[Red]-0", -2, "-2"],
  ['"$"0;[Red]"$"(0)', -2, "$(2)"],
  ["0;[Red]0-", -2, "2-"],
  ['0" DR";[Red]0" CR"', -2, "2 CR"],
  ["[Green]▲0;[Red]▼0", -2, "▼2"],
  ["0;0", -2, "2"],
  ["0;[Black]0", -2, "2"],
])("%s shows %d as %s", (code, value, shown) => {
  expect(withSign(code, value, format(code, value))).toBe(shown);
});

it.each([
  ["h:mm", "-1:30"],
  ["h:mm;[Red]h:mm", "-1:30"],
  ["[h]:mm;[Red]-[h]:mm", "-1:30"],
  ["[h]:mm;([h]:mm)", "(1:30)"],
])("%s shows minus an hour and a half as %s", (code, shown) => {
  expect(negativeTime(code, -0.0625)).toBe(shown);
});
