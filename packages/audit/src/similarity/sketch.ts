import { mix } from "./ngrams.js";

/** MinHash values in a sketch. An estimate from this many is off by about 0.025. */
export const BINS = 256;
/** A sketch is kept as four bits of each value, eight to a word. */
export const PACKED_WORDS = BINS / 8;

const EMPTY = 0x7fffffff;
/** Far more rounds than a single n-gram needs to reach every bin. */
const MOST_ROUNDS = 8192;

/**
 * Fills `sketch` with a MinHash of the n-grams. Each round throws every n-gram into one bin, and an earlier round
 * beats a later one, so a long text needs a round or two and not a hash for each bin.
 */
export function sketchInto(sketch: Int32Array, grams: Int32Array): void {
  sketch.fill(EMPTY);
  let empty = BINS;
  // A long run of one pattern has few distinct n-grams, and would be gone through in every round.
  let hashes = grams;
  for (let round = 0; empty > 0 && round < MOST_ROUNDS; round++) {
    if (round === 2 && grams.length > BINS * 4) hashes = Int32Array.from(new Set(grams));
    const seed = Math.imul(round + 1, 0x9e3779b1);
    for (let at = 0; at < hashes.length; at++) {
      const hash = mix((hashes[at] ?? 0) ^ seed);
      const bin = hash & (BINS - 1);
      const value = (round << 17) | (hash >>> 15);
      const held = sketch[bin] ?? 0;
      if (value >= held) continue;
      if (held === EMPTY) empty--;
      sketch[bin] = value;
    }
  }
}

export function pack(sketch: Int32Array, packed: Int32Array, item: number): void {
  for (let word = 0; word < PACKED_WORDS; word++) {
    let bits = 0;
    for (let at = 0; at < 8; at++) bits = (bits << 4) | ((sketch[word * 8 + at] ?? 0) & 15);
    packed[item * PACKED_WORDS + word] = bits;
  }
}

/** Estimates the similarity of two packed sketches, allowing for the one value in 16 that agrees by chance. */
export function estimate(packed: Int32Array, a: number, b: number): number {
  let different = 0;
  for (let word = 0; word < PACKED_WORDS; word++) {
    let bits = (packed[a * PACKED_WORDS + word] ?? 0) ^ (packed[b * PACKED_WORDS + word] ?? 0);
    bits |= bits >>> 2;
    different += Math.imul((bits | (bits >>> 1)) & 0x11111111, 0x11111111) >>> 28;
  }
  return 1 - different / (BINS * (15 / 16));
}
