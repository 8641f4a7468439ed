/** Holds the tags that one document repeats. A power of two. */
const SLOTS = 8192;
/** Word's root tag, with all its namespaces, fits. */
const LONGEST_KEY = 4096;
const GOLDEN_RATIO = 0x9e3779b1;

interface Entry<T> {
  readonly length: number;
  readonly words: readonly number[];
  readonly value: T;
}

/** The hash of a stretch of bytes, taken four at a time. */
export function hashOf(view: DataView, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at += 4)
    hash = Math.imul(hash ^ (hash >>> 15) ^ wordAt(view, at, end), GOLDEN_RATIO);
  return hash >>> 2;
}

/** Values by the bytes that they were read from, found without making a string. A new key evicts its slot's. */
export class ByteCache<T> {
  readonly #entries = new Array<Entry<T> | undefined>(SLOTS).fill(undefined);
  readonly #lastOffered = new Int32Array(SLOTS);

  get(view: DataView, start: number, end: number, hash: number): T | undefined {
    const entry = this.#entries[slotOf(hash)];
    if (entry === undefined || entry.length !== end - start) return undefined;
    const { words } = entry;
    for (let index = 0; index < words.length; index++)
      if (words[index] !== wordAt(view, start + 4 * index, end)) return undefined;
    return entry.value;
  }

  /** Keeps a value the second time that it is offered, since many tags, such as cells', occur once. */
  offer(view: DataView, start: number, end: number, hash: number, value: T): void {
    const slot = slotOf(hash);
    if (this.#lastOffered[slot] !== hash) this.#lastOffered[slot] = hash;
    else if (end - start <= LONGEST_KEY) this.#entries[slot] = entryOf(view, start, end, value);
  }
}

function entryOf<T>(view: DataView, start: number, end: number, value: T): Entry<T> {
  const words: number[] = [];
  for (let at = start; at < end; at += 4) words.push(wordAt(view, at, end));
  return { length: end - start, words, value };
}

/** The four bytes at `at`, or those that are left before `end`. */
function wordAt(view: DataView, at: number, end: number): number {
  if (at + 4 <= end) return view.getInt32(at, true);
  let word = 0;
  for (let next = at; next < end; next++) word = (word << 8) | view.getUint8(next);
  return word;
}

function slotOf(hash: number): number {
  return (hash ^ (hash >>> 17)) & (SLOTS - 1);
}
