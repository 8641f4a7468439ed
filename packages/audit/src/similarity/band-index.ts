import { mix } from "./ngrams.js";
import { BINS } from "./sketch.js";

/** The share of pairs at exactly the threshold that may share no band. Closer pairs are missed far less. */
const MISS_RATE = 0.005;
const MOST_ROWS = 16;
/** Bounds the memory at a low threshold, where bands are short. */
const MOST_BANDS = 64;
/** The most earlier items that one item is held against, which keeps the search linear among look-alikes. */
const MOST_CANDIDATES = 80;

const bandsOf = (rows: number) => Math.min(MOST_BANDS, Math.floor(BINS / rows));

/** Locality-sensitive hashing: items whose sketches agree on a whole band are chained together. */
export class BandIndex {
  readonly #rows: number;
  readonly #bands: number;
  readonly #slots: number;
  /** Items are stored from 1, so that 0 ends a chain. */
  readonly #heads: Int32Array;
  readonly #earlier: Int32Array;
  readonly #offeredTo: Int32Array;

  constructor(items: number, threshold: number) {
    let rows = MOST_ROWS;
    while (rows > 1 && (1 - threshold ** rows) ** bandsOf(rows) > MISS_RATE) rows--;
    this.#rows = rows;
    this.#bands = bandsOf(rows);
    this.#slots = 2 ** (32 - Math.clz32(items));
    this.#heads = new Int32Array(this.#slots * this.#bands);
    this.#earlier = new Int32Array((items + 1) * this.#bands);
    this.#offeredTo = new Int32Array(items + 1);
  }

  /** Adds the next item, and gives the earlier ones that share a band with it. */
  add(item: number, sketch: Int32Array): { candidates: number[]; isCut: boolean } {
    const bands = this.#bands;
    let cursors: number[] = [];
    for (let band = 0; band < bands; band++) {
      let key = band;
      for (let row = 0; row < this.#rows; row++) key = mix(key ^ (sketch[band * this.#rows + row] ?? 0)) + 1;
      const slot = band * this.#slots + (key & (this.#slots - 1));
      const link = (item + 1) * bands + band;
      this.#earlier[link] = this.#heads[slot] ?? 0;
      this.#heads[slot] = item + 1;
      cursors.push(link);
    }
    // The chains are walked in turn, so that short ones, which say the most, are walked to their end.
    const candidates: number[] = [];
    while (cursors.length > 0 && candidates.length < MOST_CANDIDATES) {
      const next: number[] = [];
      for (const link of cursors) {
        const other = this.#earlier[link] ?? 0;
        if (other === 0) continue;
        next.push(other * bands + (link % bands));
        if (this.#offeredTo[other] !== item + 1) candidates.push(other - 1);
        this.#offeredTo[other] = item + 1;
      }
      cursors = next;
    }
    return { candidates, isCut: cursors.length > 0 };
  }
}
