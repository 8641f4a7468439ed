import type { Block } from "../blocks.js";
import type { Metadata, ReadContext, Source } from "../handler.js";
import { replaySource } from "../input/replay.js";
import { memorySource } from "../input/source.js";
import { outerChoicesUndone } from "../options/declaration.js";
import { cleanText } from "../prepare/clean-text.js";
import type { Warning } from "../warnings.js";
import { finderOf, handlerFor, innerScope, type ReadScope, sizeLimitFor } from "./scope.js";
import { unplacedBlock } from "./unplaced.js";

/** Where a handler's side remarks go. */
export interface Remarks {
  readonly metadata: Metadata;
  readonly warnings: Warning[];
  pathTitle?: string;
}

export function createContext(path: string, scope: ReadScope, remarks: Remarks): ReadContext {
  const { options, deadline, limits } = scope;
  return {
    options,
    get signal() {
      return deadline.signal;
    },
    throwIfAborted: deadline.throwIfAborted,
    warn: (code, message) => void remarks.warnings.push({ code, message }),
    reportPage: (page, pageCount) => options.onPage?.({ path, page, pageCount }),
    setMetadata(metadata) {
      for (const [key, value] of Object.entries(metadata)) {
        const clean = typeof value === "string" ? cleanText(value).trim() : value;
        if (clean !== undefined && clean !== "") Object.assign(remarks.metadata, { [key]: clean });
      }
    },
    setPathTitle(title) {
      remarks.pathTitle = title;
    },
    countUnpacked({ bytes = 0, entries = 0 }) {
      deadline.throwIfAborted();
      limits.count(bytes, entries);
    },
    readEmbedded: (bytes, name) => readEmbedded(memorySource(name, bytes), scope, remarks),
  };
}

async function* readEmbedded(source: Source, outer: ReadScope, { warnings }: Remarks): AsyncIterable<Block> {
  const scope = {
    ...innerScope(outer),
    options: { ...outer.options, ...outerChoicesUndone(outer.handlers.readOptions) },
  };
  const { handler } = await handlerFor(source, scope);
  const remarks = { metadata: {}, warnings };
  for await (const block of handler.read(source, createContext(source.path, scope, remarks))) {
    if (block.type !== "file") {
      yield unplacedBlock(block);
    } else if (finderOf(scope).forPath(block.name)) {
      const limit = sizeLimitFor(block.name, scope);
      yield* readEmbedded(await replaySource(block.name, () => block.stream(), limit), scope, remarks);
    } else {
      warnings.push({
        code: "unsupported_format",
        message: `No registered handler reads ${source.path}::${block.name}.`,
      });
    }
  }
}
