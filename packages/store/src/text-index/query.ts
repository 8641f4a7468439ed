import { partWords } from "./analysis.js";
import { languageOf } from "./language/detect.js";
import { type Spelling, spellingsOf } from "./language/spelling.js";
import type { TextLanguage } from "./language/stemmers.js";
import { isKeyTerm, isPair, isUnspaced, standsAlone, wordsOf } from "./terms.js";

/** A term of a question. */
export interface QueryTerm {
  term: string;
  /** How the question writes it, if it is one word. */
  spellings: readonly Spelling[];
  /** Other words or phrases that may be the same: "pet care" for `PetCare`, and "petcare" for either word of "pet care". */
  respellings: readonly string[];
  /** Whether it only shapes a question in some language, as "what" and "the" do, and says nothing of its subject. */
  fillsIn(language: TextLanguage): boolean;
}

/** A question, analysed. Nothing in it is an operator. */
export interface Query {
  language: TextLanguage;
  words: string[];
  /** Each term once. */
  terms: QueryTerm[];
  /** The words of each quoted phrase, with spaces between. */
  quoted: string[];
  /** Likewise for each code that is written in several parts, such as `INV-2041` or `2024-03-15`. */
  codes: string[];
}

/** The rest of a longer query is not searched for, which bounds the work. */
const MOST_CHARACTERS = 10_000;
const MOST_WORDS = 256;

const CHINESE_FILLERS = new Set([
  ...["什 么", "什 麼", "多 少", "哪 里", "哪 些", "哪 个", "如 何", "怎 么", "怎 样"],
  ..."什么麼哪谁誰吗嗎呢的了是",
]);
/** Question words are rare in documents, so rarity alone would take them for the subject. */
const FILLER_WEIGHT = 0.1;

/** A character of an unspaced script is in a term of its own and in two pairs, so each counts for less than a word. */
const UNSPACED_WEIGHT = 0.5;

/** Shorter words join into others by chance, as "car" and "go" do. */
const SHORTEST_JOINED = 3;

const QUOTED = /["“”„«»「『]([^"“”„«»「」『』]+)["“”«»」』]/g;
const CODE = /(?<![a-z\d])[a-z\d]+(?:[-_/:][a-z\d]+)+/gi;

/** Analyses a question as someone typed it. */
export function queryOf(typed: string): Query {
  const text = typed.slice(0, MOST_CHARACTERS);
  const words = wordsOf(text).slice(0, MOST_WORDS);
  const spellings = spellingsOf(text).slice(0, MOST_WORDS);
  const found = new Set<string>();
  words.forEach((word, at) => {
    const previous = words[at - 1];
    if (previous && isPair(previous, word)) found.add(`${previous} ${word}`);
    if (standsAlone(word)) found.add(word);
  });

  const spelled = spellings.map((spelling, at) => ({
    spelling,
    word: wordsOf(spelling.written).join(" "),
    respellings: [
      partWords(spelling.parts).join(" "),
      joined(spellings[at - 1], spelling),
      joined(spelling, spellings[at + 1]),
    ],
  }));
  // "IT" and "WHO" are names, unless everything is in capitals, and so is the letter of "A-17".
  const names = new Set(text.match(/\p{Ll}/u.test(text) ? /\p{Lu}{2,}|\p{Lu}(?=-\d)/gu : /\p{Lu}+(?=-\d)/gu));
  const terms = [...found].map((term): QueryTerm => {
    const own = spelled.filter(({ word }) => word === term);
    // "in 1990" tells no more than its number does.
    const deciding = isKeyTerm(term) ? spelled.filter(({ word }) => term.startsWith(`${word} `)) : own;
    const fills = ({ written, script, functionIn }: Spelling, language: TextLanguage) =>
      functionIn.includes(script ?? (language || "en")) && !names.has(written);
    return {
      term,
      spellings: own.map(({ spelling }) => spelling),
      respellings: [...new Set(own.flatMap(({ respellings }) => respellings))].filter(Boolean),
      fillsIn: (language) =>
        CHINESE_FILLERS.has(term) ||
        (deciding.length > 0 && deciding.every(({ spelling }) => fills(spelling, language))),
    };
  });

  const phrases = (all: readonly string[]) =>
    [...new Set(all.map((phrase) => wordsOf(phrase).join(" ")))].filter(Boolean).slice(0, MOST_WORDS);
  return {
    language: languageOf(spellings),
    words,
    terms,
    quoted: phrases(Array.from(text.matchAll(QUOTED), ([, phrase = ""]) => phrase)),
    codes: phrases((text.match(CODE) ?? []).filter((code) => /\d/.test(code))),
  };
}

function joined(first: Spelling | undefined, second: Spelling | undefined): string {
  const joins = (spelling?: Spelling) =>
    spelling?.isLatin && spelling.folded.length >= SHORTEST_JOINED && !spelling.functionIn.includes("en");
  return joins(first) && joins(second) ? wordsOf(`${first?.folded}${second?.folded}`).join(" ") : "";
}

/**
 * How much a term counts in a text of some language, apart from its rarity. The text decides what is a function word,
 * so "die" counts in English and not in German.
 */
export function weightIn(language: TextLanguage, term: QueryTerm, query: Query): number {
  const fills =
    term.fillsIn(language || query.language) ||
    (language !== "en" && query.language !== "" && term.fillsIn(query.language));
  return (fills ? FILLER_WEIGHT : 1) * (isUnspaced(term.term) ? UNSPACED_WEIGHT : 1);
}
