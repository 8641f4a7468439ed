import { between } from "@citable/core/internal";
import type { Database, Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { forValues } from "../database/statements.js";
import { checkOptions, FLAG } from "../option-rules.js";
import { dimensionsOf } from "./stored-vectors.js";

const DAY_MS = 86_400_000;
/** Long enough for a mistake to be noticed after a holiday. */
const KEPT_DAYS = 30;
/** A number of days, up to a century. */
export const DAYS = between(0, 36_500);

const isUsed = (table: string) =>
  `EXISTS (SELECT 1 FROM citable_chunks c WHERE c.passage_hash = ${table}.passage_hash)`;
const UNUSED = `NOT ${isUsed("citable_vectors")}`;
const WANTED_AGAIN = isUsed("citable_unused_vectors");

/** Whose change left vectors unused: a collection, or one document that `put` stored. */
export interface Owner {
  collection: string;
  path?: string;
}

/**
 * After chunks have changed: takes back the kept vectors that are wanted again, sets aside those that no chunk uses,
 * and deletes those whose time is over. With nothing to do, it only reads.
 */
export async function settleVectors(database: Database, owner: Owner, keptDays = KEPT_DAYS): Promise<void> {
  const now = Date.now();
  const found = await database.read((session) =>
    session.query(
      `SELECT 1 WHERE EXISTS (SELECT 1 FROM citable_vectors WHERE ${UNUSED})
         OR EXISTS (SELECT 1 FROM citable_unused_vectors WHERE expires_at <= ?)
         OR EXISTS (SELECT 1 FROM citable_unused_vectors WHERE ${WANTED_AGAIN})`,
      [now],
    ),
  );
  if (found.length === 0) return;
  await database.write(async (session) => {
    await lock(session, "unused vectors");
    await takeBack(session, WANTED_AGAIN);
    if (keptDays > 0)
      await session.query(
        `INSERT INTO citable_unused_vectors
         SELECT passage_hash, model, ?, ?, ?, ?, embedding FROM citable_vectors WHERE ${UNUSED}
         ON CONFLICT DO NOTHING`,
        [owner.collection, owner.path ?? null, now, now + Math.round(keptDays * DAY_MS)],
      );
    await session.query(`DELETE FROM citable_vectors WHERE ${UNUSED}`);
    await session.query("DELETE FROM citable_unused_vectors WHERE expires_at <= ?", [now]);
  });
}

/** Takes back the kept vectors of one document's chunks, without looking at any other's. */
export async function takeBackVectors(
  database: Database,
  { collection, path }: Required<Owner>,
): Promise<void> {
  const wanted = `passage_hash IN (SELECT passage_hash FROM citable_chunks
    WHERE source = (SELECT key FROM citable_sources WHERE collection = ? AND path = ?))`;
  const found = await database.read((session) =>
    session.query(`SELECT 1 FROM citable_unused_vectors WHERE ${wanted} LIMIT 1`, [collection, path]),
  );
  if (found.length === 0) return;
  await database.write(async (session) => {
    await lock(session, "unused vectors");
    await takeBack(session, wanted, [collection, path]);
  });
}

/** One of another length than the model's vectors have now is dropped, since it could not be compared with them. */
async function takeBack(session: Session, wanted: string, values: string[] = []): Promise<void> {
  const length = session.dialect === "sqlite" ? "length(embedding) / 4" : "cardinality(embedding)";
  const kept = await session.query<{ model: string; dimensions: number }>(
    `SELECT model, ${length} AS dimensions FROM citable_unused_vectors WHERE ${wanted}
     GROUP BY 1, 2 ORDER BY 1, max(unused_since) DESC`,
    values,
  );
  for (const { model, dimensions } of kept) {
    await lock(session, "vectors", model);
    await session.query(
      `INSERT INTO citable_vectors SELECT model, passage_hash, embedding FROM citable_unused_vectors
       WHERE model = ? AND ${length} = ? AND ${wanted} ON CONFLICT DO NOTHING`,
      [model, (await dimensionsOf(session, model)) ?? dimensions, ...values],
    );
  }
  if (kept.length > 0) await session.query(`DELETE FROM citable_unused_vectors WHERE ${wanted}`, values);
}

/** Those of the passages that have a kept vector for the model, which a sync would take back. */
export async function keptAmong(session: Session, model: string, hashes: string[]): Promise<string[]> {
  const rows = await forValues<{ hash: string; model: string }>(
    session,
    hashes,
    (list) =>
      `SELECT passage_hash AS hash, model FROM citable_unused_vectors WHERE passage_hash IN (${list})`,
  );
  return rows.filter((row) => row.model === model).map(({ hash }) => hash);
}

/** The passages of a collection or of one document, to be asked for before it is deleted. */
export async function passagesOf(session: Session, { collection, path }: Owner): Promise<string[]> {
  const rows = await session.query<{ hash: string }>(
    `SELECT DISTINCT passage_hash AS hash FROM citable_chunks WHERE source IN
       (SELECT key FROM citable_sources WHERE collection = ?${path === undefined ? "" : " AND path = ?"})`,
    path === undefined ? [collection] : [collection, path],
  );
  return rows.map(({ hash }) => hash);
}

/** After a deliberate delete: no vector of these passages is kept, nor any of the owner's earlier versions. */
export function forgetVectors(
  database: Database,
  { collection, path }: Owner,
  passages: readonly string[],
): Promise<void> {
  return database.write(async (session) => {
    await lock(session, "unused vectors");
    await session.query(`DELETE FROM citable_vectors WHERE ${UNUSED}`);
    await session.query(
      `DELETE FROM citable_unused_vectors WHERE collection = ?${path === undefined ? "" : " AND path = ?"}`,
      path === undefined ? [collection] : [collection, path],
    );
    // A sync that ran meanwhile may have set them aside as its own.
    await forValues(
      session,
      passages,
      (list) => `DELETE FROM citable_unused_vectors WHERE passage_hash IN (${list})`,
    );
  });
}

/** Which unused vectors to delete. */
export interface PruneOptions {
  /** Only those that have been unused for at least so long. Default 0: all. */
  olderThanDays?: number;
  /** Count them, and delete nothing. Default false. */
  dryRun?: boolean;
}

/** How many unused vectors were deleted, and how many are still kept. */
export interface PruneResult {
  deleted: number;
  kept: number;
}

/** Deletes vectors, of any model, that no chunk uses. */
export async function pruneVectors(database: Database, options: PruneOptions = {}): Promise<PruneResult> {
  checkOptions(options, { olderThanDays: DAYS, dryRun: FLAG });
  const { olderThanDays = 0, dryRun = false } = options;
  const latest =
    olderThanDays === 0 ? Number.MAX_SAFE_INTEGER : Date.now() - Math.round(olderThanDays * DAY_MS);
  const old = `unused_since <= ${latest} AND NOT ${WANTED_AGAIN}`;
  // An interrupted sync leaves some that were never set aside, and whose age is not known.
  const stray = olderThanDays === 0 ? UNUSED : "FALSE";
  const result = await database.read(async (session) => {
    const count = async (rows: string) =>
      (await session.query<{ count: number }>(`SELECT count(*) AS count FROM ${rows}`))[0]?.count ?? 0;
    const due = await count(`citable_unused_vectors WHERE ${old}`);
    return {
      deleted: due + (await count(`citable_vectors WHERE ${stray}`)),
      kept: (await count("citable_unused_vectors")) - due,
    };
  });
  if (dryRun || result.deleted === 0) return result;
  await database.write(async (session) => {
    await lock(session, "unused vectors");
    await session.query(`DELETE FROM citable_vectors WHERE ${stray}`);
    await session.query(`DELETE FROM citable_unused_vectors WHERE ${old}`);
  });
  return result;
}
