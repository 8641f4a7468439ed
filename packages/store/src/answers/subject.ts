import type { Hit } from "../search/search.js";
import { analysisOfTexts } from "../text-index/analysis.js";
import { formsIn } from "../text-index/forms.js";
import { isForeignFunctionWord, languageOf, looksForeign } from "../text-index/language/detect.js";
import { spellingsOf } from "../text-index/language/spelling.js";
import type { TextLanguage } from "../text-index/language/stemmers.js";
import { type QueryTerm, queryOf } from "../text-index/query.js";
import { isUnspaced, wordsOf } from "../text-index/terms.js";

/** What a question is about: its terms, without those that only shape it. */
export interface Subject {
  /** The terms that count in a text of some language. */
  soughtIn(language: TextLanguage): readonly Sought[];
  /** The words that can be evidence. In an unspaced script each is a character. */
  words: ReadonlySet<string>;
  /** The pairs of neighbours that are terms. */
  pairs: ReadonlySet<string>;
  /** The language of the chunk that it is sought in, which a short sentence or a cell does not tell. */
  around?: TextLanguage;
}

/** A term, and the words and stems that stand for it. */
interface Sought {
  term: string;
  words: readonly string[];
  stems: readonly string[];
  /** Stems that stand for it only in a text that looks foreign. */
  doubtful: readonly string[];
}

/** Where all may be English, a shorter guess at a stem would take "corner" for "corn" and "statement" for "state". */
const SHORTEST_SAFE_GUESS = 6;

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
  // A question of nothing but function words has those for its subject.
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
  const isForeign = language !== "" || query.terms.some(({ spellings }) => spellings.some(looksForeign));
  const isSafe = (guess: string) => isForeign || guess.length >= SHORTEST_SAFE_GUESS;
  const sought: Partial<Record<TextLanguage, Sought[]>> = {};
  return {
    soughtIn(read) {
      sought[read] ??= terms
        .filter((term) => isBare || read === "" || !term.fillsIn(read))
        .map((term) => {
          const { stems, guesses } = formsIn(read, term, query);
          return {
            term: term.term,
            words: [term.term, ...term.respellings],
            stems: [...stems, ...guesses.filter(isSafe)],
            doubtful: guesses.filter((guess) => !isSafe(guess)),
          };
        });
      return sought[read];
    },
    words: new Set(words.map(({ term }) => term)),
    pairs: new Set(terms.map(({ term }) => term).filter((term) => term.includes(" "))),
  };
}

/** The subject as it is sought in the parts of one hit. */
export function subjectIn({ text, location }: Hit, subject: Subject): Subject {
  return { ...subject, around: languageOf(spellingsOf([...(location.headingPath ?? []), text].join("\n"))) };
}

/** The terms that pass a test, or all if none does. */
function ifAny(terms: QueryTerm[], passes: (term: QueryTerm) => boolean): QueryTerm[] {
  return terms.some(passes) ? terms.filter(passes) : terms;
}

/** The subject's terms that a text holds, in any of their forms. */
export function termsIn(text: string, subject: Subject): Set<string> {
  const analysis = analysisOfTexts({ body: text }, subject.around);
  const [inWords, inStems] = [holderOf(analysis.words), holderOf(analysis.stems)];
  const held = subject
    .soughtIn(analysis.language)
    .filter(
      ({ words, stems, doubtful }) =>
        words.some(inWords) ||
        stems.some(inStems) ||
        (doubtful.some(inStems) && spellingsOf(text).some(looksForeign)),
    );
  return new Set(held.map(({ term }) => term));
}

function holderOf(fields: readonly string[][]): (phrase: string) => boolean {
  const line = ` ${fields.map((field) => field.join(" ")).join(" ")} `;
  return (phrase) => line.includes(phrase) && line.includes(` ${phrase} `);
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
