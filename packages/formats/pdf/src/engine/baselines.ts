import { groupBy } from "../geometry/grouping.js";
import type { Matrix, Turn } from "../geometry/matrix.js";
import { height, width } from "../geometry/rect.js";
import { median } from "../geometry/statistics.js";
import { ASCENT, DESCENT, type Glyph, type TextStyle } from "./engine.js";

/** No real font's usual advance is wider than this many ems. */
const WIDEST_ADVANCE = 1.6;
/** The usual advance of Latin text, in ems. */
const USUAL_ADVANCE = 0.5;
/** The text layer of a crooked scan is up to this many degrees askew, and is read as if it were level. */
const SKEW = 10;

/** The size and direction in which a font of this nominal size shows through a matrix. */
export function settingOf(
  nominal: number,
  matrix: Matrix,
): Required<Pick<TextStyle, "size" | "turn" | "slant">> {
  const { 0: a, 1: b, 2: c, 3: d } = matrix;
  const size = Math.abs((nominal * (a * d - b * c)) / (Math.sqrt(a * a + b * b) || 1));
  const sign = nominal < 0 ? -1 : 1;
  const turn = turnOf(sign * a, sign * b);
  const slant = Math.round((Math.atan(turn % 2 === 0 ? b / a : -a / b) * 180) / Math.PI);
  return { size: Math.round(size * 100) / 100, turn, slant: Math.abs(slant) > SKEW ? slant : 0 };
}

/** Where a glyph's baseline starts, and how far it runs the way of its `turn`. */
export function baselineOf(glyph: Glyph): { x: number; y: number; length: number } {
  const { left, top, right, bottom, style } = glyph;
  const descent = DESCENT * style.size;
  if (style.turn === 0) return { x: left, y: bottom - descent, length: right - left };
  if (style.turn === 1) return { x: left + descent, y: top, length: bottom - top };
  if (style.turn === 2) return { x: right, y: top + descent, length: right - left };
  return { x: right - descent, y: bottom, length: bottom - top };
}

/** Whether a character code is a space or a line break. */
export function isSpace(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || code === 0x0d || code === 0x0a || code === 0x09;
  return code === 0xa0 || code === 0x3000 || code === 0x202f || (code >= 0x2000 && code <= 0x200a);
}

/** Gives their height to glyphs that are so far only stretches of their baselines. */
export function raiseGlyphs(glyphs: Glyph[]): Glyph[] {
  mendSizes(glyphs);
  glyphs.forEach(raise);
  return glyphs;
}

function turnOf(x: number, y: number): Turn {
  if (Math.abs(x) >= Math.abs(y)) return x >= 0 ? 0 : 2;
  return y > 0 ? 1 : 3;
}

/** A Type 3 font has a scale of its own, so its size is told from its advances. */
function mendSizes(glyphs: readonly Glyph[]): void {
  const nameless = glyphs.filter(({ style }) => style.font[0] === "#" || style.size < 2);
  for (const [style, set] of groupBy(nameless, (glyph) => glyph.style)) {
    const advance = median(set.map((glyph) => (width(glyph) + height(glyph)) / glyph.text.length));
    const plausible = advance < style.size * WIDEST_ADVANCE && advance > style.size / 10;
    if (!plausible) style.size = Math.max(1, Math.round(advance / USUAL_ADVANCE));
  }
}

function raise(glyph: Glyph): void {
  const { size, turn } = glyph.style;
  const before = size * (turn === 0 || turn === 3 ? ASCENT : DESCENT);
  const after = size * (ASCENT + DESCENT) - before;
  if (turn % 2 === 0) {
    glyph.top -= before;
    glyph.bottom += after;
  } else {
    glyph.left -= before;
    glyph.right += after;
  }
}
