import { setTimeout as sleep } from "node:timers/promises";
import type { OpenAI } from "openai";
import { messageOf, StoreError } from "../errors.js";
import { NAME, type Rule, wholeFrom } from "../option-rules.js";
import { isTooLong } from "./refusal.js";

/** How to reach a model at an OpenAI-compatible endpoint. */
export interface OpenAiOptions {
  /** The endpoint's name for the model. */
  model: string;
  /** Such as `http://localhost:11434/v1`. Default `OPENAI_BASE_URL`, or else OpenAI's own. */
  baseUrl?: string;
  /** Default `OPENAI_API_KEY`, but only for OpenAI's own address and that of `OPENAI_BASE_URL`. */
  apiKey?: string;
  /** How long one attempt may take. Default 120,000. */
  timeoutMs?: number;
  /** Further attempts after a rate limit, a server's error, a timeout or a lost connection. Default 5. */
  maxRetries?: number;
}

export const OPENAI_RULES: Record<keyof OpenAiOptions, Rule> = {
  model: NAME,
  baseUrl: NAME,
  apiKey: NAME,
  timeoutMs: wholeFrom(1),
  maxRetries: wholeFrom(0),
};

/** Makes one request, with retries. A failure is `model_failed`, and an abort is the signal's reason. */
export type OpenAiCall = <Answer>(
  request: (client: OpenAI, options: { signal: AbortSignal }) => Promise<Answer>,
  signal?: AbortSignal,
) => Promise<Answer>;

const OPENAI_URL = "https://api.openai.com/v1";
const FIRST_WAIT_MS = 500;
/** Rate limits are counted by the minute. A server that asks for much longer is not waited for in silence. */
const LONGEST_WAIT_MS = 120_000;
/** A longer timer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A proxy may answer with a whole page. */
const LONGEST_REASON = 400;

/** Settles the address and the key now, and loads the library on the first call. */
export function openAiClient(options: OpenAiOptions): OpenAiCall {
  const { model, maxRetries = 5 } = options;
  if (model === undefined) throw new StoreError("invalid_option", "The option model is required.");
  const timeoutMs = Math.min(options.timeoutMs ?? 120_000, LONGEST_TIMER_MS);
  const endpoint = endpointOf(options);
  let client: Promise<OpenAI> | undefined;

  return async (request, signal) => {
    client ??= newClient(endpoint);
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
        const error = errorOf(failure, model, endpoint, retries + 1);
        // Jitter keeps clients that were refused together from coming back together.
        const backoff = Math.min(FIRST_WAIT_MS * 2 ** retries, LONGEST_WAIT_MS) * (1 - Math.random() / 4);
        const waitMs = failure.waitMs ?? backoff;
        if (retries >= maxRetries || !mayPass(failure) || isTooLong(error) || waitMs > LONGEST_WAIT_MS)
          throw error;
        await sleep(waitMs, undefined, { signal }).catch(() => signal?.throwIfAborted());
      }
    }
  };
}

interface Endpoint {
  url: URL;
  key: string | undefined;
  /** Whether the environment's `OPENAI_` settings are meant for this address. */
  isConfigured: boolean;
}

function endpointOf({ baseUrl, apiKey }: OpenAiOptions): Endpoint {
  const configured = process.env.OPENAI_BASE_URL?.trim() || OPENAI_URL;
  const address = baseUrl ?? configured;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new StoreError(
      "invalid_option",
      `${baseUrl ? "The model's address" : "OPENAI_BASE_URL"} must be an http or https URL with no user or password, such as http://localhost:11434/v1.`,
    );
  const isAt = (other: string) => URL.canParse(other) && new URL(other).origin === url.origin;
  const isConfigured = isAt(OPENAI_URL) || isAt(configured);
  const key = (apiKey ?? (isConfigured ? process.env.OPENAI_API_KEY : undefined))?.trim() || undefined;
  if (key && /[^ -~]/.test(key))
    throw new StoreError("invalid_option", "The API key holds a character that cannot be sent in a header.");
  return { url, key, isConfigured };
}

