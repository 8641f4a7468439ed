import { changedGlyph, type Glyph } from "../engine/engine.js";
import { gather, runsOf } from "../geometry/grouping.js";
import { bounds, isLevel, overlapX, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { least } from "../geometry/statistics.js";

const KANA = /^[ぁ-ヿ]+$/;
const KANJI = /[々\u3400-\u9fff\uf900-\ufaff]$/;
/** A reading is set at about half the size of its word, and at most this part of it. */
const RUBY_SIZE = 0.65;
/** It stands within this many of its own ems of the word. */
const RUBY_GAP = 0.7;
/** A short reading is spread over its word, with gaps of up to this many ems. */
const RUBY_SPREAD = 1.5;
/** A long one hangs over the characters beside its word, by less than this part of them. */
const OVERHANG = 0.3;

/**
 * Puts the small kana that give a word's reading in brackets after that word, as plain text writes them. As lines of
 * their own they would cut their paragraph in pieces. The glyphs run to the right.
 */
export function withRubyInline(glyphs: Glyph[]): Glyph[] {
  const isKana = ({ text }: Glyph) => text.charCodeAt(0) >= 0x3041 && KANA.test(text);
  if (!glyphs.some(isKana)) return glyphs;
  const near = indexRects(glyphs.filter(({ text }) => KANJI.test(text)));
  const replaced = new Map<Glyph, Glyph[]>();
  const goesOn = (a: Glyph, b: Glyph) =>
    a.style.size === b.style.size &&
    isLevel(a, b) &&
    b.left > a.left &&
    b.left - a.right < a.style.size * RUBY_SPREAD;
  for (const reading of runsOf(glyphs, goesOn).filter((run) => run.every(isKana))) {
    const { size } = reading[0].style;
    const box = bounds(reading);
    const word = near({ ...box, top: box.bottom, bottom: box.bottom + RUBY_GAP * size }).filter(
      (kanji) =>
        size <= kanji.style.size * RUBY_SIZE &&
        kanji.top > box.top &&
        overlapX(kanji, box) > width(kanji) * OVERHANG,
    );
    const last = least(word, (kanji) => -kanji.right);
    if (!last || replaced.has(last)) continue;
    for (const glyph of reading) replaced.set(glyph, []);
    replaced.set(last, [changedGlyph(last, `${last.text}（${reading.map(({ text }) => text).join("")}）`)]);
  }
  return replaced.size === 0 ? glyphs : gather(glyphs, (glyph) => replaced.get(glyph) ?? [glyph]);
}
