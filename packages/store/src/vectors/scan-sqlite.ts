import type { Database } from "../database/database.js";
import { type Near, type Scan, scanBy, scannedRows } from "./scan.js";
import { vectorRows } from "./stored-vectors.js";
import { decoded, dot, encoded, type StoredVector } from "./vector.js";

/** Vectors held in memory at one time. */
const VECTORS_AT_ONCE = 500;

/** A vector looked up for a filter costs about six read in order, so a filter that takes a quarter is better left out. */
const BROAD_SHARE = 0.25;
/** Twice what such a filter needs on average. */
const CANDIDATES_PER_RESULT = 2 / BROAD_SHARE;
/** Chunks tried against a filter to tell how broad it is. The first by hash are a fair sample. */
const SAMPLES = 64;

const hasSqliteVec = new WeakMap<Database, Promise<boolean>>();

/** An exact scan, by sqlite-vec where it loads and in JavaScript elsewhere, as on Alpine. */
export async function scanSqlite(database: Database, scan: Scan): Promise<Near[]> {
  if (!hasSqliteVec.has(database)) hasSqliteVec.set(database, loadSqliteVec(database));
  if (!(await hasSqliteVec.get(database))) return scanInJavaScript(scan);
  // The distance from a vector of zeros is null.
  const sql = "coalesce(1 - vec_distance_cosine(embedding, ?), 0)";
  return scanBy({ sql, values: [encoded(scan.vector, "sqlite")] }, scan);
}

/** The nearest of all the model's passages, or nothing unless there is a filter that many of them will pass. */
export async function scanAhead(database: Database, scan: Scan): Promise<Near[] | undefined> {
  const { session, condition, limit } = scan;
  if (!condition) return undefined;
  const [sampled] = await session.query<{ share: number | null }>(
    `SELECT avg(${condition.sql}) AS share FROM citable_chunks c
     WHERE c.key IN (SELECT key FROM citable_chunks ORDER BY passage_hash LIMIT ${SAMPLES})`,
    condition.values,
  );
  if ((sampled?.share ?? 0) < BROAD_SHARE) return undefined;
  return scanSqlite(database, { ...scan, condition: undefined, limit: limit * CANDIDATES_PER_RESULT });
}

async function loadSqliteVec(database: Database): Promise<boolean> {
  if (!database.loadExtension) return false;
  try {
    database.loadExtension((await import("sqlite-vec")).getLoadablePath());
    return true;
  } catch {
    return false;
  }
}

async function scanInJavaScript(scan: Scan): Promise<Near[]> {
  const { session, model, vector, limit } = scan;
  const { sql, values } = scannedRows(scan);
  const all = await session.query<{ hash: string }>(
    `SELECT passage_hash AS hash FROM citable_vectors WHERE ${sql}`,
    values,
  );
  const near: Near[] = [];
  for (let at = 0; at < all.length; at += VECTORS_AT_ONCE) {
    const rows = await vectorRows<{ hash: string; embedding: StoredVector }>(
      session,
      model,
      all.slice(at, at + VECTORS_AT_ONCE).map(({ hash }) => hash),
      "passage_hash AS hash, embedding",
    );
    for (const { hash, embedding } of rows) near.push({ hash, score: dot(vector, decoded(embedding)) });
  }
  return near.sort((a, b) => b.score - a.score || (a.hash < b.hash ? -1 : 1)).slice(0, limit);
}
