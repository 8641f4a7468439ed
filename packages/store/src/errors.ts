import { ReaderError } from "@citable/core";

/** Why a call to the store failed. Codes are stable; messages are for people and may change. */
export type StoreErrorCode =
  /** An option's name or value is wrong. */
  | "invalid_option"
  /** No such database, collection, source or chunk. */
  | "not_found"
  /** The database cannot be opened or reached, or it refused a statement; see `cause`. */
  | "database_failed"
  /** A later release wrote the database. Nothing in it was changed. */
  | "newer_schema"
  /** An earlier release wrote the database, and this opener may not write to it to upgrade it. */
  | "older_schema"
  /** Another folder syncs into this collection. */
  | "collection_taken"
  /** The store was opened for reading only. */
  | "read_only"
  /** A model refused, could not be reached, or gave an answer of the wrong shape. */
  | "model_failed";

/** The error that the store throws. Reading a folder may also throw a `ReaderError`. */
export class StoreError extends Error {
  override readonly name = "StoreError";

  constructor(
    readonly code: StoreErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A cancelled write ends as a cancelled read does. */
export function cancelled(signal: AbortSignal): ReaderError {
  return new ReaderError("aborted", "The work was cancelled.", { cause: signal.reason });
}
