import { expect, test } from "vitest";
import { decodeGlyphs } from "../../src/text/decoding.js";
import { glyphsAt } from "../fixtures/glyphs.js";

function decode(text: string, { unmapped = false, font = "Body" } = {}) {
  const { glyphs, undecodable } = decodeGlyphs(
    glyphsAt(text, 0, 20, { font }).map((glyph) => ({ ...glyph, unmapped })),
  );
  return [glyphs.map((glyph) => glyph.text).join(""), undecodable.length];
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

test("a space that a font's map leaves out is a space, and a wider glyph of that number is a loss", () => {
  const read = (advance: number) => {
    const { glyphs, undecodable } = decodeGlyphs(
      glyphsAt("a\x03b", 0, 20).map((glyph) =>
        glyph.text === "\x03" ? { ...glyph, right: glyph.left + advance, unmapped: true } : glyph,
      ),
    );
    return [
      glyphs.map(({ text, afterSpace }) => (afterSpace ? ` ${text}` : text)).join(""),
      undecodable.length,
    ];
  };
  expect(read(2.5)).toEqual(["a b", 0]);
  expect(read(5)).toEqual(["a\ufffdb", 1]);
});
