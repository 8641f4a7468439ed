import { expect, test } from "vitest";
import { glyphsAt, linesFrom } from "../fixtures/glyphs.js";

const texts = (...glyphs: ReturnType<typeof glyphsAt>[]) => linesFrom(...glyphs).map((line) => line.text);

test("spaces come from gaps", () => {
  expect(texts(glyphsAt("net energy use", 0, 20))).toEqual(["net energy use"]);
});

test("letter-spaced text keeps its words whole", () => {
  expect(texts(glyphsAt("ANNUAL REPORT", 0, 20, { tracking: 2.5 }))).toEqual(["ANNUAL REPORT"]);
});

test("text that is overprinted to look bold is read once", () => {
  expect(texts(glyphsAt("Total cost", 0, 20), glyphsAt("Total cost", 0.3, 20))).toEqual(["Total cost"]);
});

test("an accent drawn over a letter becomes part of it", () => {
  expect(texts(glyphsAt("caf´", 0, 20), glyphsAt("e", 15, 20))).toEqual(["café"]);
});

test("an accent finds its letter even when it is drawn after the whole line", () => {
  expect(texts(glyphsAt("Zurich site", 0, 20), glyphsAt("¨", 5, 20))).toEqual(["Zürich site"]);
});

test("a narrow gutter ends lines even when the file draws straight across it", () => {
  const rows = [20, 32, 44].flatMap((y) => [glyphsAt("left text", 0, y), glyphsAt("right text", 54, y)]);
  expect(texts(...rows)).toEqual([20, 32, 44].flatMap(() => ["left text", "right text"]));
});

test("right-to-left text comes out in logical order, with its numbers unreversed", () => {
  const drawn = `${[..."שלום"].reverse().join("")} 120 ${[..."עמוד"].reverse().join("")}`;
  expect(texts(glyphsAt(drawn, 0, 20))).toEqual(["עמוד 120 שלום"]);
});
