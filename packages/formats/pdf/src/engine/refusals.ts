import { ReaderError } from "@citable/core";

/** The error for a file that the password given, if any, does not open. */
export function passwordError(password: string | undefined): ReaderError {
  return new ReaderError(
    "encrypted",
    password
      ? "The PDF is encrypted, and the password given is wrong."
      : "The PDF is encrypted and needs a password. Give it with the password option.",
  );
}

/** The error for a file with a security handler other than passwords. */
export function lockedError(): ReaderError {
  return new ReaderError("encrypted", "The PDF is locked by a certificate or DRM, which no password opens.");
}

/** The error for a file that an engine cannot make sense of. */
export function corruptError(cause?: unknown): ReaderError {
  const message = "The file is not a PDF, or is too damaged or cut short to open.";
  return new ReaderError("corrupt", message, cause === undefined ? {} : { cause });
}
