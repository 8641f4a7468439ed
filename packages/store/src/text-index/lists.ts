import { formsIn } from "./forms.js";
import type { TextLanguage } from "./language/stemmers.js";
import type { Query, QueryTerm } from "./query.js";
import type { Sample } from "./sample.js";
import { gainOf, LOOSE_SHARE } from "./score.js";
import { LEVELS, stemToken, tokenOf } from "./tokens.js";

/** The chunks that reach a level for a term, in any of its forms. */
export interface List {
  term: string;
  level: number;
  /** Whether these forms only may be the term. */
  isLoose: boolean;
  /** What being on the list adds, for a term of worth 1. */
  gain: number;
  /** A chunk is on the list if it has all the tokens of one of these. */
  sets: number[][];
  /** The estimated number of chunks, and of the entries that must be read to find them. */
  chunks: number;
  entries: number;
  /** The token that lists most of them. */
  commonest: number;
}

/** What a level adds to the one below, taking a count a third above the level's least as usual for it. */
const LEVEL_GAINS = LEVELS.map((least) => gainOf(Math.max(1, (least * 4) / 3))).map(
  (gain, level, gains) => gain - (gains[level - 1] ?? 0),
);

/** A term's lists in a store that has chunks in these languages. The loose one, if there is one, is last. */
export function listsOf(
  term: QueryTerm,
  query: Query,
  languages: readonly TextLanguage[],
  sample: Sample,
): List[] {
  const forms = languages.map((language) => ({ language, ...formsIn(language, term, query) }));
  const stemsAt = (level: number, kind: "stems" | "guesses") => [
    ...new Set(forms.flatMap((each) => each[kind].map((stem) => stemToken(stem, each.language, level)))),
  ];
  const sizeOf = (tokens: readonly number[]) => Math.min(...tokens.map(sample.chunksWith));

  const lists = LEVEL_GAINS.map((gain, level): List => {
    const word = tokenOf(term.term, level);
    const stems = stemsAt(level, "stems");
    const ofWord = sample.chunksWith(word);
    const ofStems = stems.reduce((sum, token) => sum + sample.chunksWith(token), 0);
    const tokens = [word, ...stems];
    return {
      term: term.term,
      level,
      isLoose: false,
      gain,
      sets: tokens.map((token) => [token]),
      // A chunk with the word has its stem too.
      chunks: Math.max(ofWord, ofStems),
      entries: ofWord + ofStems,
      commonest: tokens.reduce((best, token) =>
        sample.chunksWith(token) > sample.chunksWith(best) ? token : best,
      ),
    };
  });

  const sets = [
    ...stemsAt(0, "guesses").map((token) => [token]),
    ...term.respellings.map((phrase) => phrase.split(" ").map((word) => tokenOf(word, 0))),
  ];
  const commonest = sets[0]?.[0];
  if (commonest === undefined) return lists;
  const sizes = sets.map(sizeOf);
  const [chunks, entries] = [Math.max(...sizes), sizes.reduce((sum, size) => sum + size)];
  return [
    ...lists,
    { term: term.term, level: 0, isLoose: true, gain: LOOSE_SHARE, sets, chunks, entries, commonest },
  ];
}
