import type { BitReader } from "./bit-reader.js";

const LONGEST_CODE = 15;
/** Codes up to this long take one look-up. A table of all 15 bits would cost more to fill than most blocks save. */
const TABLE_BITS = 10;

/** A canonical Huffman code, given by the length of each symbol's code (RFC 1951, 3.2.2). */
export class HuffmanCode {
  /** How many codes have each length. */
  readonly #counts = new Uint16Array(LONGEST_CODE + 1);
  /** In the order of their codes. */
  readonly #symbols: number[] = [];
  /** By the next bits: the symbol times 16 plus its length, or 0 where the code is longer. */
  readonly #table = new Uint16Array(2 ** TABLE_BITS);

  constructor(lengths: Uint8Array) {
    for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
      const before = this.#symbols.length;
      for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1)) {
        this.#symbols.push(symbol);
        if (length <= TABLE_BITS)
          for (let at = reversed(code, length); at < this.#table.length; at += 1 << length)
            this.#table[at] = symbol * 16 + length;
        code++;
      }
      if (code > 1 << length) throw new Error("invalid code lengths");
      this.#counts[length] = this.#symbols.length - before;
    }
  }

  /** The next symbol. */
  read(input: BitReader): number {
    const bits = input.peek();
    const found = this.#table[bits & (2 ** TABLE_BITS - 1)];
    if (!found) return this.#readLong(bits, input);
    input.skip(found & 15);
    return found >>> 4;
  }

  #readLong(bits: number, input: BitReader): number {
    // `rank` counts from the first code of this length, and `shorter` is how many codes come before that.
    for (let length = 1, rank = 0, shorter = 0; length <= LONGEST_CODE; length++) {
      rank = rank * 2 + ((bits >>> (length - 1)) & 1);
      const count = this.#counts[length] ?? 0;
      if (rank < count) {
        input.skip(length);
        return this.#symbols[shorter + rank] ?? 0;
      }
      rank -= count;
      shorter += count;
    }
    throw new Error("invalid code");
  }
}

function reversed(code: number, length: number): number {
  let result = 0;
  for (let bit = 0; bit < length; bit++) result = (result << 1) | ((code >>> bit) & 1);
  return result;
}
