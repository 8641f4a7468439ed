/** Jobs that may be begun for each slot while the first in line is unfinished, so that one slow file idles no thread. */
const JOBS_PER_SLOT = 32;
/** Results that the jobs behind the first may have waiting, in all. */
const RESULTS_BEHIND = 4096;
/** Results that the first job may have waiting. */
const RESULTS_IN_FRONT = 256;

interface Job<T> {
  results: AsyncGenerator<T, void>;
  waiting: T[];
  end?: { failure?: { error: unknown } };
}

/**
 * Runs up to `slots` generators at once and yields their results in order. They pause when too much is waiting, so
 * memory is bounded however slow the consumer is. `interrupt` must make any that is at work settle soon.
 */
export async function* inOrder<T>(
  generators: AsyncIterable<AsyncGenerator<T, void>>,
  slots: number,
  interrupt: () => void,
): AsyncGenerator<T, void> {
  const window = new Window<T>(slots);
  try {
    for await (const results of generators) {
      window.add(results);
      while (window.length >= slots * JOBS_PER_SLOT) yield* window.takeFirst();
    }
    while (window.length > 0) yield* window.takeFirst();
  } finally {
    interrupt();
    await window.close();
  }
}

class Window<T> {
  readonly #jobs: Job<T>[] = [];
  /** They begin in order, so the first in line always has a slot. */
  readonly #unbegun: Job<T>[] = [];
  readonly #running = new Set<Promise<void>>();
  #waiting = 0;
  #isClosed = false;
  #wakers: (() => void)[] = [];

  constructor(private readonly slots: number) {}

  get length(): number {
    return this.#jobs.length;
  }

  add(results: AsyncGenerator<T, void>): void {
    const job = { results, waiting: [] };
    this.#jobs.push(job);
    this.#unbegun.push(job);
    this.#begin();
  }

  async *takeFirst(): AsyncIterable<T> {
    for (const job = this.#jobs[0]; job && (job.waiting.length > 0 || !job.end); ) {
      if (job.waiting.length === 0) await this.#change();
      const taken = job.waiting.splice(0);
      this.#waiting -= taken.length;
      if (taken.length > 0) this.#wake();
      for (const result of taken) yield result;
    }
    const failure = this.#jobs.shift()?.end?.failure;
    if (failure) throw failure.error;
    this.#wake();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#wake();
    await Promise.all(this.#running);
  }

  #begin(): void {
    const job = this.#running.size < this.slots && !this.#isClosed ? this.#unbegun.shift() : undefined;
    if (!job) return;
    const running = this.#pump(job).then(() => {
      this.#running.delete(running);
      this.#begin();
    });
    this.#running.add(running);
  }

  async #pump(job: Job<T>): Promise<void> {
    const isFull = () =>
      job === this.#jobs[0] ? job.waiting.length >= RESULTS_IN_FRONT : this.#waiting >= RESULTS_BEHIND;
    try {
      for await (const result of job.results) {
        job.waiting.push(result);
        this.#waiting++;
        if (job === this.#jobs[0]) this.#wake();
        while (isFull() && !this.#isClosed) await this.#change();
        if (this.#isClosed) break;
      }
      job.end = {};
    } catch (error) {
      job.end = { failure: { error } };
    }
    this.#wake();
  }

  #change(): Promise<void> {
    return new Promise((resolve) => this.#wakers.push(resolve));
  }

  #wake(): void {
    for (const wake of this.#wakers.splice(0)) wake();
  }
}
