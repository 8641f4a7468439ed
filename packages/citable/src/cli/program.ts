import { ReaderError } from "@citable/core";
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addAuditCommand } from "./audit/command.js";
import { addCompareCommand } from "./compare/command.js";
import { EXIT, UsageError } from "./exit.js";
import { inFlagWords } from "./flags.js";
import { examples } from "./help.js";
import { forThisInstallation } from "./install-advice.js";
import { ClosedPipe, tell, write } from "./output.js";
import { addReaderCommands } from "./reader-commands.js";
import { addStoreCommands } from "./store/commands.js";
import { addViewCommand } from "./view/command.js";

const WRONG_CALLS = ["invalid_option", "collection_taken"];

/** Runs the CLI on its arguments, and gives the exit status. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const program = new Command("citable")
    .description("Read documents into deterministic, hashed, citation-ready chunks.")
    .version(manifest.version)
    .showHelpAfterError("Add --help to see what is accepted.")
    .addHelpText("after", examples("citable read ./contracts > chunks.jsonl", "citable convert report.pdf"))
    .configureOutput({ writeOut: (text) => void write(text).catch(() => {}), writeErr: tell })
    .exitOverride();

  const finish = (given: number) => {
    status = given;
  };
  // Declaring every command's flags takes 20 ms, so it stops at the one that was called.
  for (const add of [
    addReaderCommands,
    addStoreCommands,
    addAuditCommand,
    addViewCommand,
    addCompareCommand,
  ]) {
    add(program, finish);
    if (program.commands.some((command) => command.name() === args[0])) break;
  }

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    return statusAfter(error);
  }
}

function statusAfter(error: unknown): number {
  if (error instanceof ClosedPipe) return EXIT.done;
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
  if (!(error instanceof Error)) throw error;
  // The store is known by its error's name, since importing it would slow every start.
  const code =
    error instanceof ReaderError || error.name === "StoreError" ? Reflect.get(error, "code") : undefined;
  const isWrongCall = error instanceof UsageError || WRONG_CALLS.includes(code);
  if (!(isWrongCall || code || "syscall" in error)) throw error;
  process.stderr.write(`error: ${forThisInstallation(inFlagWords(error.message))}\n`);
  return isWrongCall ? EXIT.wrongCall : EXIT.failed;
}
