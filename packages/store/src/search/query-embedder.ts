import type { Embedder } from "@citable/core";
import { LONGEST_TIMER_MS, untilAborted } from "@citable/core/internal";
import { StoreError } from "../errors.js";
import { askEmbedder } from "../models/ask-embedder.js";
import { isBreakdown, isUnexplained, statusOf } from "../models/refusal.js";
import { NoVectors } from "./text-only.js";

/** Many times what a query takes, and short enough for someone who is waiting. */
const QUERY_TIMEOUT_MS = 4000;
/** A model that has just failed gets this share of the wait. */
const SHARE_AFTER_FAILURE = 1 / 4;
/** After a model has kept a search waiting in vain, it is left alone for so long. */
const PAUSE_MS = 10_000;
/** A late request is left to run for so long, since Ollama stops loading a model when its client leaves. */
const LINGER_MS = 60_000;

/** Embeds the queries of one store, and remembers an outage from one search to the next. */
export class QueryEmbedder {
  /** The last failure, until a request succeeds. */
  #outage: { failure: NoVectors; pausedUntil: number } | undefined;
  readonly #running = new Set<AbortController>();

  constructor(private readonly embedder: Embedder) {}

  get model(): string {
    return this.embedder.model;
  }

  /** Ends the requests that are still running, which would keep the process alive. */
  close(): void {
    for (const stop of this.#running) stop.abort();
  }

  /** The query's vector, after as many retries as the embedder makes. */
  embed(query: string, signal: AbortSignal | undefined): Promise<Float32Array[]> {
    return askEmbedder(this.embedder, [query], { purpose: "query", signal });
  }

  /** The query's vector within seconds. Throws `NoVectors` if the model is down, busy or late. */
  async embedOrGiveUp(query: string, signal: AbortSignal | undefined): Promise<Float32Array[]> {
    const outage = this.#outage;
    if (outage && performance.now() < outage.pausedUntil) throw outage.failure;
    const { model, queryTimeoutMs = QUERY_TIMEOUT_MS } = this.embedder;
    const waitMs = Math.min(Math.ceil(queryTimeoutMs * (outage ? SHARE_AFTER_FAILURE : 1)), LONGEST_TIMER_MS);

    const stop = new AbortController();
    const request = this.#request(query, outage ? 0 : 1, stop);
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), waitMs);
    try {
      return await untilAborted(request, signal ? AbortSignal.any([signal, late.signal]) : late.signal);
    } catch (error) {
      if (signal?.aborted) stop.abort();
      signal?.throwIfAborted();
      if (late.signal.aborted) {
        const lingering = setTimeout(() => stop.abort(), LINGER_MS).unref();
        request.catch(() => undefined).finally(() => clearTimeout(lingering));
        const reason = `The model "${model}" gave no answer within ${waitMs} ms. Check that its server is running, and raise the query timeout if it is slow.`;
        throw this.#failed(new NoVectors(reason), PAUSE_MS);
      }
      if (!(error instanceof StoreError && mayBeDown(error))) throw error;
      // Asking again costs next to nothing, and the failure may be this one query's.
      throw this.#failed(new NoVectors(error.message, { cause: error.cause }), 0);
    } finally {
      clearTimeout(timer);
    }
  }

  /** An answer ends the outage, even if it comes too late for its search. */
  async #request(query: string, maxRetries: number, stop: AbortController): Promise<Float32Array[]> {
    this.#running.add(stop);
    try {
      const vectors = await askEmbedder(this.embedder, [query], {
        purpose: "query",
        signal: stop.signal,
        maxRetries,
      });
      this.#outage = undefined;
      return vectors;
    } finally {
      this.#running.delete(stop);
    }
  }

  #failed(failure: NoVectors, pauseMs: number): NoVectors {
    this.#outage = { failure, pausedUntil: performance.now() + pauseMs };
    return failure;
  }
}

/** A wrong key, name or answer will not mend itself, and is better reported as an error. */
function mayBeDown(error: StoreError): boolean {
  return isBreakdown(error) || isUnexplained(error) || statusOf(error) === 429;
}
