import { formsIn } from "./forms.js";
import type { TextLanguage } from "./language/stemmers.js";
import { type Query, weightIn } from "./query.js";
import type { Sample } from "./sample.js";
import { type Counter, countersIn, fieldWeights, type StoredAnalysis } from "./stored-words.js";
import { isPair } from "./terms.js";

/** BM25's usual `k1`: how soon more of the same word stops counting. */
const SATURATION = 1.2;

/** The share of a word's worth that only its exact form earns, and not another with the same stem. */
const EXACT_SHARE = 0.2;
/** The share that is earned by a form that only may be the word: a guessed stem, or the word joined or parted. */
export const LOOSE_SHARE = 0.7;

/** Two words side by side as in the query add this share of the lesser one's worth. */
const NEIGHBOUR_SHARE = 0.3;
/** The whole query, word for word, adds this share of what its terms are worth. */
const VERBATIM_SHARE = 0.5;

/** BM25's inverse document frequency, in the form that is always positive. */
export function rarityOf(chunksWithTerm: number, chunks: number): number {
  return Math.log(1 + (Math.max(chunks - chunksWithTerm, 0) + 0.5) / (chunksWithTerm + 0.5));
}

/** BM25's gain for a count: 1 for one, and never more than `SATURATION + 1`. */
export function gainOf(count: number): number {
  return (count * (SATURATION + 1)) / (count + SATURATION);
}

/** Gives a function that scores a chunk's stored words. */
export function scorerOf(
  query: Query,
  rarities: ReadonlyMap<string, number>,
  { chunks, averageLength }: Sample,
): (stored: StoredAnalysis) => number {
  const readings = new Map<TextLanguage, ReturnType<typeof readingOf>>();
  const whole = query.words.join(" ");
  // A code counts as one more word that is rare, since its parts may each be common.
  const codeWorth = rarityOf(1, chunks);
  const most = [...rarities.values()].reduce((sum, rarity) => sum + rarity, codeWorth * query.codes.length);
  // More than a chunk can get in every other way.
  const quoteBonus = most * (gainOf(Number.MAX_SAFE_INTEGER) + VERBATIM_SHARE + NEIGHBOUR_SHARE * 2);

  return ({ language, length, words }) => {
    const reading = readings.get(language) ?? readingOf(query, rarities, language);
    readings.set(language, reading);
    const count = countersIn(words, fieldWeights(length, averageLength));
    const found = new Set<string>();
    let score = 0;
    for (const { term, worth, stems, guesses, respellings } of reading.terms.values()) {
      const exact = count.words(term);
      const sure = Math.max(exact, mostOf(stems, count.stems));
      const loose = Math.max(mostOf(guesses, count.stems), mostOf(respellings, count.words));
      if (sure > 0) found.add(term);
      const gain = EXACT_SHARE * gainOf(exact) + (1 - EXACT_SHARE) * gainOf(sure);
      score += worth * Math.max(gain, LOOSE_SHARE * gainOf(loose));
    }
    for (const { before, second, phrase, stemmed, worth } of reading.neighbours)
      if (found.has(before) && found.has(second))
        score += worth * gainOf(Math.max(count.words(phrase), mostOf(stemmed, count.stems)));
    if (query.words.length > 1 && found.size === reading.terms.size && count.said(whole) > 0)
      score += reading.total * VERBATIM_SHARE;
    for (const code of query.codes) if (count.said(code) > 0) score += codeWorth;
    for (const phrase of query.quoted) if (count.words(phrase) > 0) score += quoteBonus;
    return score;
  };
}

const mostOf = (phrases: readonly string[], count: Counter) =>
  phrases.reduce((most, phrase) => Math.max(most, count(phrase)), 0);

/** The query as it reads in one language. A worth is a term's weight times its rarity. */
function readingOf(query: Query, rarities: ReadonlyMap<string, number>, language: TextLanguage) {
  const terms = new Map(
    query.terms.map((term) => {
      const worth = weightIn(language, term, query) * (rarities.get(term.term) ?? 0);
      return [term.term, { ...term, ...formsIn(language, term, query), worth }];
    }),
  );
  const { words } = query;
  const neighbours = words.slice(1).flatMap((second, at) => {
    const first = words[at] ?? "";
    if (isPair(first, second)) return [];
    // The later part of a number has its worth as a pair.
    const before = terms.has(first) ? first : `${words[at - 1]} ${first}`;
    const [left, right] = [terms.get(before), terms.get(second)];
    const worth = NEIGHBOUR_SHARE * Math.min(left?.worth ?? 0, right?.worth ?? 0);
    const stemmed = left?.stems[0] && right?.stems[0] ? [`${left.stems[0]} ${right.stems[0]}`] : [];
    return [{ before, second, phrase: `${first} ${second}`, stemmed, worth }];
  });
  return { terms, neighbours, total: [...terms.values()].reduce((sum, { worth }) => sum + worth, 0) };
}
