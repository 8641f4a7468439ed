import { setImmediate } from "node:timers/promises";
import { ReaderError } from "../errors.js";

/** Timers and signals are served only when the event loop turns, so long synchronous work lets it turn this often. */
const TURN_MS = 25;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function abortedError(signal: AbortSignal): ReaderError {
  return new ReaderError("aborted", "The read was cancelled.", { cause: signal.reason });
}

/** The caller's signal and time limit for one file. Its clock runs only while the reader works. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #outer: AbortSignal | undefined;
  readonly #timeoutMs: number;
  #spentMs = 0;
  #startedAt: number | undefined;
  #turnedAt = performance.now();
  #interrupt: ((error: unknown) => void) | undefined;
  #error: ReaderError | undefined;

  constructor(outer: AbortSignal | undefined, timeoutMs = Infinity) {
    this.#outer = outer;
    this.#timeoutMs = timeoutMs;
    outer?.addEventListener("abort", this.#onAbort);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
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

  /** A promise to await if the event loop is due a turn. */
  turn(): Promise<void> | undefined {
    const now = performance.now();
    if (now - this.#turnedAt < TURN_MS) return undefined;
    this.#turnedAt = now;
    return setImmediate();
  }

  dispose(): void {
    this.#outer?.removeEventListener("abort", this.#onAbort);
    this.#controller.abort("The read has ended.");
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
    this.#controller.abort(this.#error);
  }
}
