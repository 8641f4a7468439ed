import { ABBREVIATION, SENTENCE_ENDS } from "../language/sentence-ends.js";
import { RANK } from "./unit.js";

/** A position at which text may be cut. */
export interface Boundary {
  at: number;
  rank: number;
}

const SENTENCE_END = new RegExp(String.raw`\n[ \t\n]*|${SENTENCE_ENDS.cut}`, "g");
const ENDS_SENTENCE = new RegExp(SENTENCE_ENDS.line);
const ENDS_ABBREVIATED = new RegExp(ABBREVIATION, "u");
const WORD_END = /\s+|[，、；：]/g;
const CHARACTER =
  /\p{RI}\p{RI}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u{1160}-\u{11ff}]|\u200d.?)*/gsu;

/** The starts of the sentences and lines after the first. In `code`, every line is as good as another. */
export function* sentenceStarts(text: string, code: boolean): Iterable<Boundary> {
  for (const match of text.matchAll(code ? /\n[ \t\n]*/g : SENTENCE_END)) {
    const end = match.index + match[0].length;
    if (end === text.length || match.index === 0) continue;
    const next = text.charAt(end);
    const goesOn = /\p{Ll}/u.test(next);
    const before = text.slice(Math.max(0, match.index - 8), match.index);
    if (match[0].startsWith("\n")) {
      const at = match.index + match[0].lastIndexOf("\n") + 1;
      const isBlank = at > match.index + 1;
      if (code) yield { at, rank: isBlank ? RANK.line : RANK.sentence };
      else if (isBlank || (!goesOn && ENDS_SENTENCE.test(before))) yield { at, rank: RANK.line };
      else yield { at, rank: /\p{L}/u.test(next) ? RANK.wrap : RANK.line };
    } else if (!goesOn && next !== "\n" && !(match[0].startsWith(".") && ENDS_ABBREVIATED.test(before))) {
      yield { at: end, rank: RANK.sentence };
    }
  }
}

/** The starts of the words after the first. */
export function* wordStarts(text: string): Iterable<Boundary> {
  for (const match of text.matchAll(WORD_END)) {
    const at = match.index + match[0].length;
    if (match.index === 0 || at === text.length) continue;
    const mark = text.charAt(match.index - 1) + match[0].charAt(0);
    yield {
      at,
      rank: /[;:]\s|[；：]/.test(mark) ? RANK.clause : /,\s|[，、]/.test(mark) ? RANK.phrase : RANK.word,
    };
  }
}

/** Positions about `step` apart that lie between characters as a reader sees them, never inside an emoji or accent. */
export function* characterStarts(text: string, step: number): Iterable<Boundary> {
  if (!/[^\x20-\x7e]/.test(text)) {
    for (let at = step; at < text.length; at += step) yield { at, rank: RANK.character };
    return;
  }
  let last = 0;
  for (const { index: at } of text.matchAll(CHARACTER)) {
    if (at - last < step) continue;
    last = at;
    yield { at, rank: RANK.character };
  }
}
