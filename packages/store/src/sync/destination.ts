import type { Embedder } from "@citable/core";
import type { Database } from "../database/database.js";
import { forRows } from "../database/statements.js";
import { afterWrites } from "../text-index/write.js";
import { embedMissing } from "../vectors/embed-missing.js";
import { settleVectors } from "../vectors/prune.js";
import type { ChunkCounts } from "./chunk-diff.js";
import type { Seen } from "./freshness.js";
import type { KnownSource } from "./known-sources.js";
import type { SourceRead } from "./read-sources.js";
import { storeUnreadFiles, type UnreadFile } from "./unread-files.js";
import { deleteSource, writeSource } from "./write-source.js";

export type EmbeddingOptions = NonNullable<Parameters<typeof embedMissing>[3]>;
export type Embedding = Awaited<ReturnType<typeof embedMissing>>;

export const NO_EMBEDDING: Embedding = { embedded: 0, tokens: 0, pending: 0, warnings: [] };

/** Where a sync's findings go: into the database, or in a dry run into a count. */
export interface Destination {
  store(read: SourceRead, seen: Seen, known: KnownSource | undefined): Promise<ChunkCounts>;
  /** Gives the number of chunks that went. */
  remove(path: string): Promise<number>;
  /** Notes that a file has the bytes that it had, under a new stamp. */
  restamp(known: KnownSource, stamp: string): void;
  /** Replaces the list of files that no handler reads. One that was not found stays on it if it `mayExist`. */
  listUnread(found: ReadonlyMap<string, UnreadFile>, mayExist: (path: string) => boolean): Promise<void>;
  /** Ends the work on the text. */
  finish(): Promise<void>;
  embed(options: EmbeddingOptions): Promise<Embedding>;
}

/** Writes each source in a transaction of its own. Vectors come last, so that a model's failure loses no text. */
export function databaseDestination(
  database: Database,
  embedder: Embedder | undefined,
  collection: string,
  { signal, keepVectorsDays }: { signal?: AbortSignal; keepVectorsDays?: number },
): Destination {
  const stamps: [key: number, hash: string | null, stamp: string][] = [];
  let chunksWritten = 0;
  return {
    async store(read, seen) {
      const counts = await database.write((session) => writeSource(session, collection, read, seen, signal));
      chunksWritten += counts.inserted + counts.deleted;
      return counts;
    },
    async remove(path) {
      const deleted = await database.write((session) => deleteSource(session, [collection, path]));
      chunksWritten += deleted;
      return deleted;
    },
    restamp: ({ key, seen }, stamp) => void stamps.push([key, seen.hash, stamp]),
    listUnread: (found, mayExist) => storeUnreadFiles(database, collection, found, mayExist),
    async finish() {
      // The hash is checked again, since another sync may have stored other bytes by now.
      const restamp = (tuples: string) =>
        `UPDATE citable_sources SET seen_stamp = v.column3 FROM (VALUES ${tuples}) AS v
         WHERE key = CAST(v.column1 AS BIGINT) AND seen_hash = v.column2`;
      if (stamps.length > 0) await database.write((session) => forRows(session, stamps, restamp));
      await afterWrites(database, chunksWritten);
      await settleVectors(database, { collection }, keepVectorsDays);
    },
    embed: async (options) =>
      embedder ? embedMissing(database, embedder, collection, options) : NO_EMBEDDING,
  };
}
