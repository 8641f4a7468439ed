import { type Command, Option } from "commander";
import { addChunkingFlags } from "../chunking-flags.js";
import { addHandlerFlags } from "../configured-reader.js";
import type { Finish } from "../exit.js";
import {
  addFlags,
  CHUNK_FLAGS,
  FOLDER_FLAGS,
  FORMAT_FLAGS,
  INPUT_FLAGS,
  repeated,
  wholeNumber,
} from "../flags.js";
import { examples } from "../help.js";

/** `audit`. */
export function addAuditCommand(program: Command, finish: Finish): void {
  const command = program
    .command("audit")
    .summary("check chunks before they are indexed")
    .description(
      "Run eleven checks on chunks, Citable's or any tool's, and write DIR/ingestion_audit.json, .md and .html. " +
        "A FAIL exits with 1.",
    )
    .argument("<path>", "chunks as JSON Lines, a folder, a document, or - for stdin")
    .requiredOption("-o, --out <DIR>", "the folder to write to")
    .option("--manifest <FILE>", 'the documents that should be there: [{ "source": "a.pdf", "pages": 3 }]')
    .option("--thresholds <FILE>", 'thresholds as JSON: { "chunk_length": { "max_chars": 2000 } }')
    .option(
      "--threshold <check.name=value>",
      "one threshold, over those of the file; may be repeated",
      repeated,
    )
    .option("--max-evidence <n>", "most cases listed for each issue (default: 20)", wholeNumber)
    .addOption(
      new Option("--as <kind>", "what a file or stdin holds (default: find it)").choices([
        "chunks",
        "document",
      ]),
    )
    .option("--json", "print the JSON report and not the summary")
    .option("-q, --quiet", "print no summary")
    .addHelpText(
      "after",
      examples(
        "citable audit ./contracts --out audit",
        "citable audit chunks.jsonl --manifest manifest.json --out audit",
        "citable audit - --threshold chunk_length.max_chars=2000 --out audit < chunks.jsonl",
      ),
    )
    .action(async (path: string) => {
      const { audit } = await import("./audit.js");
      finish(await audit(path, command));
    });
  addFlags(command, [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS]);
  addChunkingFlags(command);
  addHandlerFlags(command);
}
