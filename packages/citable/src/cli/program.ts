import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addAuditCommand } from "./audit/command.js";
import { addCompareCommand } from "./compare/command.js";
import { addConfigFlag } from "./config/flag.js";
import { EXIT } from "./exit.js";
import { statusAfter } from "./failure.js";
import { examples } from "./help.js";
import { tell, write } from "./output.js";
import { addReaderCommands } from "./reader-commands.js";
import { addStoreCommands } from "./store/commands.js";
import { addViewCommand } from "./view/command.js";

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

  addConfigFlag(program);

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    return statusAfter(error);
  }
}
