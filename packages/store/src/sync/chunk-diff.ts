import type { Session } from "../database/database.js";
import type { ChunkRow } from "./chunk-row.js";
import type { SourceRead } from "./read-sources.js";

/** A row that is stored already, under `key`, as it should be now. */
export type KeyedRow = ChunkRow & { key: number };

/** Some of the steps that turn a source's stored chunks into its new ones. */
export interface Changes {
  insert: ChunkRow[];
  /** Chunks whose place columns differ. */
  move: KeyedRow[];
  /** Chunks whose content columns differ. */
  revise: KeyedRow[];
  remove: number[];
}

/** How the chunks of one source fared. */
export interface ChunkCounts {
  inserted: number;
  deleted: number;
  kept: number;
  insertedTokens: number;
}

type Stored = { key: number } & Pick<ChunkRow, "chunk_hash" | "path" | "content_digest" | "place_digest">;

/** Compares a read with what is stored under a source's key, and hands the changes to `apply` in batches. */
export async function diffChunks(
  session: Session,
  source: number | undefined,
  { rows, result: { failedPaths = [] } }: SourceRead,
  apply: (changes: Changes) => Promise<void>,
): Promise<ChunkCounts> {
  const stored =
    source === undefined
      ? []
      : await session.query<Stored>(
          "SELECT key, chunk_hash, path, content_digest, place_digest FROM citable_chunks WHERE source = ?",
          [source],
        );
  const wasRead = outside(failedPaths);
  const stale = new Map(stored.filter(wasRead).map((row) => [row.chunk_hash, row]));
  const counts = { inserted: 0, insertedTokens: 0 };

  for await (const batch of rows.batches()) {
    const changes: Changes = { insert: [], move: [], revise: [], remove: [] };
    for (const row of batch.filter(wasRead)) {
      const old = stale.get(row.chunk_hash);
      stale.delete(row.chunk_hash);
      if (!old) {
        changes.insert.push(row);
        counts.inserted++;
        counts.insertedTokens += row.token_estimate;
        continue;
      }
      const keyed = Object.assign(row, { key: old.key });
      if (old.place_digest !== row.place_digest) changes.move.push(keyed);
      if (old.content_digest !== row.content_digest) changes.revise.push(keyed);
    }
    await apply(changes);
  }
  await apply({ insert: [], move: [], revise: [], remove: [...stale.values()].map(({ key }) => key) });
  return { ...counts, deleted: stale.size, kept: stored.length - stale.size };
}

/** An archive counts as read when an entry fails, and that entry keeps its chunks, as do any files inside it. */
function outside(failedPaths: readonly string[]): (row: { path: string }) => boolean {
  const failed = new Set(failedPaths);
  return ({ path }) =>
    failed.size === 0 || ![...path.matchAll(/::|$/g)].some(({ index }) => failed.has(path.slice(0, index)));
}
