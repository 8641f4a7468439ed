import type { Command } from "commander";
import { addChunkingFlags } from "../chunking-flags.js";
import { addHandlerFlags } from "../configured-reader.js";
import type { Finish } from "../exit.js";
import {
  addFlags,
  CHUNK_FLAGS,
  FOLDER_FLAGS,
  FORMAT_FLAGS,
  INPUT_FLAGS,
  optionsFrom,
  wholeNumber,
} from "../flags.js";
import { examples } from "../help.js";

/** `compare`. Its code loads only when it runs. */
export function addCompareCommand(program: Command, finish: Finish): void {
  const command = program
    .command("compare")
    .summary("set chunking strategies side by side on your files")
    .description(
      "Chunk files by each strategy, and compare counts, sizes, clean boundaries and what an edit costs. No file is changed.",
    )
    .argument("<path...>", "files and folders")
    .option("--edits <n>", "edits to try on copies in memory; 0 for none", wholeNumber, 40)
    .option("--json", "print the figures as JSON")
    .option("-q, --quiet", "write nothing to stderr but failures")
    .addHelpText(
      "after",
      examples(
        "citable compare ./contracts",
        "citable compare report.pdf --max-chars 800 --chunk-overlap 100",
      ),
    )
    .action(async (paths: string[], flags, given: Command) =>
      finish(await (await import("./compare.js")).compare(paths, optionsFrom(given), flags)),
    );
  addFlags(
    command,
    [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS],
    ["root", "namespace", "computeHashes", "name", "concurrency"],
  );
  addChunkingFlags(command, { several: true });
  addHandlerFlags(command);
}
