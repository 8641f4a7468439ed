import { analysisOfTexts } from "../text-index/analysis.js";
import { formsIn } from "../text-index/forms.js";
import { isForeignFunctionWord } from "../text-index/language/detect.js";
import { type Query, type QueryTerm, queryOf } from "../text-index/query.js";
import { countersIn, storedWords } from "../text-index/stored-words.js";
import { isUnspaced, wordsOf } from "../text-index/terms.js";

/** What a question is about: its terms, without those that only shape it. */
export interface Subject {
  query: Query;
  terms: readonly QueryTerm[];
  /** Whether the question has nothing but function words, which are then its subject. */
  isBare: boolean;
  /** The words that can be evidence. In an unspaced script each is a character. */
  words: ReadonlySet<string>;
  /** The pairs of neighbours that are terms. */
  pairs: ReadonlySet<string>;
}

/** Words of asking, and common words that a search may rank by but that are no sign of an answer. */
const ASIDES = new Set(
  wordsOf(`please tell explain describe summarise summarize show give find know want need get say says said
    not no any all some so also just then will shall must may might being us him one other such more most very
    up out over after before during between long often kind 请 請 问 問 吧 啊 在 有 和 我 你 们 們 这 這 那 几 幾`),
);

/** The subject of a question, in the terms of the full-text index. */
export function subjectOf(question: string): Subject {
  const query = queryOf(question);
  const { language } = query;
  const fillers = query.terms.filter((term) => term.fillsIn(language));
  const isBare = fillers.length === query.terms.length;
  const all = query.terms.filter((term) => isBare || !fillers.includes(term));
  const ofFillers = new Set(fillers.flatMap(({ term }) => (isUnspaced(term) ? term.split(" ") : [])));
  // "May" and "US" are names inside a sentence.
  const names = new Set(wordsOf(question.match(/(?<=[a-z,] )[A-Z]\w+/g)?.join(" ") ?? ""));
  const isAside = (word: string) =>
    (language === "" || language === "en") && ASIDES.has(word) && !names.has(word);
  const terms = ifAny(all, ({ term }) =>
    term.split(" ").some((word) => !ofFillers.has(word) && !isAside(word)),
  );
  // "Der Vertrag" is too short to tell its language, and "der" is still no evidence.
  const words = ifAny(
    terms.filter(({ term }) => !term.includes(" ")),
    ({ spellings }) => language !== "" || !spellings.some(isForeignFunctionWord),
  );
  return {
    query,
    terms,
    isBare,
    words: new Set(words.map(({ term }) => term)),
    pairs: new Set(terms.map(({ term }) => term).filter((term) => term.includes(" "))),
  };
}

/** The terms that pass a test, or all if none does. */
function ifAny(terms: QueryTerm[], passes: (term: QueryTerm) => boolean): QueryTerm[] {
  return terms.some(passes) ? terms.filter(passes) : terms;
}

/** The subject's terms that a text holds, in any form that a search would find. */
export function termsIn(text: string, { query, terms, isBare }: Subject): Set<string> {
  const analysis = analysisOfTexts({ body: text });
  const { language } = analysis;
  const count = countersIn(storedWords(analysis), [1, 1, 1, 1]);
  const holds = (term: QueryTerm) => {
    if (!isBare && language !== "" && term.fillsIn(language)) return false;
    const { stems, guesses } = formsIn(language, term, query);
    return (
      [term.term, ...term.respellings].some((phrase) => count.words(phrase) > 0) ||
      [...stems, ...guesses].some((stem) => count.stems(stem) > 0)
    );
  };
  return new Set(terms.filter(holds).map(({ term }) => term));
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
