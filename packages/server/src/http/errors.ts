import { type ErrorCode, ReaderError } from "@citable/core";
import { StoreError, type StoreErrorCode } from "@citable/store";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";

/** A failure as the client is told of it. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }

  get body(): { error: { code: string; message: string } } {
    return { error: { code: this.code, message: this.message } };
  }
}

export const invalid = (message: string) => new HttpError(422, "invalid_request", message);
export const tooLarge = (message: string) => new HttpError(413, "too_large", message);
export const notFound = (message: string) => new HttpError(404, "not_found", message);
/** The cause, which names the database's host, goes to the log alone. */
export const databaseAway = () =>
  new HttpError(503, "database_failed", "The database is not available. Try again shortly.");
/** nginx's status for it. Only the log and the metrics see it. */
export const clientLeft = () => new HttpError(499, "aborted", "The client closed the connection.");

const STORE_STATUS: Partial<Record<StoreErrorCode, number>> = {
  invalid_option: 422,
  not_found: 404,
  collection_taken: 409,
  model_failed: 502,
};

/** Any other code is the fault of the file or of its options, and so 422. */
const READER_STATUS: Partial<Record<ErrorCode, number>> = {
  too_large: 413,
  limit_exceeded: 413,
  unsupported_format: 415,
  legacy_format: 415,
  handler_failed: 500,
  handler_missing: 500,
  invalid_handler: 500,
  embedding_failed: 502,
  timeout: 504,
};

const RETRY_AFTER_SECONDS = 5;

/** What to tell the client of whatever was thrown. */
function httpErrorOf(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof ReaderError) {
    if (error.cause instanceof HttpError) return error.cause;
    return new HttpError(READER_STATUS[error.code] ?? 422, error.code, error.message);
  }
  if (error instanceof StoreError) {
    if (error.code === "database_failed") return databaseAway();
    const status = STORE_STATUS[error.code];
    if (status) return new HttpError(status, error.code, error.message);
  }
  const { code, statusCode = 500, message = "" }: Partial<FastifyError> = Object(error);
  if (!String(code).startsWith("FST_") || statusCode >= 500)
    return new HttpError(500, "internal", "The server failed. Its log has the cause.");
  return statusCode === 413 ? tooLarge(message) : new HttpError(400, "bad_request", message);
}

/** The failure for the client. One that is not the client's fault is logged with its cause. */
export function reported(error: unknown, request: FastifyRequest): HttpError {
  const failure = httpErrorOf(error);
  request.failure = failure;
  if (failure.status >= 500) {
    // Not the whole error: a driver's may carry its connection's settings.
    const { message, stack }: Partial<Error> = Object(error);
    request.log.error({ cause: message, ...(failure.status === 500 && { stack }) }, "request failed");
  }
  return failure;
}

export function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, body } = reported(error, request);
  if (status === 503) reply.header("retry-after", RETRY_AFTER_SECONDS);
  reply.code(status).type("application/json").send(body);
}
