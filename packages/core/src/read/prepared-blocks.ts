import { reachesChunks } from "../block-kinds.js";
import type { Block, WarningBlock } from "../blocks.js";
import type { Handler, InnerFile, Source } from "../handler.js";
import { cleanBlock, notABlock } from "../prepare/clean-block.js";
import { Outline } from "../prepare/outline.js";
import { createContext, type Remarks } from "./context.js";
import type { ReadScope } from "./scope.js";
import { eventLoopTurn } from "./turns.js";

/** Runs a handler, and gives its blocks cleaned and placed under their headings. */
export async function* preparedBlocks(
  handler: Handler,
  source: Source,
  scope: ReadScope,
  remarks: Remarks,
): AsyncIterable<Block | InnerFile> {
  const { deadline } = scope;
  const outline = new Outline();
  let isBlank = true;
  for await (const given of handler.read(source, createContext(source.path, scope, remarks))) {
    const turn = eventLoopTurn();
    if (turn) await turn;
    deadline.throwIfAborted();
    if (typeof given !== "object" || given === null) throw notABlock(`no type (a ${typeof given})`);
    if (given.type === "warning" || given.type === "file") {
      isBlank = false;
      yield given;
      continue;
    }
    const block = cleanBlock(given);
    if (!block) {
      if (given.warnings) remarks.warnings.push(...given.warnings);
      continue;
    }
    block.location = outline.place(block, remarks.pathTitle);
    isBlank &&= !reachesChunks(block);
    yield block;
  }
  deadline.throwIfAborted();
  if (isBlank) yield blankFileWarning(source);
}

function blankFileWarning(source: Source): WarningBlock {
  return source.size === 0
    ? { type: "warning", code: "empty_file", message: "The file is empty (0 bytes)." }
    : { type: "warning", code: "no_content", message: "The file holds no text." };
}
