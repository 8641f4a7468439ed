import { ReaderError, type Warning } from "@citable/core";
import { messageOf } from "@citable/core/internal";
import { StoreError } from "@citable/store";

/** `lasting` would happen again, `passing` may not, and an `outage` of the database is not the file's doing. */
export interface Fault {
  kind: "lasting" | "passing" | "outage";
  cause: Warning;
}

const PASSING_READ_CODES = ["unreadable", "embedding_failed"];
const PASSING_STORE_CODES = ["database_failed", "model_failed"];

/** A socket's errors, and PostgreSQL's for a lost connection, a shutdown, too many clients and a standby. */
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|HOST\w+|NET\w+|NOTFOUND|NOENT|AI_AGAIN)|08...|57P0[1-3]|53300|25006)$/;
/** pg gives its own errors no code. */
const OUTAGE_MESSAGE = /Connection terminated|not queryable|timeout exceeded when trying to connect/;

/** An attempt was given up after its file had been read. */
export class Overdue extends Error {}

/** What an attempt's error means for the file. */
export function faultOf(error: unknown): Fault {
  if (error instanceof ReaderError) {
    // The reader wraps a failure to fetch the upload's bytes.
    if (error.cause instanceof StoreError && error.code === "unreadable") return faultOf(error.cause);
    const kind = PASSING_READ_CODES.includes(error.code) ? "passing" : "lasting";
    return { kind, cause: { code: error.code, message: error.message } };
  }
  if (!(error instanceof StoreError))
    return {
      kind: "passing",
      cause: { code: error instanceof Overdue ? "timeout" : "internal_error", message: messageOf(error) },
    };
  // Clients read this, and need not learn where the database is.
  const message =
    error.code === "database_failed"
      ? `The database failed: ${messageOf(error.cause ?? error)}`
      : error.message;
  const kind = PASSING_STORE_CODES.includes(error.code) ? "passing" : "lasting";
  return { kind: isOutage(error) ? "outage" : kind, cause: { code: error.code, message } };
}

function isOutage({ code, cause }: StoreError): boolean {
  if (code !== "database_failed" || !(cause instanceof Error)) return false;
  return OUTAGE_CODE.test("code" in cause ? String(cause.code) : "") || OUTAGE_MESSAGE.test(cause.message);
}
