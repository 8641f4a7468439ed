/** Why a read failed. Codes are stable; messages are for people and may change. */
export type ErrorCode =
  /** An option's name or value is wrong, or names a sheet, range or page that the file does not have. */
  | "invalid_option"
  /** The input is none of the accepted kinds, or a folder was given for a file or the reverse. */
  | "invalid_input"
  /** A handler lacks a required member, or yielded something that is not a block. */
  | "invalid_handler"
  /** A handler's id or extension is taken. */
  | "handler_conflict"
  /** A package that the host or its manifest needs is not installed. */
  | "handler_missing"
  /** An installed handler has another version than the manifest says. */
  | "handler_mismatch"
  | "not_found"
  /** The system refused or failed to deliver the bytes. */
  | "unreadable"
  /** No registered handler reads this format. */
  | "unsupported_format"
  /** An Office 97-2003 binary file. */
  | "legacy_format"
  | "empty_file"
  /** Damaged, truncated, or not the format that its name says. */
  | "corrupt"
  /** Needs a password that was missing or wrong, or has protection that cannot be opened. */
  | "encrypted"
  /** Over `maxInputBytes`. */
  | "too_large"
  /** Over a limit on inflated bytes, entries or nesting. */
  | "limit_exceeded"
  | "timeout"
  | "aborted"
  /** The embedder of `semantic` chunking threw, or gave no usable vectors; see `cause`. */
  | "embedding_failed"
  /** A handler threw something other than a `ReaderError`; see `cause`. */
  | "handler_failed";

/** The one error that the reader throws. */
export class ReaderError extends Error {
  override readonly name = "ReaderError";
  readonly code: ErrorCode;
  /** The file concerned. Core adds it, here and to the message, to errors that handlers throw. */
  readonly path: string | undefined;

  constructor(code: ErrorCode, message: string, options: { path?: string; cause?: unknown } = {}) {
    super(
      options.path === undefined ? message : `${options.path}: ${message}`,
      "cause" in options ? { cause: options.cause } : undefined,
    );
    this.code = code;
    this.path = options.path;
  }
}

/** The message of whatever was thrown. A refused connection is an `AggregateError` with none of its own. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message && error.errors.length > 0)
    return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** Whatever a handler threw, as a `ReaderError` that names the file. */
export function errorAt(path: string, error: unknown): ReaderError {
  if (!(error instanceof ReaderError)) {
    return new ReaderError("handler_failed", `Reading failed: ${messageOf(error)}`, { path, cause: error });
  }
  if (error.path !== undefined) return error;
  return new ReaderError(error.code, error.message, { path, cause: error.cause ?? error });
}

/** A file system failure in words that hold no absolute path, so that warnings match on every machine. */
export function fileSystemError(error: unknown): ReaderError {
  if (error instanceof ReaderError) return error;
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  const failure = (reason: ErrorCode, message: string) => new ReaderError(reason, message, { cause: error });
  switch (code) {
    case "ENOENT":
    case "ENOTDIR":
      return failure("not_found", "No such file or folder.");
    case "EACCES":
    case "EPERM":
      return failure("unreadable", "Permission denied.");
    case "EBUSY":
      return failure("unreadable", "Another program has locked it. Close it there and read it again.");
    case "ELOOP":
      return failure("unreadable", "The symbolic link leads back to itself.");
    default:
      return failure("unreadable", `The system could not read it (${code ?? messageOf(error)}).`);
  }
}

/** An error as a warning, which does not repeat the path that its chunk or result already has. */
export function warningOf(error: ReaderError): { code: ErrorCode; message: string } {
  return {
    code: error.code,
    message: error.message.slice(error.path === undefined ? 0 : error.path.length + 2),
  };
}
