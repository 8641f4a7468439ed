import type { Database, Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { forRows, forValues, marks } from "../database/statements.js";
import { StoreError } from "../errors.js";
import { decoded, encoded, type StoredVector } from "./vector.js";

/** Far from either database's limit on bound values. */
const HASHES_AT_ONCE = 500;

/** The length of the model's stored vectors, if it has any. */
export async function dimensionsOf(session: Session, model: string): Promise<number | undefined> {
  const length = session.dialect === "sqlite" ? "length(embedding) / 4" : "cardinality(embedding)";
  const [row] = await session.query<{ dimensions: number }>(
    `SELECT ${length} AS dimensions FROM citable_vectors WHERE model = ? ORDER BY passage_hash LIMIT 1`,
    [model],
  );
  return row?.dimensions;
}

/** Throws unless the vector can be compared with the model's stored ones. */
export async function checkDimensions(session: Session, model: string, vector: Float32Array): Promise<void> {
  const stored = await dimensionsOf(session, model);
  if (stored === undefined || stored === vector.length) return;
  throw new StoreError(
    "model_failed",
    `The model "${model}" gave a vector of ${vector.length} dimensions, and its stored vectors have ${stored}. A model that has changed needs a new name.`,
  );
}

/** Commits vectors of one length, by passage hash. One that another sync has stored meanwhile is kept. */
export function storeVectors(
  database: Database,
  model: string,
  vectors: Map<string, Float32Array>,
): Promise<void> {
  const rows = [...vectors].map(([hash, vector]) => [model, hash, encoded(vector, database.dialect)]);
  const [first] = vectors.values();
  return database.write(async (session) => {
    await lock(session, "vectors", model);
    if (first) await checkDimensions(session, model, first);
    await forRows(
      session,
      rows,
      (tuples) => `INSERT INTO citable_vectors VALUES ${tuples} ON CONFLICT DO NOTHING`,
    );
  });
}

/** These columns of the model's rows for the passages. */
export async function vectorRows<Row>(
  session: Session,
  model: string,
  hashes: readonly string[],
  columns: string,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (let at = 0; at < hashes.length; at += HASHES_AT_ONCE) {
    const batch = hashes.slice(at, at + HASHES_AT_ONCE);
    const sql = `SELECT ${columns} FROM citable_vectors WHERE model = ? AND passage_hash IN (${marks(batch.length)})`;
    rows.push(...(await session.query<Row>(sql, [model, ...batch])));
  }
  return rows;
}

/** The hash of each chunk's passage. */
export function hashesOfChunks(
  session: Session,
  keys: readonly number[],
): Promise<{ key: number; hash: string }[]> {
  return forValues(
    session,
    keys,
    (list) => `SELECT key, passage_hash AS hash FROM citable_chunks WHERE key IN (${list})`,
  );
}

/** The vectors of those of the chunks that have one, by key. */
export async function vectorsOfChunks(
  session: Session,
  model: string,
  keys: readonly number[],
): Promise<Map<number, Float32Array>> {
  const chunks = await hashesOfChunks(session, keys);
  const rows = await vectorRows<{ hash: string; embedding: StoredVector }>(
    session,
    model,
    chunks.map(({ hash }) => hash),
    "passage_hash AS hash, embedding",
  );
  const byHash = new Map(rows.map(({ hash, embedding }) => [hash, decoded(embedding)]));
  const vectors = new Map<number, Float32Array>();
  for (const { key, hash } of chunks) {
    const vector = byHash.get(hash);
    if (vector) vectors.set(key, vector);
  }
  return vectors;
}
