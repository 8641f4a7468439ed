import type { Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { cancelled } from "../errors.js";
import { type ChunkCounts, diffChunks } from "./chunk-diff.js";
import type { Seen } from "./freshness.js";
import type { SourceRead } from "./read-sources.js";
import { deleteChunks, writeChunks } from "./write-chunks.js";

/** A source's collection and path. */
export type SourceName = readonly [collection: string, path: string];

/** Stores a read, in the caller's transaction. A failed one is recorded, and leaves the chunks as they were. */
export async function writeSource(
  session: Session,
  collection: string,
  read: SourceRead,
  seen: Seen,
  signal?: AbortSignal,
): Promise<ChunkCounts> {
  const { path, status, warnings, sourceHash, sourceLengthBytes, pageCount } = read.result;
  await lock(session, "source", collection, path);
  const error = status === "parsed" ? null : JSON.stringify(warnings.at(-1));
  const [source] = await session.query<{ key: number; chunk_count: number }>(
    `INSERT INTO citable_sources (collection, path, chunk_count, warnings, error, seen_stamp, seen_hash, seen_recipe)
     VALUES (?, ?, 0, '[]', ?, ?, ?, ?)
     ON CONFLICT (collection, path) DO UPDATE SET error = excluded.error, seen_stamp = excluded.seen_stamp,
       seen_hash = excluded.seen_hash, seen_recipe = excluded.seen_recipe
     RETURNING key, chunk_count`,
    [collection, path, error, seen.stamp, seen.hash, seen.recipe],
  );
  if (!source || error !== null) return onlyKept(source?.chunk_count ?? 0);

  const { key } = source;
  const counts = await diffChunks(session, source.chunk_count > 0 ? key : undefined, read, (changes) => {
    if (signal?.aborted) throw cancelled(signal);
    return writeChunks(session, { key, collection }, changes);
  });
  await session.query(
    "UPDATE citable_sources SET source_hash = ?, size = ?, page_count = ?, chunk_count = ?, warnings = ? WHERE key = ?",
    [
      sourceHash ?? null,
      sourceLengthBytes ?? null,
      pageCount ?? null,
      counts.inserted + counts.kept,
      JSON.stringify(warnings),
      key,
    ],
  );
  return counts;
}

/** Deletes a source with its chunks, in the caller's transaction, and gives how many those were. */
export async function deleteSource(session: Session, name: SourceName): Promise<number> {
  await lock(session, "source", ...name);
  const keys = await chunkKeysOf(session, name);
  await deleteChunks(session, keys);
  await session.query("DELETE FROM citable_sources WHERE collection = ? AND path = ?", name);
  return keys.length;
}

export async function chunkKeysOf(session: Session, name: SourceName): Promise<number[]> {
  const rows = await session.query<{ key: number }>(
    `SELECT key FROM citable_chunks
     WHERE source = (SELECT key FROM citable_sources WHERE collection = ? AND path = ?)`,
    name,
  );
  return rows.map(({ key }) => key);
}

/** The counts of a source whose chunks were left alone. */
export const onlyKept = (kept: number): ChunkCounts => ({ inserted: 0, deleted: 0, kept, insertedTokens: 0 });
