import { termsOf } from "../text-index/terms.js";
import { dot } from "../vectors/vector.js";

/** A hit that may be chosen. */
export interface Candidate {
  score: number;
  text: string;
  vector?: Float32Array | undefined;
}

/**
 * Maximal marginal relevance over a ranking: each pick has the most `lambda * relevance - (1 - lambda) * likeness`,
 * where relevance is its share of the best score and likeness is to the nearest earlier pick.
 */
export function diversified<Item extends Candidate>(
  ranking: readonly Item[],
  lambda: number,
  limit: number,
): Item[] {
  const scale = Math.abs(ranking[0]?.score ?? 0) || 1;
  // A cosine and an overlap of terms are not on one scale, so all pairs are measured in the same way.
  const hasVectors = ranking.every(({ vector }) => vector);
  const left = ranking.map((item) => ({
    item,
    likeness: 0,
    terms: new Set(hasVectors ? [] : termsOf(item.text)),
  }));
  const worth = ({ item, likeness }: (typeof left)[number]) =>
    (lambda * item.score) / scale - (1 - lambda) * likeness;
  const picks: Item[] = [];
  while (picks.length < limit && left.length > 0) {
    const pick = left.reduce((best, other) => (worth(other) > worth(best) ? other : best));
    left.splice(left.indexOf(pick), 1);
    picks.push(pick.item);
    for (const other of left) {
      const likeness = hasVectors
        ? dot(pick.item.vector ?? [], other.item.vector ?? [])
        : overlap(pick.terms, other.terms);
      other.likeness = Math.max(other.likeness, likeness);
    }
  }
  return picks;
}

/** The cosine of two sets. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const term of a) if (b.has(term)) shared++;
  return shared && shared / Math.sqrt(a.size * b.size);
}