async function newClient({ url, key, isConfigured }: Endpoint): Promise<OpenAI> {
  if (!key && url.origin === new URL(OPENAI_URL).origin)
    throw new StoreError(
      "model_failed",
      "OpenAI needs a key. Set OPENAI_API_KEY, or give the address of a local model.",
      {
        cause: { status: 401 },
      },
    );
  const { OpenAI } = await import("openai");
  const ownHeaders = {
    accept: "application/json",
    "content-type": "application/json",
    ...(key && { authorization: `Bearer ${key}` }),
  };
  return new OpenAI({
    baseURL: `${url.origin}${url.pathname}`,
    defaultQuery: Object.fromEntries(url.searchParams),
    // The library insists on a key, and adds headers from the environment whatever the address.
    apiKey: key ?? "none",
    ...(!key && { defaultHeaders: { authorization: null } }),
    ...(!isConfigured && { fetch: (input, init) => fetch(input, { ...init, headers: ownHeaders }) }),
    maxRetries: 0,
    timeout: LONGEST_TIMER_MS,
    logLevel: "off",
  });
}

interface Failure {
  /** 0 if there was no whole answer. */
  status: number;
  reason: string;
  isQuotaSpent?: boolean;
  waitMs?: number | undefined;
}

function failureOf(thrown: unknown): Failure {
  const { status, code, type, headers } = Object(thrown) as Partial<InstanceType<typeof OpenAI.APIError>>;
  if (status !== undefined)
    return {
      status,
      reason: messageOf(thrown),
      isQuotaSpent: [code, type].includes("insufficient_quota"),
      waitMs: waitOf(headers),
    };
  let cause = thrown;
  while (cause instanceof Error && cause.cause) cause = cause.cause;
  return { status: 0, reason: messageOf(cause) };
}

/** `Retry-After` is seconds or a date. OpenAI adds a finer header of its own. */
function waitOf(headers: Headers | undefined): number | undefined {
  const after = headers?.get("retry-after") || "none";
  const waits = [
    Number(headers?.get("retry-after-ms") || "none"),
    Number(after) * 1000,
    Date.parse(after) - Date.now(),
  ];
  const wait = waits.find(Number.isFinite);
  return wait === undefined ? undefined : Math.max(wait, 0);
}

function mayPass({ status, isQuotaSpent }: Failure): boolean {
  return !isQuotaSpent && ([0, 408, 409, 429].includes(status) || status >= 500);
}

/** The library's error is not kept as the cause, since a server may quote the key in it. */
function errorOf(failure: Failure, model: string, { url, key }: Endpoint, attempts: number): StoreError {
  const reason = (key ? withoutKey(failure.reason, key) : failure.reason)
    .replace(/\bsk-[\w*-]+/g, "[key]")
    .replace(/\s+/g, " ")
    .slice(0, LONGEST_REASON)
    .replace(/[. ]+$/, "");
  const tries = attempts > 1 ? ` after ${attempts} attempts` : "";
  const message = `The model "${model}" at ${url.origin}${url.pathname} failed${tries}: ${reason}. ${remedyOf(failure, key)}`;
  return new StoreError("model_failed", message.trimEnd(), { cause: { status: failure.status } });
}

/** A local server's key may be as short as `x`, which is left alone inside other words. */
function withoutKey(text: string, key: string): string {
  if (!/^[a-z]{1,7}$/i.test(key)) return text.replaceAll(key, "[key]");
  return text.replace(new RegExp(`\\b${key}\\b`, "g"), "[key]");
}

function remedyOf({ status, isQuotaSpent, waitMs = 0 }: Failure, key: string | undefined): string {
  if (isQuotaSpent) return "The account's quota is spent.";
  if (waitMs > LONGEST_WAIT_MS) return `Try again in ${Math.ceil(waitMs / 1000)} seconds.`;
  if (status === 0) return "Check the address, and that the server is running.";
  if (status === 404) return "Check the model's name and the address, which usually ends in /v1.";
  if (status !== 401 && status !== 403) return "";
  return key
    ? "Check the API key."
    : "No key was sent: OPENAI_API_KEY goes only to OpenAI and to the address in OPENAI_BASE_URL.";
}
