import { saysTooLong } from "@citable/openai";
import { StoreError } from "../errors.js";

/** Bad Request, Content Too Large and Unprocessable Content. */
const ABOUT_THE_INPUT = [400, 413, 422];

/** The HTTP status behind a `model_failed` error. */
function statusOf(error: StoreError): number | undefined {
  const { status } = Object(error.cause);
  return typeof status === "number" ? status : undefined;
}

/** Whether a server said that a text or a request holds too much. */
export function isTooLong(error: unknown): boolean {
  return error instanceof StoreError && saysTooLong(statusOf(error), error.message);
}

/** Whether other texts might fare better. That is not so for a wrong key, an outage or an answer of the wrong shape. */
export function mayBeRefusal(error: unknown): error is StoreError {
  if (!(error instanceof StoreError) || error.cause === undefined) return false;
  const status = statusOf(error);
  return status === undefined || ABOUT_THE_INPUT.includes(status) || isTooLong(error);
}
