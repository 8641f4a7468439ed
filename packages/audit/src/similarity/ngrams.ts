import { UNSPACED_SCRIPTS } from "@citable/core/internal";

/** What an n-gram is made of. In scripts that are written without spaces, each character is a word. */
export type Unit = "character" | "word";

/** The finishing step of MurmurHash3, which spreads each bit over the whole hash. */
export function mix(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

const [UNKNOWN, BREAK, LETTER, WORD] = [0, 1, 2, 3];
const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS.similarity}]`, "u");
const BASE = 0x9e3779b1;

/** Cuts texts into hashed n-grams. It reuses its buffers, since an audit cuts a hundred million of them. */
export class Ngrams {
  readonly #classes = new Uint8Array(0x10000);
  #units = new Int32Array(0);
  #grams = new Int32Array(0);

  constructor(private readonly size: number) {}

  /** The hashes in order, repeats included, valid until the next call. A text shorter than one n-gram gives one. */
  of(text: string, unit: Unit): Int32Array {
    if (this.#units.length <= text.length) {
      this.#units = new Int32Array(text.length * 2 + 1);
      this.#grams = new Int32Array(text.length * 2 + 1);
    }
    const count = (unit === "word" && this.#words(text)) || this.#characters(text);
    const [units, grams, size] = [this.#units, this.#grams, Math.min(this.size, count)];
    let [hash, power] = [0, 1];
    for (let at = 0; at < size; at++) {
      hash = (Math.imul(hash, BASE) + (units[at] ?? 0)) | 0;
      power = Math.imul(power, BASE);
    }
    grams[0] = hash;
    for (let at = size; at < count; at++) {
      hash = (Math.imul(hash, BASE) + (units[at] ?? 0) - Math.imul(units[at - size] ?? 0, power)) | 0;
      grams[at - size + 1] = hash;
    }
    return grams.subarray(0, count - size + 1);
  }

  #characters(text: string): number {
    const units = this.#units;
    for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
    return text.length;
  }

  #words(text: string): number {
    const [units, classes] = [this.#units, this.#classes];
    let count = 0;
    let word = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (classes[code] === UNKNOWN) classes[code] = classOf(text.charAt(at));
      if (classes[code] === LETTER) {
        word = Math.imul(word ^ code, BASE) || 1;
        continue;
      }
      if (word !== 0) units[count++] = mix(word);
      if (classes[code] === WORD) units[count++] = mix(code);
      word = 0;
    }
    if (word !== 0) units[count++] = mix(word);
    return count;
  }
}

function classOf(character: string): number {
  if (UNSPACED.test(character)) return WORD;
  return /[\p{L}\p{N}\p{M}\p{Cs}\p{So}]/u.test(character) ? LETTER : BREAK;
}
