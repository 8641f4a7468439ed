import { ReaderError } from "@citable/core";
import { CommanderError } from "commander";
import { ConfigError, EXIT, UsageError } from "./exit.js";
import { inFlagWords } from "./flags.js";
import { forThisInstallation } from "./install-advice.js";
import { ClosedPipe } from "./output.js";

const WRONG_CALLS = ["invalid_option", "collection_taken"];

/** Says what went wrong, and gives the exit status. An error that is a bug is thrown again. */
export function statusAfter(error: unknown): number {
  if (error instanceof ClosedPipe) return EXIT.done;
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
  if (!(error instanceof Error)) throw error;
  // The store is known by its error's name, since importing it would slow every start.
  const code =
    error instanceof ReaderError || error.name === "StoreError" ? Reflect.get(error, "code") : undefined;
  const isWrongCall = error instanceof UsageError || WRONG_CALLS.includes(code);
  if (!(isWrongCall || code || "syscall" in error)) throw error;
  // A config file's keys are not flags.
  const message = error instanceof ConfigError ? error.message : inFlagWords(error.message);
  process.stderr.write(`error: ${forThisInstallation(message)}\n`);
  return isWrongCall ? EXIT.wrongCall : EXIT.failed;
}
