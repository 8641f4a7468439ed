import { expect, test } from "vitest";
import { reflow, vocabularyOf } from "../../src/text/reflow.js";
import { glyphsAt, linesFrom } from "../fixtures/glyphs.js";

test.each([
  [["the main-", "tenance plan"], "the maintenance plan"],
  [["a well-known and well-", "known fault"], "a well-known and well-known fault"],
  [["the Anglo-", "Dutch site"], "the Anglo-Dutch site"],
  [["the main\u2011", "tenance plan"], "the maintenance plan"],
  [["the Anglo\u2011", "Dutch site"], "the Anglo\u2011Dutch site"],
  [["in 2020-", "2024"], "in 2020-2024"],
  [["short-", "and long-term"], "short- and long-term"],
  [["an n-", "dimensional space"], "an n-dimensional space"],
  [["never mass-pro-", "duced"], "never mass-produced"],
  [["能源使用", "报告"], "能源使用报告"],
])("the lines %j read as %j", (texts, expected) => {
  const lines = linesFrom(...texts.map((text, at) => glyphsAt(text, 0, 20 + at * 12)));
  const spans = reflow(lines, vocabularyOf(lines)).flat();
  expect(spans.map((span) => span.text).join("")).toBe(expected);
});

test("a raised figure is a superscript, not another digit", () => {
  const lines = linesFrom(glyphsAt("10", 0, 20), glyphsAt("3", 10, 16, { size: 7 }));
  expect(reflow(lines, () => false)).toEqual([[{ text: "10" }, { text: "3", script: "super" }]]);
});

test.each([
  ["an exponent that is longer than its base", "2", "10", 16, "super"],
  ["a raised letter after a digit", "2", "n", 16, "super"],
  ["a slightly lowered digit after a digit", "1010", "2", 21, "sub"],
])("%s is a script", (_, base, text, baseline, script) => {
  const lines = linesFrom(glyphsAt(base, 0, 20), glyphsAt(text, base.length * 5, baseline, { size: 7 }));
  expect(reflow(lines, () => false)).toEqual([[{ text: base }, { text, script }]]);
});
