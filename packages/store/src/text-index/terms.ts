import { UNSPACED_SCRIPTS } from "@citable/core/internal";
import { stem } from "porter2";
import { fold } from "./fold.js";

// What this file and fold.ts give is stored. A change to it needs a migration that indexes every chunk again.

const UNSPACED = UNSPACED_SCRIPTS.indexTerms;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");

/** A longer run, such as encoded data, is cut into words of this length. A SHA-256 in hex fits. */
const LONGEST_WORD = 64;
const SPACED = `[[\\p{L}\\p{N}]--[${UNSPACED}]]`;
const wordPattern = (start: string, rest: string) =>
  `(?<=\\d)\\.\\d{1,${LONGEST_WORD}}|${start}${rest}{0,${LONGEST_WORD - 1}}`;
const WORD = new RegExp(`${wordPattern(SPACED, `[${SPACED}\\p{M}]`)}|[\\p{L}\\p{N}]\\p{M}{0,4}`, "gv");
/** The same for text without other letters, and several times as fast. */
const ASCII_WORD = new RegExp(wordPattern("[a-z\\d]", "[a-z\\d]"), "g");
const BEYOND_ASCII_WORDS = /[^\0-\x7f\u2000-\u206f]/;

/** A comma between thousands, and a possessive. */
const SILENT = /,(?<=\d,)(?=\d{3}(?!\d))|'s(?<=[a-z\d]'s)(?![a-z\d])/g;

const CACHED_STEMS = 100_000;
const stems = new Map<string, string>();

/**
 * The words of a text in order, folded and without English endings. In an unspaced script each character is a word, and so is each
 * part of a number from a point on: `3.1` is `3` and `.1`.
 */
export function wordsOf(text: string): string[] {
  const folded = fold(text).replace(SILENT, "");
  return (folded.match(BEYOND_ASCII_WORDS.test(folded) ? WORD : ASCII_WORD) ?? []).map(stemOf);
}

/** What a text is found by: its words, and the pairs of them that may be one word, with a space between. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  let previous = "";
  for (const word of wordsOf(text)) {
    if (isPair(previous, word)) terms.push(`${previous} ${word}`);
    if (standsAlone(word)) terms.push(word);
    previous = word;
  }
  return terms;
}

/** Whether two neighbours are also a term together. */
export function isPair(first: string, second: string): boolean {
  return !standsAlone(second) || isKey(first, second) || (isUnspaced(second) && isUnspaced(first));
}

/** Whether a word and a number name one thing, as "Room 12" does. Each alone may be in every part of a table. */
export function isKey(first: string, second: string): boolean {
  return second >= "0" && second < ":" && first >= "a" && !isUnspaced(first);
}

/** Whether a term is such a word and number. */
export function isKeyTerm(term: string): boolean {
  const [first = "", second = ""] = term.split(" ");
  return isKey(first, second);
}

/** Whether a word is a term by itself, as all are but the later parts of a number. */
export function standsAlone(word: string): boolean {
  return word[0] !== ".";
}

/** Whether a word is one character of an unspaced script. */
export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) >= 0xe00 && STARTS_UNSPACED.test(word);
}

function stemOf(word: string): string {
  if (word.length <= 2) return word;
  let found = stems.get(word);
  if (found === undefined) {
    if (stems.size >= CACHED_STEMS) stems.clear();
    // A copy, since a slice would keep the whole text in memory.
    const copy = Buffer.from(word).toString();
    found = /^[a-z]+$/.test(copy) ? stem(copy) : copy;
    stems.set(copy, found);
  }
  return found;
}
