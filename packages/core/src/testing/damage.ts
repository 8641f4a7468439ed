import { createHash } from "node:crypto";
import type { Sample } from "./subject.js";

/** Enough to keep a format's signature, so that core passes the file to the handler. */
const SIGNATURE_BYTES = 16;
const NOISE_BYTES = 2048;
const CUTS = 8;
const FLIP_COUNTS = [1, 1, 1, 1, 2, 2, 4, 4, 8, 8, 16, 32];

/** A spoilt copy of a sample. */
export interface Damaged extends Sample {
  /** What was done to it, exactly enough to do it again. */
  damage: string;
}

/** Each way to spoil a file. The same sample always gives the same copies. */
export const DAMAGE: Record<string, (sample: Sample) => Damaged[]> = {
  "an empty file": ({ name }) => [{ name, bytes: new Uint8Array(), damage: "emptied" }],

  "truncated files": ({ name, bytes }) => {
    const parts = Array.from({ length: CUTS - 1 }, (_, at) => Math.floor((bytes.length * (at + 1)) / CUTS));
    return [...new Set([1, SIGNATURE_BYTES, ...parts, bytes.length - 1])]
      .filter((length) => length > 0 && length < bytes.length)
      .map((length) => ({ name, bytes: bytes.subarray(0, length), damage: `cut to ${length} bytes` }));
  },

  "flipped bits": ({ name, bytes }) =>
    FLIP_COUNTS.map((count, seed) => {
      const random = noise(seed, 4 * count);
      const bits = Array.from({ length: count }, (_, at) => random.readUInt32BE(4 * at) % (8 * bytes.length));
      const copy = new Uint8Array(bytes);
      for (const bit of bits) copy[bit >>> 3] = (copy[bit >>> 3] ?? 0) ^ (1 << (bit & 7));
      const flips = bits.map((bit) => `[${bit >>> 3}] ^= ${1 << (bit & 7)}`);
      return { name, bytes: copy, damage: `with bits flipped (${flips.join(", ")})` };
    }),

  noise: ({ name, bytes }) =>
    [0, SIGNATURE_BYTES, bytes.length >>> 1, bytes.length].map((kept) => ({
      name,
      bytes: Buffer.concat([bytes.subarray(0, kept), noise(kept, NOISE_BYTES)]),
      damage: `with noise after its first ${kept} bytes`,
    })),
};

function noise(seed: number, length: number): Buffer {
  return createHash("shake128", { outputLength: length }).update(String(seed)).digest();
}
