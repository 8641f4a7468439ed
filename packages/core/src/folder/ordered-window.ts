/** How many results a job that is not yet first in line may have waiting. */
const READ_AHEAD = 256;

/**
 * Runs up to `width` jobs at once and yields their results in the jobs' order. Jobs behind the first pause when
 * their buffer is full, so memory is bounded however slow the consumer is. Leaving the loop ends them all.
 */
export async function* inOrder<Job, T>(
  jobs: AsyncIterable<Job>,
  width: number,
  start: (job: Job, signal: AbortSignal) => AsyncGenerator<T, void>,
): AsyncGenerator<T, void> {
  const window: ReadAhead<T>[] = [];
  async function* drainTo(length: number): AsyncIterable<T> {
    for (let first = window[0]; first && window.length > length; first = window[0]) {
      yield* first.results();
      window.shift();
    }
  }
  try {
    for await (const job of jobs) {
      window.push(new ReadAhead((signal) => start(job, signal)));
      yield* drainTo(width - 1);
    }
    yield* drainTo(0);
  } finally {
    await Promise.all(window.map((job) => job.stop()));
  }
}

class ReadAhead<T> {
  readonly #controller = new AbortController();
  readonly #source: AsyncGenerator<T, void>;
  readonly #waiting: T[] = [];
  readonly #filled: Promise<void>;
  #wanted = false;
  #failure: { error: unknown } | undefined;

  constructor(start: (signal: AbortSignal) => AsyncGenerator<T, void>) {
    this.#source = start(this.#controller.signal);
    this.#filled = this.#fill().catch((error) => {
      this.#failure = { error };
    });
  }

  async *results(): AsyncIterable<T> {
    this.#wanted = true;
    await this.#filled;
    yield* this.#waiting.splice(0);
    if (this.#failure) throw this.#failure.error;
    yield* this.#source;
  }

  async stop(): Promise<void> {
    this.#wanted = true;
    this.#controller.abort();
    await this.#filled;
    await this.#source.return();
  }

  async #fill(): Promise<void> {
    while (!this.#wanted && this.#waiting.length < READ_AHEAD) {
      const step = await this.#source.next();
      if (step.done) return;
      this.#waiting.push(step.value);
    }
  }
}
