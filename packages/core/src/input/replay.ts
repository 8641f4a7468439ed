import { ReaderError } from "../errors.js";
import type { Source } from "../handler.js";
import { checkSize, memorySource } from "./source.js";

const MEMORY_BYTES = 32 * 2 ** 20;
const HEAD_BYTES = 2 ** 20;
/** Hashing and detecting the encoding each go through the file once. A parser that goes back more often seeks. */
const MOST_PASSES = 4;
/** The most that is held in memory for a parser that seeks. */
const MOST_HELD_BYTES = 2 ** 30;

type Open = () => AsyncIterable<Uint8Array>;

/**
 * A source over bytes that can be had again from their start, such as an archive's entry. Nothing goes to disk:
 * a small file is kept in memory, and a large one is produced anew for each pass.
 */
export async function replaySource(path: string, open: Open, maxBytes: number): Promise<Source> {
  let pieces: Uint8Array[] = [];
  let head: Buffer | undefined;
  let size = 0;
  for await (const piece of open()) {
    size += piece.length;
    checkSize(size, maxBytes);
    if (!head) pieces.push(piece);
    if (!head && size > MEMORY_BYTES) [head, pieces] = [Buffer.concat(pieces, HEAD_BYTES), []];
  }
  return head ? new Replay(path, size, open, head) : memorySource(path, Buffer.concat(pieces));
}

class Replay implements Source {
  #whole: Promise<Uint8Array> | undefined;
  #passes = 0;
  /** The pass in progress, with the bytes from the last position asked for. */
  #pass: { pieces: AsyncIterator<Uint8Array>; position: number; held: Uint8Array } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    readonly size: number,
    readonly stream: Open,
    private readonly head: Uint8Array,
  ) {}

  bytes(): Promise<Uint8Array> {
    this.#whole ??= this.#gather();
    return this.#whole;
  }

  async read(position: number, length: number): Promise<Uint8Array> {
    if (position + length <= this.head.length) return this.head.subarray(position, position + length);
    const result = this.#queue.then(() => this.#readOn(position, position + length));
    this.#queue = result.catch(() => {});
    return result;
  }

  async #readOn(start: number, end: number): Promise<Uint8Array> {
    if (!this.#pass || start < this.#pass.position) {
      await this.#pass?.pieces.return?.();
      this.#pass = { pieces: this.stream()[Symbol.asyncIterator](), position: 0, held: new Uint8Array() };
      this.#passes++;
    }
    if (this.#whole || this.#passes > MOST_PASSES) return (await this.bytes()).subarray(start, end);

    const pass = this.#pass;
    const kept = [pass.held.subarray(start - pass.position)];
    for (let reached = pass.position + pass.held.length; reached < end; ) {
      const step = await pass.pieces.next();
      if (step.done) break;
      if (reached + step.value.length > start) kept.push(step.value.subarray(Math.max(0, start - reached)));
      reached += step.value.length;
    }
    pass.position = start;
    pass.held = Buffer.concat(kept);
    return pass.held.subarray(0, end - start);
  }

  async #gather(): Promise<Uint8Array> {
    if (this.size > MOST_HELD_BYTES) {
      throw new ReaderError("too_large", "The file is too large to read inside an archive. Unpack it first.");
    }
    const whole = Buffer.alloc(this.size);
    let at = 0;
    for await (const piece of this.stream()) {
      whole.set(piece, at);
      at += piece.length;
    }
    return whole;
  }
}
