import type { Block } from "../blocks.js";
import { chooseHandler } from "../detect/choose-handler.js";
import { ReaderError } from "../errors.js";
import type { Metadata, ReadContext } from "../handler.js";
import { checkSize, memorySource } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import { cleanText } from "../prepare/clean-text.js";
import type { HandlerTable } from "../registry.js";
import type { Warning } from "../warnings.js";
import type { Deadline } from "./deadline.js";

/** What a file shares with the files inside it. */
export interface ReadScope {
  readonly handlers: HandlerTable;
  readonly options: ResolvedOptions;
  readonly deadline: Deadline;
  readonly unpacked: { bytes: number; entries: number };
  /** How many files this one lies within. */
  readonly depth: number;
}

/** Where a handler's side remarks go. */
export interface Remarks {
  readonly metadata: Metadata;
  readonly warnings: Warning[];
}

export function createContext(scope: ReadScope, remarks: Remarks): ReadContext {
  const { options, deadline, unpacked } = scope;
  return {
    options,
    get signal() {
      return deadline.signal;
    },
    throwIfAborted: deadline.throwIfAborted,
    warn: (code, message) => void remarks.warnings.push({ code, message }),
    setMetadata(metadata) {
      for (const [key, value] of Object.entries(metadata)) {
        const clean = typeof value === "string" ? cleanText(value).trim() : value;
        if (clean !== undefined && clean !== "") Object.assign(remarks.metadata, { [key]: clean });
      }
    },
    countUnpacked({ bytes = 0, entries = 0 }) {
      deadline.throwIfAborted();
      unpacked.bytes += bytes;
      unpacked.entries += entries;
      if (unpacked.bytes > options.maxInflatedBytes)
        throw overLimit("inflates to more bytes", "maxInflatedBytes", options);
      if (unpacked.entries > options.maxArchiveEntries)
        throw overLimit("holds more entries", "maxArchiveEntries", options);
    },
    readEmbedded: (bytes, name) => readEmbedded(bytes, name, innerScope(scope), remarks),
  };
}

/** The scope of a file inside this one. Throws past `maxArchiveDepth`. */
export function innerScope(scope: ReadScope): ReadScope {
  if (scope.depth >= scope.options.maxArchiveDepth)
    throw overLimit("nests files deeper", "maxArchiveDepth", scope.options);
  return { ...scope, depth: scope.depth + 1 };
}

async function* readEmbedded(
  bytes: Uint8Array,
  name: string,
  scope: ReadScope,
  outer: Remarks,
): AsyncIterable<Block> {
  const source = memorySource(name, bytes);
  const { handler } = await chooseHandler(source, scope.handlers);
  checkSize(source.size, scope.options.maxInputBytes ?? handler.defaultMaxInputBytes ?? Infinity);
  // The caller's choice of sheets, pages and encoding is about the outer file.
  const options = {
    ...scope.options,
    excelSheetName: undefined,
    excelA1Range: undefined,
    pdfPages: undefined,
    encoding: undefined,
  };
  yield* handler.read(
    source,
    createContext({ ...scope, options }, { metadata: {}, warnings: outer.warnings }),
  );
}

function overLimit(what: string, option: keyof ResolvedOptions, options: ResolvedOptions): ReaderError {
  return new ReaderError(
    "limit_exceeded",
    `The file ${what} than ${option} allows (${options[option]}). Raise it if you trust the file.`,
  );
}
