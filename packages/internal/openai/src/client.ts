import { setTimeout as sleep } from "node:timers/promises";
import { LONGEST_TIMER_MS } from "@citable/core/internal";
import type { OpenAI } from "openai";
import { endpointOf, newClient } from "./endpoint.js";
import { describeFailure, type Failure, failureOf, quoted } from "./failure.js";
import type { MakeError, OpenAiOptions } from "./options.js";
import { type RetryLimits, retryWaits } from "./retries.js";

/** Makes one request, with retries. A failure is `model_failed`, and an abort is the signal's reason. */
type OpenAiCall = <Answer>(
  request: (client: OpenAI, options: { signal: AbortSignal }) => Promise<Answer>,
  signal?: AbortSignal,
  limits?: Pick<RetryLimits, "maxRetriesOfContent" | "repeatsTimeout">,
) => Promise<Answer>;

/** One model at one endpoint. */
export interface OpenAiClient {
  call: OpenAiCall;
  /** The endpoint's URL without its query, which may hold a secret. */
  address: string;
  /** A server's words, fit for a message: on one short line, and without the key. */
  quote(text: string): string;
}

/** Settles the address and the key now, and loads the library on the first call. */
export function openAiClient(options: OpenAiOptions, makeError: MakeError, defaultRetries = 5): OpenAiClient {
  const { model, maxRetries = defaultRetries } = options;
  const outlastsRateLimit = options.maxRetries === undefined;
  const timeoutMs = Math.min(options.timeoutMs ?? 120_000, LONGEST_TIMER_MS);
  const endpoint = endpointOf(options, makeError);
  let client: Promise<OpenAI> | undefined;

  const call: OpenAiCall = async (request, signal, limits) => {
    client ??= newClient(endpoint, makeError);
    const ready = await client;
    const waitAfter = retryWaits({ maxRetries, outlastsRateLimit, ...limits });
    for (let attempts = 1; ; attempts++) {
      signal?.throwIfAborted();
      // The library's own timeout ends with the headers, and its own retries cannot be aborted.
      const timeout = AbortSignal.timeout(timeoutMs);
      try {
        return await request(ready, { signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
      } catch (thrown) {
        signal?.throwIfAborted();
        const failure: Failure = timeout.aborted
          ? { status: 0, reason: `no answer within ${timeoutMs} ms`, isTimeout: true }
          : failureOf(thrown);
        const waitMs = waitAfter(failure);
        const { status, isTimeout } = failure;
        // The library's error is not kept as the cause, since a server may quote the key in it.
        if (waitMs === undefined)
          throw makeError("model_failed", describeFailure(failure, model, endpoint, attempts), {
            cause: { status, ...(isTimeout && { isTimeout }) },
          });
        await sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
      }
    }
  };
  const { url, key } = endpoint;
  return { call, address: `${url.origin}${url.pathname}`, quote: (text) => quoted(text, key) };
}
