import { type ErrorCode, ReaderError, type Warning } from "@citable/core";
import { warningOf } from "@citable/core/internal";

/** These come from the caller and say nothing about the file. */
const THROWN_ON: readonly ErrorCode[] = ["invalid_option", "invalid_input", "aborted"];

/** A failure that the page can show. Anything else is thrown on. */
export function shownFailure(error: unknown): Warning {
  if (!(error instanceof ReaderError) || THROWN_ON.includes(error.code)) throw error;
  return warningOf(error);
}
