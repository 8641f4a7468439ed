import type { Query } from "./query.js";
import { counterIn, textWeight } from "./stored-words.js";
import { isPair } from "./terms.js";

/** BM25's usual `k1`: how soon more of the same word stops counting. */
const SATURATION = 1.2;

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

/** Gives a function that scores a chunk's stored words. `worths` has each term's weight times its rarity. */
export function scorerOf(
  { words, quoted }: Query,
  worths: ReadonlyMap<string, number>,
  averageLength: number,
): (stored: string, length: number) => number {
  const total = [...worths.values()].reduce((sum, worth) => sum + worth, 0);
  const neighbours = words.slice(1).flatMap((second, at) => {
    const first = words[at] ?? "";
    if (isPair(first, second)) return [];
    // The later part of a number has its worth as a pair.
    const before = worths.has(first) ? first : `${words[at - 1]} ${first}`;
    const worth = NEIGHBOUR_SHARE * Math.min(worths.get(before) ?? 0, worths.get(second) ?? 0);
    return [{ before, second, phrase: `${first} ${second}`, worth }];
  });
  const whole = words.join(" ");
  // More than a chunk can get in every other way.
  const quoteBonus = total * (gainOf(Number.MAX_SAFE_INTEGER) + VERBATIM_SHARE + NEIGHBOUR_SHARE * 2);

  return (stored, length) => {
    const count = counterIn(stored, textWeight(length, averageLength));
    const found = new Set<string>();
    let score = 0;
    for (const [term, worth] of worths) {
      const times = count(term);
      if (times > 0) found.add(term);
      score += worth * gainOf(times);
    }
    for (const { before, second, phrase, worth } of neighbours)
      if (found.has(before) && found.has(second)) score += worth * gainOf(count(phrase));
    if (words.length > 1 && found.size === worths.size && count(whole) > 0) score += total * VERBATIM_SHARE;
    for (const phrase of quoted) if (count(phrase) > 0) score += quoteBonus;
    return score;
  };
}
