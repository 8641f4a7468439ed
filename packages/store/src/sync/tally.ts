import type { Warning } from "@citable/core";
import type { ChunkCounts } from "./chunk-diff.js";
import type { Embedding } from "./destination.js";
import type { SyncEvent, SyncResult } from "./options.js";

type Status = Extract<SyncEvent, { kind: "source" }>["status"];

/** Adds up a sync, and reports its steps. */
export class Tally {
  readonly result: SyncResult;
  filesTotal: number | undefined;

  constructor(
    collection: string,
    private readonly onProgress?: (event: SyncEvent) => void,
  ) {
    this.result = {
      collection,
      sources: { added: 0, changed: 0, unchanged: 0, removed: 0, failed: 0 },
      chunks: { inserted: 0, deleted: 0, kept: 0 },
      insertedTokens: 0,
      embedded: 0,
      embeddedTokens: 0,
      pendingEmbeddings: 0,
      complete: true,
      warnings: [],
    };
  }

  source(path: string, status: Status, warnings: Warning[], counts: Partial<ChunkCounts> = {}): void {
    const { result, filesTotal } = this;
    if (status === "unlisted") result.complete = false;
    else if (status !== "skipped") result.sources[status]++;
    this.chunks(counts);
    // A file that no handler reads is worth a warning only if it has been read before.
    if (status !== "skipped" || counts.kept)
      for (const each of warnings) result.warnings.push({ path, ...each });
    this.onProgress?.({
      kind: "source",
      path,
      status,
      warnings,
      ...(filesTotal !== undefined && { filesTotal }),
    });
  }

  chunks({ inserted = 0, deleted = 0, kept = 0, insertedTokens = 0 }: Partial<ChunkCounts>): void {
    const { chunks } = this.result;
    chunks.inserted += inserted;
    chunks.deleted += deleted;
    chunks.kept += kept;
    this.result.insertedTokens += insertedTokens;
  }
}

/** A sync's result, once its vectors are counted. */
export function withEmbedding(
  result: SyncResult,
  { embedded, tokens, pending, warnings }: Embedding,
): SyncResult {
  return {
    ...result,
    embedded,
    embeddedTokens: tokens,
    pendingEmbeddings: pending,
    warnings: [...result.warnings, ...warnings],
  };
}
