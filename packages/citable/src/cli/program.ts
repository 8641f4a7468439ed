import { ReaderError } from "@citable/core";
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addHandlerFlags, configuredReader } from "./configured-reader.js";
import { convert } from "./convert.js";
import { EXIT, UsageError } from "./exit.js";
import {
  addFlags,
  CHUNK_FLAGS,
  FOLDER_FLAGS,
  FORMAT_FLAGS,
  INPUT_FLAGS,
  inFlagWords,
  optionsFrom,
} from "./flags.js";
import { ClosedPipe, tell, write } from "./output.js";
import { read } from "./read.js";

const EXIT_HELP = `
Results go to stdout; progress, warnings and the summary go to stderr.
Exit status: 0 when done, 1 when a file failed (the rest is still written), 2 for a wrong call.`;

const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}\n${EXIT_HELP}`;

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

  const readCommand = program
    .command("read")
    .summary("read files and folders into chunks")
    .description("Read files and folders into chunks: JSON Lines when piped, a listing on a terminal.")
    .argument("<path...>", "files and folders, or - for stdin")
    .option("--json", "write JSON Lines on a terminal too")
    .option("-q, --quiet", "write nothing to stderr but failures")
    .addHelpText(
      "after",
      examples(
        "citable read ./contracts --root ./contracts > chunks.jsonl",
        "citable read sales.xlsx --excel-sheet-name Q3 --max-chars 4000",
        "cat report.pdf | citable read - --name report.pdf",
      ),
    )
    .action(async (paths: string[], flags, command: Command) => {
      status = await read(await configuredReader(flags), paths, optionsFrom(command), flags);
    });
  addFlags(readCommand, [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS]);

  const convertCommand = program
    .command("convert")
    .summary("convert files and folders to Markdown")
    .description(
      "Convert whole documents to Markdown, on stdout or as files: a/b.pdf becomes DIR/a/b.pdf.md.",
    )
    .argument("<path...>", "files and folders, or - for stdin")
    .option("-o, --out <DIR>", "the folder to write to (default: stdout)")
    .option("-q, --quiet", "write nothing to stderr but failures")
    .addHelpText(
      "after",
      examples("citable convert report.pdf", "citable convert ./contracts --out ./markdown"),
    )
    .action(async (paths: string[], flags, command: Command) => {
      status = await convert(await configuredReader(flags), paths, optionsFrom(command), flags);
    });
  addFlags(convertCommand, [INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS]);

  const manifestCommand = program
    .command("manifest")
    .description("print what each handler can do, as JSON")
    .option("--no-indented", "print it on one line")
    .action(async (flags) =>
      write(`${(await configuredReader(flags)).getCapabilityManifestJson({ indented: flags.indented })}\n`),
    );

  const doctorCommand = program
    .command("doctor")
    .description("check what is installed, and say what would add a missing format")
    .option("--json", "print the report as JSON")
    .action(async (flags) => {
      const { doctor } = await import("./doctor.js");
      status = await doctor(await configuredReader(flags), flags);
    });
  for (const command of [readCommand, convertCommand, manifestCommand, doctorCommand])
    addHandlerFlags(command);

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
  const isWrongCall =
    error instanceof UsageError || (error instanceof ReaderError && error.code === "invalid_option");
  const isSystemFault = error instanceof Error && "syscall" in error;
  if (!(error instanceof Error) || !(isWrongCall || isSystemFault)) throw error;
  process.stderr.write(`error: ${inFlagWords(error.message)}\n`);
  return isWrongCall ? EXIT.wrongCall : EXIT.failed;
}
