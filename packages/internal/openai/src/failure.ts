import { messageOf } from "@citable/core/internal";
import type { OpenAI } from "openai";
import type { Endpoint } from "./endpoint.js";

/** Rate limits are counted by the minute. A server that asks for much longer is not waited for in silence. */
export const LONGEST_WAIT_MS = 120_000;
/** A proxy may answer with a whole page. */
const LONGEST_REASON = 400;

/** How OpenAI, vLLM, Ollama, llama.cpp, Mistral, Text Embeddings Inference and FastAPI's validation word it. */
const TOO_LONG =
  /context (length|size|window)|too (long|large)|max(imum)? (input|model|sequence) length|tokens per request|must have less than|too many tokens (overall|in batch)|exceed\w* (the )?max\w* (of )?(\d+ |number of |allowed )?tokens?\b|at most \d+ (characters|tokens)/i;

/** Request Timeout, Gateway Timeout, and Cloudflare's word for the latter. */
const TIMEOUTS = [408, 504, 524];

/** Why one attempt failed. */
export interface Failure {
  /** 0 if there was no whole answer. */
  status: number;
  reason: string;
  isQuotaSpent?: boolean;
  /** The client, or a proxy, stopped waiting. */
  isTimeout?: boolean;
  waitMs?: number | undefined;
}

/** What the library threw, as a failure. */
export function failureOf(thrown: unknown): Failure {
  const { status, code, type, headers } = Object(thrown) as Partial<InstanceType<typeof OpenAI.APIError>>;
  if (status !== undefined)
    return {
      status,
      reason: messageOf(thrown),
      isQuotaSpent: [code, type].includes("insufficient_quota"),
      isTimeout: TIMEOUTS.includes(status),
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

/** Whether another attempt might succeed. */
export function mayPass({ status, isQuotaSpent }: Failure): boolean {
  return !isQuotaSpent && ([0, 408, 409, 429].includes(status) || status >= 500);
}

/** The failure in words, with its remedy and without the key. */
export function describeFailure(
  failure: Failure,
  model: string,
  { url, key }: Endpoint,
  attempts: number,
): string {
  const reason = quoted(failure.reason, key);
  const tries = attempts > 1 ? ` after ${attempts} attempts` : "";
  const message = `The model "${model}" at ${url.origin}${url.pathname} failed${tries}: ${reason}. ${remedyOf(failure, key)}`;
  return message.trimEnd();
}

/** A local server's key may be as short as `x`, which is left alone inside other words. */
function withoutKey(text: string, key: string): string {
  if (!/^[a-z]{1,7}$/i.test(key)) return text.replaceAll(key, "[key]");
  return text.replace(new RegExp(`\\b${key}\\b`, "g"), "[key]");
}

function remedyOf({ status, isQuotaSpent, isTimeout, waitMs = 0 }: Failure, key: string | undefined): string {
  if (isQuotaSpent) return "The account's quota is spent.";
  if (waitMs > LONGEST_WAIT_MS) return `Try again in ${Math.ceil(waitMs / 1000)} seconds.`;
  if (status === 0 && isTimeout)
    return "Check that the server is running, and raise the timeout if it is slow.";
  if (status === 0) return "Check the address, and that the server is running.";
  if (status === 404) return "Check the model's name and the address, which usually ends in /v1.";
  if (status !== 401 && status !== 403) return "";
  return key
    ? "Check the API key."
    : "No key was sent: OPENAI_API_KEY goes only to OpenAI and to the address in OPENAI_BASE_URL.";
}

/** A server's words, fit for a message: on one short line, and without the key. */
export function quoted(text: string, key: string | undefined): string {
  return (key ? withoutKey(text, key) : text)
    .replace(/\bsk-[\w*-]+/g, "[key]")
    .replace(/\s+/g, " ")
    .slice(0, LONGEST_REASON)
    .replace(/[. ]+$/, "");
}

/** Whether a server said that a text or a request holds too much. */
export function saysTooLong(status: number | undefined, message: string): boolean {
  // OpenAI says it with 429 of a request that is over a minute's allowance. Other rate limits speak of tokens too.
  if (status === 429) return /too (long|large)|tokens per request/i.test(message);
  // Some local servers say it with 500.
  return status === 413 || ([400, 422, 500].includes(status ?? 0) && TOO_LONG.test(message));
}
