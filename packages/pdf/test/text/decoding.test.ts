import { expect, test } from "vitest";
import { decodeGlyphs } from "../../src/text/decoding.js";
import { glyphsAt } from "../fixtures/glyphs.js";

function decode(text: string, { unmapped = false, font = "Body" } = {}) {
  const { glyphs, undecodable } = decodeGlyphs(
    glyphsAt(text, 0, 20, { font }).map((glyph) => ({ ...glyph, unmapped })),
  );
  return [glyphs.map((glyph) => glyph.text).join(""), undecodable];
}

test("ligatures are spelled out", () => {
  expect(decode("e\ufb03cient")).toEqual(["efficient", 0]);
});

test("the Symbol font's private characters become real ones", () => {
  expect(decode("\uf0b7\uf06d\uf0b1", { font: "SymbolMT" })).toEqual(["•μ±", 0]);
});

test("one unknown glyph inside a word is marked and counted", () => {
  expect(decode("o\ue001ce")).toEqual(["o\ufffdce", 1]);
});

test("an unknown symbol that opens an item is its bullet", () => {
  const { glyphs } = decodeGlyphs([
    ...glyphsAt("\ue001", 0, 20, { font: "Icons" }),
    ...glyphsAt("Gas", 15, 20),
  ]);
  expect(glyphs.map((glyph) => glyph.text).join("")).toBe("•Gas");
});

test("raw codes are kept when they read as text, and dropped when they do not", () => {
  expect(decode("electricitymeter", { unmapped: true })).toEqual(["electricitymeter", 0]);
  expect(decode("HOHFWULFLW", { unmapped: true })).toEqual(["", 10]);
});
