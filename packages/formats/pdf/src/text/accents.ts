import { changedGlyph, type Glyph, SPACING_ACCENTS } from "../engine/engine.js";
import { gather } from "../geometry/grouping.js";
import { centreX, centreY } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { least } from "../geometry/statistics.js";

/** The combining form of each of `SPACING_ACCENTS`. */
const COMBINING = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328";

/** Makes each accent that is drawn over a letter part of that letter, wherever it comes in the order of drawing. */
export function placeAccents(glyphs: readonly Glyph[]): readonly Glyph[] {
  const accents = glyphs.filter(({ text }) => text.length === 1 && SPACING_ACCENTS.includes(text));
  if (accents.length === 0) return glyphs;
  const near = indexRects(glyphs.filter(({ text }) => /^[\p{Lu}\p{Ll}]$/u.test(text)));
  const replaced = new Map<Glyph, Glyph[]>();
  for (const accent of accents) {
    const [x, y] = [centreX(accent), centreY(accent)];
    const beneath = near({ left: x, right: x, top: y, bottom: y });
    const letter = least(beneath, (glyph) => Math.abs(centreX(glyph) - x));
    if (!letter || replaced.has(letter)) continue;
    const text = (
      letter.text.replace("ı", "i") + COMBINING.charAt(SPACING_ACCENTS.indexOf(accent.text))
    ).normalize("NFC");
    replaced.set(accent, []).set(letter, [changedGlyph(letter, text)]);
  }
  return replaced.size === 0 ? glyphs : gather(glyphs, (glyph) => replaced.get(glyph) ?? [glyph]);
}
