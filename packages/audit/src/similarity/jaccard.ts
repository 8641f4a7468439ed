import { Ngrams, type Unit } from "./ngrams.js";

const [FREE, FIRST, SEEN] = [0, 1, 2];

/** Measures the Jaccard similarity of two lists of hashes, as sets, in one table that it reuses. */
class Jaccard {
  #keys = new Int32Array(0);
  #states = new Uint8Array(0);

  between(first: Int32Array, second: Int32Array): number {
    const bits = 32 - Math.clz32((first.length + second.length) * 2);
    const mask = 2 ** bits - 1;
    if (this.#keys.length <= mask)
      [this.#keys, this.#states] = [new Int32Array(mask + 1), new Uint8Array(mask + 1)];
    const [keys, states] = [this.#keys, this.#states.fill(FREE, 0, mask + 1)];
    let union = 0;
    let shared = 0;
    for (const state of [FIRST, SEEN]) {
      const hashes = state === FIRST ? first : second;
      for (let at = 0; at < hashes.length; at++) {
        const hash = hashes[at] ?? 0;
        let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - bits);
        while (states[slot] !== FREE && keys[slot] !== hash) slot = (slot + 1) & mask;
        if (states[slot] === FREE) union++;
        else if (states[slot] !== state) shared++;
        keys[slot] = hash;
        states[slot] = state;
      }
    }
    return shared / union;
  }
}

/** Makes a function that gives the Jaccard similarity of two texts' n-grams. */
export function similarityOn(size: number): (a: string, b: string, unit: Unit) => number {
  const [first, second, jaccard] = [new Ngrams(size), new Ngrams(size), new Jaccard()];
  return (a, b, unit) => jaccard.between(first.of(a, unit), second.of(b, unit));
}
