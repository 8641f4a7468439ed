import { StoreError } from "../errors.js";

/** Bad Request, Content Too Large and Unprocessable Content. */
const ABOUT_THE_INPUT = [400, 413, 422];

/** How OpenAI, vLLM, Ollama, llama.cpp and Text Embeddings Inference word it. */
const TOO_LONG =
  /context (length|size|window)|too (long|large)|maximum (input|model) length|tokens per request|must have less than/i;

/** The HTTP status behind a `model_failed` error. */
function statusOf(error: StoreError): number | undefined {
  const { status } = Object(error.cause);
  return typeof status === "number" ? status : undefined;
}

/** Whether a server said that a text or a request holds too much. */
export function isTooLong(error: unknown): boolean {
  if (!(error instanceof StoreError)) return false;
  const status = statusOf(error);
  // Some local servers say it with 500, and OpenAI with 429 of a request that is over a minute's allowance.
  return (
    status === 413 || ([...ABOUT_THE_INPUT, 429, 500].includes(status ?? 0) && TOO_LONG.test(error.message))
  );
}

/** Whether other texts might fare better. That is not so for a wrong key, an outage or an answer of the wrong shape. */
export function mayBeRefusal(error: unknown): error is StoreError {
  if (!(error instanceof StoreError) || error.cause === undefined) return false;
  const status = statusOf(error);
  return status === undefined || ABOUT_THE_INPUT.includes(status) || isTooLong(error);
}
