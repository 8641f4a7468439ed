import type { Command } from "commander";
import { addChunkingFlags, chunkingFrom } from "../chunking-flags.js";
import { addHandlerFlags, configuredReader } from "../configured-reader.js";
import type { Finish } from "../exit.js";
import { addFlags, CHUNK_FLAGS, FORMAT_FLAGS, INPUT_FLAGS, optionsFrom } from "../flags.js";
import { examples } from "../help.js";

/** `citable view`. */
export function addViewCommand(program: Command, finish: Finish): void {
  const command = program
    .command("view")
    .summary("see a file's chunks as a web page")
    .description("Write one offline HTML page of a file's chunks. A PDF's pages stand beside them.")
    .argument("<file>", "a file, or - for stdin")
    .option("-o, --out <FILE>", "where to write (default: stdout when piped, else <file's name>.html here)")
    .option("-q, --quiet", "write nothing to stderr but failures")
    .addHelpText(
      "after",
      examples(
        "citable view report.pdf",
        "citable view manual.pdf --pdf-pages 40-60 --out manual.html",
        "citable view notes.md --chunking recursive --max-chars 800 > notes.html",
      ),
    )
    .action(async (path: string, flags) => {
      const { view } = await import("./view.js");
      const options = { ...optionsFrom(command), chunking: await chunkingFrom(flags) };
      finish(await view(await configuredReader(flags), path, options, flags));
    });
  addFlags(command, [CHUNK_FLAGS, INPUT_FLAGS, FORMAT_FLAGS]);
  addChunkingFlags(command);
  addHandlerFlags(command);
}
