import { baselineOf } from "../engine/baselines.js";
import { ASCENT, changedGlyph, DESCENT, type Glyph, type TextStyle } from "../engine/engine.js";
import { groupBy } from "../geometry/grouping.js";
import { type Matrix, mapRect, mapX, mapY, rotation } from "../geometry/matrix.js";
import { sum } from "../geometry/statistics.js";
import { type Line, linesOf } from "./lines.js";
import { wordsOf } from "./words.js";

/** Text at one angle. */
export interface SlantedText {
  glyphs: Glyph[];
  /** As they would lie if the page were turned to read them. */
  lines: Line[];
  /** From there to the displayed page. */
  toDisplay: Matrix;
}

/** Along a curve each letter has an angle of its own, so that fewer than this at one angle make no line. */
const FEWEST_LETTERS = 3;

/** These glyphs as lines, angle by angle. */
export function textsByAngle(glyphs: readonly Glyph[]): SlantedText[] {
  return [...groupBy(glyphs, ({ style }) => angleOf(style))]
    .filter(([, own]) => sum(own, ({ text }) => text.length) >= FEWEST_LETTERS)
    .map(([angle, own]) => {
      const toLevel = rotation(-angle);
      const lines = linesOf(wordsOf(own.map((glyph) => levelled(glyph, toLevel))));
      return { glyphs: own, lines, toDisplay: rotation(angle) };
    });
}

/** The lines on the displayed page, each in the box around it. */
export function displayedLines({ lines, toDisplay }: SlantedText): Line[] {
  return lines.map((line) => ({ ...line, ...mapRect(toDisplay, line) }));
}

function angleOf({ turn, slant = 0 }: TextStyle): number {
  return (turn * 90 + slant + 360) % 360;
}

function levelled(glyph: Glyph, toLevel: Matrix): Glyph {
  const { size, slant = 0 } = glyph.style;
  const { x, y, length } = baselineOf(glyph);
  const [left, baseline] = [mapX(toLevel, x, y), mapY(toLevel, x, y)];
  return Object.assign(changedGlyph(glyph, glyph.text), {
    left,
    top: baseline - ASCENT * size,
    right: left + length / rotation(slant)[0],
    bottom: baseline + DESCENT * size,
  });
}
