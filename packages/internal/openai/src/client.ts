import { setTimeout as sleep } from "node:timers/promises";
import { LONGEST_TIMER_MS } from "@citable/core/internal";
import type { OpenAI } from "openai";
import { endpointOf, newClient } from "./endpoint.js";
import { describeFailure, failureOf, LONGEST_WAIT_MS, mayPass, quoted, saysTooLong } from "./failure.js";
import type { MakeError, OpenAiOptions } from "./options.js";

/** Makes one request, with retries. A failure is `model_failed`, and an abort is the signal's reason. */
type OpenAiCall = <Answer>(
  request: (client: OpenAI, options: { signal: AbortSignal }) => Promise<Answer>,
  signal?: AbortSignal,
) => Promise<Answer>;

/** One model at one endpoint. */
export interface OpenAiClient {
  call: OpenAiCall;
  /** The endpoint's URL without its query, which may hold a secret. */
  address: string;
  /** A server's words, fit for a message: on one short line, and without the key. */
  quote(text: string): string;
}

const FIRST_WAIT_MS = 500;

/** Settles the address and the key now, and loads the library on the first call. */
export function openAiClient(options: OpenAiOptions, makeError: MakeError): OpenAiClient {
  const { model, maxRetries = 5 } = options;
  const timeoutMs = Math.min(options.timeoutMs ?? 120_000, LONGEST_TIMER_MS);
  const endpoint = endpointOf(options, makeError);
  let client: Promise<OpenAI> | undefined;

  const call: OpenAiCall = async (request, signal) => {
    client ??= newClient(endpoint, makeError);
    const ready = await client;
    for (let retries = 0; ; retries++) {
      signal?.throwIfAborted();
      // The library's own timeout ends with the headers, and its own retries cannot be aborted.
      const timeout = AbortSignal.timeout(timeoutMs);
      try {
        return await request(ready, { signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
      } catch (thrown) {
        signal?.throwIfAborted();
        const failure = timeout.aborted
          ? { status: 0, reason: `no answer within ${timeoutMs} ms` }
          : failureOf(thrown);
        const message = describeFailure(failure, model, endpoint, retries + 1);
        // Jitter keeps clients that were refused together from coming back together.
        const backoff = Math.min(FIRST_WAIT_MS * 2 ** retries, LONGEST_WAIT_MS) * (1 - Math.random() / 4);
        const waitMs = failure.waitMs ?? backoff;
        const isFinal = retries >= maxRetries || !mayPass(failure) || saysTooLong(failure.status, message);
        // The library's error is not kept as the cause, since a server may quote the key in it.
        if (isFinal || waitMs > LONGEST_WAIT_MS)
          throw makeError("model_failed", message, { cause: { status: failure.status } });
        await sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
      }
    }
  };
  const { url, key } = endpoint;
  return { call, address: `${url.origin}${url.pathname}`, quote: (text) => quoted(text, key) };
}
