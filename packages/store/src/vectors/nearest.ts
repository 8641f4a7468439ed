import type { Database } from "../database/database.js";
import { joined, marks } from "../database/statements.js";
import type { Scored } from "../search/fusion.js";
import type { Near, Scan } from "./scan.js";
import { scanIndex, scanPostgres } from "./scan-postgres.js";
import { scanAhead, scanSqlite } from "./scan-sqlite.js";

/** Far from either database's limit on bound values. */
const HASHES_AT_ONCE = 1000;

/** The chunks nearest to the vector, with their cosines. Equals are in order of collection, path and position. */
export async function nearestChunks(database: Database, scan: Scan): Promise<Scored[]> {
  const isSqlite = database.dialect === "sqlite";
  const exact = (given: Scan) => (isSqlite ? scanSqlite(database, given) : scanPostgres(given));

  // Candidates are found without the filter. If too few of them pass it, only a filtered scan finds the rest.
  const candidates = isSqlite ? await scanAhead(database, scan) : await scanIndex(scan);
  const passed = candidates && (await chunksOf(candidates, scan));
  if (passed?.length === scan.limit) return passed;

  const near = await exact(scan);
  const chunks = await chunksOf(near, scan);
  if (chunks.length === scan.limit || near.length < scan.limit) return chunks;
  // Some of the nearest have lost their chunks to a sync that has not yet pruned them.
  return chunksOf(await exact({ ...scan, condition: joined("AND", []) }), scan);
}

interface Row {
  key: number;
  hash: string;
  collection: string;
  path: string;
  position: number;
}

async function chunksOf(near: readonly Near[], { session, condition, limit }: Scan): Promise<Scored[]> {
  const scores = new Map(near.map(({ hash, score }) => [hash, score]));
  const { sql, values } = condition ?? joined("AND", []);
  const chunks: (Row & Scored)[] = [];
  for (let at = 0; at < near.length; at += HASHES_AT_ONCE) {
    const hashes = near.slice(at, at + HASHES_AT_ONCE).map(({ hash }) => hash);
    const rows = await session.query<Row>(
      `SELECT c.key, c.passage_hash AS hash, c.collection, c.path, c.position
       FROM citable_chunks c ${session.dialect === "sqlite" ? "INDEXED BY citable_chunks_by_passage" : ""}
       WHERE c.passage_hash IN (${marks(hashes.length)}) AND ${sql}`,
      [...hashes, ...values],
    );
    for (const row of rows) chunks.push({ ...row, score: scores.get(row.hash) ?? 0 });
  }
  const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
  chunks.sort(
    (a, b) =>
      b.score - a.score ||
      compare(a.collection, b.collection) ||
      compare(a.path, b.path) ||
      a.position - b.position,
  );
  return chunks.slice(0, limit).map(({ key, score }) => ({ key, score }));
}
