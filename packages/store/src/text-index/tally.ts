/** Sums by whole number, in the order first met. Indexing and searching are mostly this, and a `Map` is far slower. */
export class Tally {
  readonly keys: number[] = [];
  readonly sums: number[] = [];
  /** A hash table of places in those two, plus one. */
  readonly #slots: Int32Array;
  readonly #shift: number;

  /** `most` must be at least the number of different keys. */
  constructor(most: number) {
    this.#shift = Math.clz32(2 * most + 1);
    this.#slots = new Int32Array(2 ** (32 - this.#shift));
  }

  add(key: number, amount: number): void {
    const slots = this.#slots;
    for (let slot = Math.imul(key, 0x9e3779b1) >>> this.#shift; ; slot = (slot + 1) & (slots.length - 1)) {
      const at = (slots[slot] ?? 0) - 1;
      if (at < 0) {
        slots[slot] = this.keys.push(key);
        this.sums.push(amount);
        return;
      }
      if (this.keys[at] === key) {
        this.sums[at] = (this.sums[at] ?? 0) + amount;
        return;
      }
    }
  }
}
