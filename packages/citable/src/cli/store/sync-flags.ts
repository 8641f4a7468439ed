import { type Command, InvalidArgumentError } from "commander";
import { addChunkingFlags } from "../chunking-flags.js";
import { addHandlerFlags } from "../configured-reader.js";
import {
  addFlags,
  CHUNK_FLAGS,
  decimal,
  FOLDER_FLAGS,
  FORMAT_FLAGS,
  INPUT_FLAGS,
  wholeNumber,
} from "../flags.js";

/** The flags that say how a folder is synced, which `sync` and `ask --in` share. */
export function addSyncSettingFlags(command: Command): void {
  command
    .option("--max-embedding-tokens <n>", "send the model no more than this; the rest waits", wholeNumber)
    .option(
      "--max-removals <n or n%>",
      "remove no file if more than this would go (default: no cap)",
      countOrShare,
    )
    .option("--keep-vectors-days <n>", "how long unused vectors are kept (default: 30)", decimal);
  addFlags(
    command,
    [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS],
    ["root", "name", "computeHashes"],
  );
  addChunkingFlags(command);
  addHandlerFlags(command);
}

function countOrShare(text: string): number | string {
  if (/^\d+$/.test(text)) return Number(text);
  if (/^\d+(\.\d+)?%$/.test(text) && Number.parseFloat(text) <= 100) return text;
  throw new InvalidArgumentError("It must be a whole number, or a share such as 10%.");
}
