import type { Session } from "../database/database.js";
import { forRows, forValues } from "../database/statements.js";
import { indexTexts, unindexTexts } from "../text-index/write.js";
import type { Changes, KeyedRow } from "./chunk-diff.js";
import {
  type ChunkRow,
  CONTENT_COLUMNS,
  IDENTITY_COLUMNS,
  NUMBER_COLUMNS,
  PLACE_COLUMNS,
} from "./chunk-row.js";

const ALL_COLUMNS = [...IDENTITY_COLUMNS, ...CONTENT_COLUMNS, ...PLACE_COLUMNS];

/** Applies changes to the chunks of one source, and to the text index. */
export async function writeChunks(
  session: Session,
  source: { key: number; collection: string },
  { insert, move, revise, remove }: Changes,
): Promise<void> {
  await deleteChunks(session, remove);
  await update(session, move, PLACE_COLUMNS);
  if (revise.length > 0) {
    await unindexTexts(
      session,
      revise.map(({ key }) => key),
    );
    await update(session, revise, CONTENT_COLUMNS);
    await indexTexts(session, revise);
  }
  if (insert.length > 0) await indexTexts(session, await inserted(session, source, insert));
}

export async function deleteChunks(session: Session, keys: readonly number[]): Promise<void> {
  if (keys.length === 0) return;
  await unindexTexts(session, keys);
  await forValues(session, keys, (list) => `DELETE FROM citable_chunks WHERE key IN (${list})`);
}

async function inserted(
  session: Session,
  source: { key: number; collection: string },
  rows: readonly ChunkRow[],
): Promise<KeyedRow[]> {
  const made = await forRows<{ key: number; chunk_hash: string }>(
    session,
    rows.map((row) => [source.key, source.collection, ...ALL_COLUMNS.map((column) => row[column])]),
    (tuples) =>
      `INSERT INTO citable_chunks (source, collection, ${ALL_COLUMNS.join(", ")}) VALUES ${tuples} RETURNING key, chunk_hash`,
  );
  const keys = new Map(made.map(({ key, chunk_hash }) => [chunk_hash, key]));
  return rows.map((row) => Object.assign(row, { key: keys.get(row.chunk_hash) ?? 0 }));
}

async function update(
  session: Session,
  rows: readonly KeyedRow[],
  columns: readonly (typeof ALL_COLUMNS)[number][],
): Promise<void> {
  // Both databases call the columns of VALUES column1, column2 and so on, and PostgreSQL takes them for text.
  const assignments = columns.map(
    (name, at) =>
      `${name} = CAST(v.column${at + 2} AS ${NUMBER_COLUMNS.includes(name) ? "INTEGER" : "TEXT"})`,
  );
  await forRows(
    session,
    rows.map((row) => [row.key, ...columns.map((column) => row[column])]),
    (tuples) =>
      `UPDATE citable_chunks SET ${assignments.join(", ")} FROM (VALUES ${tuples}) AS v WHERE key = CAST(v.column1 AS BIGINT)`,
  );
}
