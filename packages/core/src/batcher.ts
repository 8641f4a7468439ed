import type { Embedder } from "./embedder.js";

/** A smaller size is kept for at least so long, since a limit that a server has stated seldom changes. */
const LEAST_HOLD_MS = 60_000;
/** It is also kept for so many times what the failure took, which bounds the time spent on trying larger ones. */
const HOLD_PER_FAILURE_MS = 20;

/** What to do with each batch. */
export interface BatchWork<Item> {
  send(batch: readonly Item[]): Promise<void>;
  /** Throws if the work cannot go on. If it returns, a batch is halved, and a single item counts as dealt with. */
  recover(error: unknown, batch: readonly Item[]): Promise<void> | void;
}

/**
 * Sends items in batches, in order, and halves a batch that fails. If both halves then pass, the size was at fault,
 * whatever the error said, so the smaller size is kept. After a while it grows again, in case the cause has gone.
 */
export class Batcher {
  #learnt = Infinity;
  #heldUntil = 0;

  constructor(private readonly most: () => number) {}

  /** The most items in the next batch. */
  get size(): number {
    return Math.min(this.#learnt, this.most());
  }

  /** Resolves to whether every batch passed at its first attempt. */
  async run<Item>(items: readonly Item[], work: BatchWork<Item>): Promise<boolean> {
    let allPassed = true;
    for (let at = 0; at < items.length; ) {
      const batch = items.slice(at, at + this.size);
      at += batch.length;
      if (!(await this.#sendHalving(batch, work))) allPassed = false;
    }
    return allPassed;
  }

  async #sendHalving<Item>(batch: readonly Item[], work: BatchWork<Item>): Promise<boolean> {
    const start = performance.now();
    let failedAfterMs: number;
    try {
      await work.send(batch);
      if (batch.length >= this.#learnt && performance.now() > this.#heldUntil) this.#learnt *= 2;
      return true;
    } catch (error) {
      failedAfterMs = performance.now() - start;
      await work.recover(error, batch);
    }
    if (batch.length === 1) return false;
    const half = Math.ceil(batch.length / 2);
    this.#hold(failedAfterMs);
    const passed = [await this.run(batch.slice(0, half), work), await this.run(batch.slice(half), work)];
    if (passed.every(Boolean)) this.#learnt = Math.min(this.#learnt, half);
    return false;
  }

  #hold(failedAfterMs: number): void {
    const holdMs = Math.max(LEAST_HOLD_MS, HOLD_PER_FAILURE_MS * failedAfterMs);
    this.#heldUntil = Math.max(this.#heldUntil, performance.now() + holdMs);
  }
}

/** Gives each embedder a batcher of its own, which passes it at most `most` texts, and fewer if it asks for that. */
export function batchersUpTo(most: number): (embedder: Embedder) => Batcher {
  const batchers = new WeakMap<Embedder, Batcher>();
  return (embedder) => {
    const sizeNow = () => {
      const { batchSize = most } = embedder;
      return Number.isInteger(batchSize) && batchSize >= 1 ? Math.min(batchSize, most) : most;
    };
    const batcher = batchers.get(embedder) ?? new Batcher(sizeNow);
    batchers.set(embedder, batcher);
    return batcher;
  };
}

/** Whether an HTTP status blames what was sent: Bad Request, Content Too Large or Unprocessable Content. */
export function blamesInput(status: unknown): boolean {
  return status === 400 || status === 413 || status === 422;
}
