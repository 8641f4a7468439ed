import type { Chunk } from "../chunk.js";
import { warningDraft } from "../chunking/draft.js";
import { DocumentBuilder } from "../document/builder.js";
import { ReaderError, warningOf } from "../errors.js";
import { citedPath } from "../input/cited-path.js";
import type { ResolvedOptions } from "../options/options.js";
import { FileRead } from "../read/file-read.js";
import { namingEntry } from "../read/inner-files.js";
import { lookupsBehind } from "../recipe/lookups.js";
import type { HandlerTable } from "../registry.js";
import type { Pool } from "../threads/pool.js";
import { distinctWarnings, type Warning } from "../warnings.js";
import type { SourceResult } from "./results.js";
import type { Entry } from "./walk.js";

/** What reading one entry gives, in this order. */
export type EntryEvent =
  | { type: "start"; path: string; isFile: boolean }
  | { type: "chunk"; chunk: Chunk }
  | { type: "end"; result: SourceResult; markdown?: string };

/** Reads one entry of a folder. A failure becomes a warning chunk; only cancellation throws. */
export async function* readEntry(
  entry: Entry,
  handlers: HandlerTable,
  options: ResolvedOptions,
  pool: Pool | undefined,
): AsyncGenerator<EntryEvent, void> {
  const path = citedPath(entry.file, options.root);
  const read = new FileRead({ route: "file", file: entry.file, path }, handlers, options, pool);
  const document =
    options.includeMarkdown && entry.status === "found" ? new DocumentBuilder(path) : undefined;
  const warnings: Warning[] = [];
  const failedPaths: string[] = [];
  let chunksProduced = 0;
  let tokenEstimateTotal = 0;
  const counted = (chunk: Chunk): EntryEvent => {
    chunksProduced++;
    tokenEstimateTotal += chunk.tokenEstimate;
    for (const warning of chunk.warnings) warnings.push(namingEntry(warning, chunk.location.path, path));
    return { type: "chunk", chunk };
  };

  yield { type: "start", path, isFile: entry.status !== "unlisted" };
  let status: SourceResult["status"] = entry.status === "found" ? "parsed" : entry.status;
  let reason = entry.status === "found" ? undefined : entry.reason;
  try {
    if (!reason)
      for await (const chunk of read.run({ chunks: true, document, failedPaths })) yield counted(chunk);
  } catch (error) {
    if (!(error instanceof ReaderError) || error.code === "aborted") throw error;
    [status, reason] = ["failed", warningOf(error)];
  }
  if (reason && status === "skipped") warnings.push(reason);
  else if (reason) yield counted(read.writer.write(warningDraft(reason)));

  const { sourceId, sourceHash } = read.writer;
  const { pageCount } = read.metadata;
  const result: SourceResult = {
    path,
    sourceId,
    ...(sourceHash !== undefined && { sourceHash }),
    ...(entry.stats && {
      sourceLengthBytes: entry.stats.size,
      sourceLastWriteUtc: entry.stats.mtime.toISOString(),
    }),
    parsed: status === "parsed",
    status,
    ...(failedPaths.length > 0 && { failedPaths }),
    ...(pageCount !== undefined && { pageCount }),
    chunksProduced,
    tokenEstimateTotal,
    warnings: distinctWarnings(warnings),
  };
  lookupsBehind.set(result, read.lookups);
  yield { type: "end", result, markdown: document?.finish().markdown };
}
