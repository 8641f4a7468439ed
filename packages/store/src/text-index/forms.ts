import { stemsOf } from "./language/spelling.js";
import type { TextLanguage } from "./language/stemmers.js";
import type { Query, QueryTerm } from "./query.js";

/** The stems that stand for a term in a text. */
export interface Forms {
  stems: readonly string[];
  /** Those that only may, since the text does not tell its language. */
  guesses: readonly string[];
}

/** A shorter guess would join "care" to "car". */
const SHORTEST_BLIND_GUESS = 4;

/** A query is read in the language of each text that it is compared with, so it need not tell its own. */
export function formsIn(language: TextLanguage, { spellings }: QueryTerm, query: Query): Forms {
  const stemsIn = (read: TextLanguage) => [
    ...new Set(spellings.flatMap((spelling) => stemsOf(spelling, read))),
  ];
  const read = language || query.language;
  const isSure = read !== "" || spellings[0]?.script !== undefined;
  const stems = isSure ? stemsIn(read) : [];
  // A stemmer may cut a word that is itself the stem of its other forms, as Dutch "fiets" is of "fietsen".
  if (stems.length > 0) for (const { folded } of spellings) if (!stems.includes(folded)) stems.push(folded);
  const guesses = language === "" && read !== "en" ? stemsIn("") : [];
  return {
    stems,
    guesses: guesses.filter((stem) => stem.length >= SHORTEST_BLIND_GUESS && !stems.includes(stem)),
  };
}
