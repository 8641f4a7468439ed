import type { Field } from "../engine/engine.js";
import { gather, runsOf } from "../geometry/grouping.js";
import { centreX, grow, holds, isLevel, overlapX, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { type Line, lineOf } from "../text/lines.js";
import { changedWord, type Word } from "../text/words.js";

/** The rule that is typed for an answer to be written on. */
const BLANK = /(_{2,}|[.…]{4,}|…{2,})/;
/** The box or circle that is printed under a tick. Symbol fonts give many of theirs as a bullet. */
const PRINTED_BOX = /^[☐□❏❑❒▢◻○◯•]$/;
/** A printed box lies within this many points of the field that covers it. */
const BOX_DRIFT = 2;

/** The lines without the blanks and boxes that fields cover, and cut in two wherever a field stands inside one. */
export function partAtFields(lines: readonly Line[], fields: readonly Field[]): Line[] {
  const near = indexRects(fields);
  return gather(lines, (line) => {
    const over = near(line).filter((field) => isLevel(field, line));
    if (over.length === 0) return [line];
    const words = gather(line.words, partAtBlanks).filter(
      (word) => !over.some((field) => covers(field, word)),
    );
    const isParted = (a: Word, b: Word) =>
      over.some(
        (field) => (centreX(field) - centreX(a)) * (centreX(field) - centreX(b)) < 0 && !holds(field, a),
      );
    const parts = runsOf(words, (a, b) => !isParted(a, b));
    const isWhole = parts.length === 1 && words.length === line.words.length;
    return isWhole && words.every((word, at) => word === line.words[at]) ? [line] : parts.map(lineOf);
  });
}

function covers(field: Field, word: Word): boolean {
  if (field.kind === "tick") return PRINTED_BOX.test(word.text) && holds(grow(field, BOX_DRIFT), word);
  return BLANK.test(word.text) && overlapX(field, word) > Math.min(width(field), width(word)) / 2;
}

/** `Name:______` is one word. Its parts are placed as if all its characters were of one width. */
function partAtBlanks(word: Word): Word[] {
  const texts = word.text.split(BLANK).filter(Boolean);
  if (texts.length < 2 || word.drawn) return [word];
  const advance = width(word) / word.text.length;
  let { left } = word;
  return texts.map((text, at) => {
    const place = { left, right: left + text.length * advance };
    left = place.right;
    return changedWord(word, { ...place, text, afterSpace: at === 0 && word.afterSpace });
  });
}
