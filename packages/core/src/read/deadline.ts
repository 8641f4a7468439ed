import { ReaderError } from "../errors.js";
import { LONGEST_TIMER_MS } from "../longest-timer.js";

const ENDED = "The read has ended.";

export function abortedError(signal: AbortSignal): ReaderError {
  return new ReaderError("aborted", "The read was cancelled.", { cause: signal.reason });
}

/** The caller's signal and time limit for one file. Its clock runs only while the reader works. */
export class Deadline {
  /** Made on first use: most handlers never ask, and it costs as much as reading a small file. */
  #controller: AbortController | undefined;
  #hasEnded = false;
  readonly #outer: AbortSignal | undefined;
  readonly #timeoutMs: number;
  #spentMs = 0;
  #startedAt: number | undefined;
  #interrupt: ((error: unknown) => void) | undefined;
  #error: ReaderError | undefined;

  constructor(outer: AbortSignal | undefined, timeoutMs = Infinity) {
    this.#outer = outer;
    this.#timeoutMs = timeoutMs;
    outer?.addEventListener("abort", this.#onAbort);
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.isOver) this.#controller.abort(this.#error ?? ENDED);
    return this.#controller.signal;
  }

  /** Whether the read has ended, been cancelled or run out of time. */
  get isOver(): boolean {
    return this.#hasEnded || this.isInterrupted;
  }

  /** Whether work was abandoned midway, and may never settle. */
  get isInterrupted(): boolean {
    return this.#error !== undefined;
  }

  readonly throwIfAborted = (): void => {
    if (this.#outer?.aborted) this.#onAbort();
    if (this.#timeoutMs !== Infinity && this.#leftMs() < 0) this.#onTimeout();
    if (this.#error) throw this.#error;
  };

  /** Does some work on the clock, and stops waiting for it on abort or timeout. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    this.throwIfAborted();
    if (!this.#outer && this.#timeoutMs === Infinity) return work();
    this.#startedAt = performance.now();
    const timer = this.#leftMs() < LONGEST_TIMER_MS ? setTimeout(this.#onTimeout, this.#leftMs()) : undefined;
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject;
        work().then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.#spentMs += performance.now() - this.#startedAt;
      this.#startedAt = undefined;
    }
  }

  dispose(): void {
    this.#outer?.removeEventListener("abort", this.#onAbort);
    this.#hasEnded = true;
    this.#controller?.abort(ENDED);
  }

  #leftMs(): number {
    return (
      this.#timeoutMs -
      this.#spentMs -
      (this.#startedAt === undefined ? 0 : performance.now() - this.#startedAt)
    );
  }

  readonly #onAbort = (): void => {
    if (this.#outer) this.#fail(abortedError(this.#outer));
  };

  readonly #onTimeout = (): void => {
    this.#fail(new ReaderError("timeout", `Reading took longer than timeoutMs (${this.#timeoutMs} ms).`));
  };

  #fail(error: ReaderError): void {
    this.#error ??= error;
    this.#interrupt?.(this.#error);
    this.#controller?.abort(this.#error);
  }
}
