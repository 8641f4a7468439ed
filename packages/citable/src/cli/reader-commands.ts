import type { Command } from "commander";
import { addChunkingFlags, chunkingFrom } from "./chunking-flags.js";
import { addHandlerFlags, configuredReader } from "./configured-reader.js";
import { convert } from "./convert.js";
import type { Finish } from "./exit.js";
import { addFlags, CHUNK_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS, INPUT_FLAGS, optionsFrom } from "./flags.js";
import { examples } from "./help.js";
import { write } from "./output.js";
import { read } from "./read.js";

/** `read`, `convert`, `manifest` and `doctor`. */
export function addReaderCommands(program: Command, finish: Finish): void {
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
        "citable read notes.md --chunking fixed --chunk-unit words --chunk-size 200 --chunk-overlap 20",
        "cat report.pdf | citable read - --name report.pdf",
      ),
    )
    .action(async (paths: string[], flags, command: Command) => {
      const options = { ...optionsFrom(command), chunking: await chunkingFrom(flags) };
      finish(await read(await configuredReader(flags), paths, options, flags));
    });
  addFlags(readCommand, [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS]);
  addChunkingFlags(readCommand);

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
      finish(await convert(await configuredReader(flags), paths, optionsFrom(command), flags));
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
      finish(await doctor(await configuredReader(flags), flags));
    });
  for (const command of [readCommand, convertCommand, manifestCommand, doctorCommand])
    addHandlerFlags(command);
}
