import { centreX, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { least } from "../geometry/statistics.js";
import { RIGHT_TO_LEFT } from "../text/scripts.js";
import type { Glyph } from "./engine.js";

/** The point on the displayed page at which a space is drawn. */
export interface Space {
  x: number;
  y: number;
}

/** No space is wider than this many points. Where the next glyph is further off, the gap shows by itself. */
const WIDEST_SPACE = 30;
/** A space that leaves less room than this, in ems, only keeps two letters from joining. */
const NARROWEST_SPACE = 0.03;
/** A letter may reach this many ems over the space after it. A space that lies deeper belongs to other text. */
const OVERHANG = 0.2;

/**
 * In lines with right-to-left text, gives `afterSpace` to the glyph on the right of each space. The order in which
 * such glyphs come tells nothing, since files draw them either way and PDFium reorders them.
 */
export function placeSpaces(glyphs: readonly Glyph[], spaces: readonly Space[]): void {
  const backwards = glyphs.filter(({ text }) => text.charCodeAt(0) >= 0x590 && RIGHT_TO_LEFT.test(text));
  if (backwards.length === 0) return;
  const upright = glyphs.filter(({ style }) => style.turn === 0 && !style.slant);
  for (const glyph of [...upright, ...backwards]) glyph.afterSpace = false;
  const near = indexRects(upright.filter((glyph) => width(glyph) > 0 && !/^\p{Mn}+$/u.test(glyph.text)));
  for (const { x, y } of spaces) {
    const around = near({ left: x, top: y, right: x + WIDEST_SPACE, bottom: y });
    const next = least(around, (glyph) => (centreX(glyph) > x ? glyph.left : Infinity));
    if (!next || next.left - x < NARROWEST_SPACE * next.style.size) continue;
    const isCovered = around.some((glyph) => glyph.left < x && glyph.right > x + OVERHANG * glyph.style.size);
    if (!isCovered) next.afterSpace = true;
  }
}
