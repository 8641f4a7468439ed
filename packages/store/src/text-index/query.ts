import { isPair, isUnspaced, standsAlone, termsOf, wordsOf } from "./terms.js";

/** A term of a question. */
export interface QueryTerm {
  term: string;
  /** How much it counts, apart from its rarity. */
  weight: number;
  /** Whether it only shapes the question, as "what" and "the" do, and says nothing of its subject. */
  isFiller: boolean;
}

/** A question, analysed. Nothing in it is an operator. */
export interface Query {
  words: string[];
  /** Each term once. */
  terms: QueryTerm[];
  /** The words of each quoted phrase, with spaces between. */
  quoted: string[];
}

/** The rest of a longer query is not searched for, which bounds the work. */
const MOST_CHARACTERS = 10_000;
const MOST_WORDS = 256;

/** Question words are rare in documents, so rarity alone would take them for the subject. */
const FILLERS = new Set([
  ...wordsOf(`a an the and or but if of to in on at by for from with as into about than that this these those there
    is are was were be been am do does did has have had can could should would i me my we our you your he his she her
    it its they their them what which who whom whose when where why how many much`),
  ...["什 么", "什 麼", "多 少", "哪 里", "哪 些", "哪 个", "如 何", "怎 么", "怎 样"],
  ..."什么麼哪谁誰吗嗎呢的了是",
]);
const FILLER_WEIGHT = 0.1;

/** A character of an unspaced script is in a term of its own and in two pairs, so each counts for less than a word. */
const UNSPACED_WEIGHT = 0.5;

const QUOTED = /["“”„«»「『]([^"“”„«»「」『』]+)["“”«»」』]/g;

/** Analyses a question as someone typed it. */
export function queryOf(typed: string): Query {
  const text = typed.slice(0, MOST_CHARACTERS);
  const words = wordsOf(text).slice(0, MOST_WORDS);
  const found = new Set<string>();
  words.forEach((word, at) => {
    const previous = words[at - 1];
    if (previous && isPair(previous, word)) found.add(`${previous} ${word}`);
    if (standsAlone(word)) found.add(word);
  });
  // "IT" and "WHO" are names, unless everything is in capitals.
  const names = new Set(/[a-z]/.test(text) ? termsOf(text.match(/\b[A-Z]{2,}\b/g)?.join(" ") ?? "") : []);
  const fills = (term: string) => FILLERS.has(term) && !names.has(term);
  const hasSubject = [...found].some((term) => !fills(term));
  const terms = [...found].map((term) => {
    const isFiller = hasSubject && fills(term);
    return {
      term,
      isFiller,
      weight: (isFiller ? FILLER_WEIGHT : 1) * (isUnspaced(term) ? UNSPACED_WEIGHT : 1),
    };
  });
  const quoted = Array.from(text.matchAll(QUOTED), ([, phrase = ""]) => wordsOf(phrase).join(" "));
  return { words, terms, quoted: [...new Set(quoted)].filter(Boolean).slice(0, MOST_WORDS) };
}
