import { queryOf } from "../text-index/query.js";
import { isUnspaced, wordsOf } from "../text-index/terms.js";

/** What a question is about: its terms, without those that only shape it. */
export interface Subject {
  /** The words that are terms. In an unspaced script each is a character. */
  words: ReadonlySet<string>;
  /** The pairs of neighbours that are terms. */
  pairs: ReadonlySet<string>;
  /** The first words of those pairs. */
  pairStarts: ReadonlySet<string>;
}

/** Words of asking, and common words that a search may rank by but that are no sign of an answer. */
const ASIDES = new Set(
  wordsOf(`please tell explain describe summarise summarize show give find know want need get say says said
    not no any all some so also just then will shall must may might being us him one other such more most very
    up out over after before during between long often kind 请 請 问 問 吧 啊 在 有 和 我 你 们 們 这 這 那 几 幾`),
);

/** The subject of a question, in the terms of the full-text index. */
export function subjectOf(question: string): Subject {
  const terms = queryOf(question).terms;
  const ofFillers = new Set(terms.filter(({ isFiller }) => isFiller).flatMap(({ term }) => term.split(" ")));
  const all = terms.filter(({ isFiller }) => !isFiller).map(({ term }) => term);
  // "May" and "US" are names inside a sentence.
  const names = new Set(wordsOf(question.match(/(?<=[a-z,] )[A-Z]\w+/g)?.join(" ") ?? ""));
  const tells = (word: string) => !ofFillers.has(word) && (!ASIDES.has(word) || names.has(word));
  const telling = all.filter((term) => term.split(" ").some(tells));
  const kept = telling.length > 0 ? telling : all;
  const pairs = kept.filter((term) => term.includes(" "));
  return {
    words: new Set(kept.filter((term) => !term.includes(" "))),
    pairs: new Set(pairs),
    pairStarts: new Set(pairs.map((pair) => pair.slice(0, pair.indexOf(" ")))),
  };
}

/** The subject's terms that a text holds. */
export function termsIn(text: string, { words, pairs, pairStarts }: Subject): Set<string> {
  const found = new Set<string>();
  let previous = "";
  for (const word of wordsOf(text)) {
    if (words.has(word)) found.add(word);
    if (pairStarts.has(previous) && pairs.has(`${previous} ${word}`)) found.add(`${previous} ${word}`);
    previous = word;
  }
  return found;
}

/** A character of an unspaced script is about half a word, and out of its pair it is often part of another word. */
const WORDS_WORTH = { spaced: 1, pairedCharacter: 0.5, loneCharacter: 0.15 };

/** How many words' worth of the subject the terms are. */
export function worthOf(terms: ReadonlySet<string>, subject: Subject): number {
  const paired = new Set(
    [...subject.pairs].filter((pair) => terms.has(pair)).flatMap((pair) => pair.split(" ")),
  );
  // A short question may be all words of one character, which no pair can show.
  const isWhole = [...subject.words].every((word) => terms.has(word));
  let worth = 0;
  for (const word of subject.words) {
    if (!terms.has(word)) continue;
    if (!isUnspaced(word)) worth += WORDS_WORTH.spaced;
    else worth += isWhole || paired.has(word) ? WORDS_WORTH.pairedCharacter : WORDS_WORTH.loneCharacter;
  }
  return worth;
}
