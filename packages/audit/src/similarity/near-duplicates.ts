import { BandIndex } from "./band-index.js";
import { similarityOn } from "./jaccard.js";
import { Ngrams, type Unit } from "./ngrams.js";
import { BINS, estimate, PACKED_WORDS, pack, sketchInto } from "./sketch.js";

export interface Compared {
  text: string;
  unit: Unit;
}

/** A candidate is measured exactly if its estimate is within this many standard errors of the threshold. */
const STANDARD_ERRORS = 3.5;
/** Exact measurements that a search may spend freely. After them each item is measured against its likeliest match. */
const FREE_MEASUREMENTS = 50_000;

/**
 * Calls `found` for pairs whose similarity, measured exactly, is at least `jaccard`. The work for each item is
 * bounded. Gives false if that bound left candidates unexamined.
 */
export function findNearDuplicates<Item extends Compared>(
  items: readonly Item[],
  { jaccard, ngram, fail_pairs }: { jaccard: number; ngram: number; fail_pairs: number },
  found: (earlier: Item, later: Item, similarity: number) => void,
): boolean {
  const [ngrams, similarity] = [new Ngrams(ngram), similarityOn(ngram)];
  const index = new BandIndex(items.length, jaccard);
  const [sketch, packed] = [new Int32Array(BINS), new Int32Array(items.length * PACKED_WORDS)];
  const least = jaccard - STANDARD_ERRORS * Math.sqrt((jaccard * (1 - jaccard)) / BINS);
  let allowance = FREE_MEASUREMENTS + fail_pairs;
  let isComplete = true;
  for (const [at, item] of items.entries()) {
    sketchInto(sketch, ngrams.of(item.text, item.unit));
    pack(sketch, packed, at);
    const { candidates, isCut } = index.add(at, sketch);
    const { best, count } = likeliest(
      candidates,
      (other) => estimate(packed, at, other),
      least,
      Math.max(allowance, 1),
    );
    if (isCut || best.length < count) isComplete = false;
    allowance -= best.length;
    for (const { other } of best) {
      const earlier = items[other];
      if (earlier?.unit !== item.unit) continue;
      const value = similarity(earlier.text, item.text, item.unit);
      if (value >= jaccard) found(earlier, item, value);
    }
  }
  return isComplete;
}

/** The `most` best of the candidates whose estimate is at least `least`, and how many such there are. */
function likeliest(candidates: number[], estimateOf: (other: number) => number, least: number, most: number) {
  const likely = candidates
    .map((other) => ({ other, value: estimateOf(other) }))
    .filter(({ value }) => value >= least);
  const count = likely.length;
  if (count <= most) return { best: likely, count };
  if (most === 1) return { best: [likely.reduce((a, b) => (b.value > a.value ? b : a))], count };
  return { best: likely.sort((a, b) => b.value - a.value).slice(0, most), count };
}
