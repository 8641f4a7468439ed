import { changedGlyph, type Glyph } from "../engine/engine.js";
import { isLevel } from "../geometry/rect.js";
import { BRAHMIC } from "./scripts.js";

/** A mark is drawn from the end of its letter, which may be this many ems into the next one. */
const MARK_REACH = 0.15;
/** A mark comes at most this many letters late. */
const LONGEST_PIECE = 200;

/** Joins the vowel signs and tone marks of Indic and Southeast Asian scripts to the letters that carry them. */
export function joinMarks(glyphs: readonly Glyph[]): readonly Glyph[] {
  if (!glyphs.some(isMark)) return glyphs;
  const joined: Glyph[] = [];
  for (const glyph of glyphs) {
    const at = isMark(glyph) ? carrierOf(glyph, joined) : -1;
    const letter = joined[at];
    if (!letter) joined.push(glyph);
    else {
      const right = Math.max(letter.right, glyph.right);
      joined[at] = Object.assign(changedGlyph(letter, letter.text + glyph.text), { right });
    }
  }
  return joined;
}

function isMark({ text }: Glyph): boolean {
  return text.charCodeAt(0) >= 0x900 && BRAHMIC.test(text) && /^\p{Mn}/u.test(text);
}

/** Mostly the last letter. But PDFium sorts the pieces of a line by their origins, and may put a mark after the next. */
function carrierOf(mark: Glyph, letters: readonly Glyph[]): number {
  const { size } = mark.style;
  const x = mark.left - MARK_REACH * size;
  for (let at = letters.length - 1; at >= Math.max(0, letters.length - LONGEST_PIECE); at--) {
    const letter = letters[at] as Glyph;
    if (!isLevel(letter, mark)) break;
    if (letter.left < x) return x < letter.right + size / 2 ? at : -1;
  }
  return -1;
}
