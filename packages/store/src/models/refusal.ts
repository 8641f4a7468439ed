import { blamesInput } from "@citable/core/internal";
import { saysTooLong } from "@citable/openai";
import { StoreError } from "../errors.js";

/** The HTTP status behind a `model_failed` error, which is 0 if there was no answer. */
export function statusOf(error: unknown): number | undefined {
  const { status } = Object(error instanceof StoreError && error.cause);
  return typeof status === "number" ? status : undefined;
}

/** Whether a server said that a text or a request holds too much. */
export function isTooLong(error: unknown): boolean {
  return error instanceof StoreError && saysTooLong(statusOf(error), error.message);
}

/** Whether the client, or a proxy, stopped waiting for the answer. */
export function isTimeout(error: unknown): boolean {
  return error instanceof StoreError && Object(error.cause).isTimeout === true;
}

/** Whether a server turned down what it was sent, and so is running. */
export function isRefusal(error: unknown): boolean {
  return blamesInput(statusOf(error)) || isTooLong(error);
}

/** Whether a server broke or gave no answer. It may be down, or one text may have done that. */
export function isBreakdown(error: unknown): boolean {
  const status = statusOf(error);
  return status !== undefined && !isRefusal(error) && (status === 0 || status === 408 || status >= 500);
}

/** Whether a user's own embedder threw an error that has no status, and so could mean anything. */
export function isUnexplained(error: unknown): boolean {
  return error instanceof StoreError && error.cause !== undefined && statusOf(error) === undefined;
}
