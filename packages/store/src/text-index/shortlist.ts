import type { Session } from "../database/database.js";
import type { Fragment } from "../database/statements.js";
import type { Candidates } from "./candidates.js";
import { among, keysIn, readPostings } from "./postings.js";

/** A filter is first tried on this many shortlists' worth of candidates, which is enough unless it is narrow. */
const TRIAL = 4;

/**
 * The keys to score in full: about `size` of the best candidates that meet the condition. If fewer than `limit` are
 * given, no other chunk matches.
 */
export async function shortlistOf(
  session: Session,
  { rough, unread }: Candidates,
  condition: Fragment | undefined,
  size: number,
  limit: number,
): Promise<number[]> {
  let allowed: Set<number> | undefined;
  if (condition) {
    const tried = await best(session, rough, size * TRIAL);
    const passed = await keysWhere(session, condition, among(session, "c.key", tried));
    const isAll = unread.length === 0 && tried.length === rough.size;
    if (isAll || passed.length >= size) return best(session, only(rough, new Set(passed)), size);
    allowed = new Set(await keysWhere(session, condition));
    if (allowed.size <= size * TRIAL) return [...allowed];
  }
  const scores = allowed ? only(rough, allowed) : rough;
  // Past the budget, but a search must not miss a match that it has room for.
  for (const token of unread) {
    if (scores.size >= limit) break;
    const [keys = []] = await readPostings(session, [[token]], Number.MAX_SAFE_INTEGER);
    for (const key of keys) if (!scores.has(key) && (allowed?.has(key) ?? true)) scores.set(key, 0);
  }
  return best(session, scores, size);
}

function only(scores: ReadonlyMap<number, number>, keys: ReadonlySet<number>): Map<number, number> {
  const kept = new Map<number, number>();
  scores.forEach((score, key) => {
    if (keys.has(key)) kept.set(key, score);
  });
  return kept;
}

/** The keys with the highest scores. Of those that tie for the last places, the shortest chunks are taken. */
async function best(session: Session, scores: ReadonlyMap<number, number>, count: number): Promise<number[]> {
  if (scores.size <= count) return [...scores.keys()];
  const least = Float64Array.from(scores.values()).sort()[scores.size - count] ?? 0;
  const above: number[] = [];
  const tied: number[] = [];
  scores.forEach((score, key) => {
    if (score >= least) (score > least ? above : tied).push(key);
  });
  if (above.length + tied.length === count) return [...above, ...tied];
  const { sql, values } = among(session, "key", tied);
  const index = session.dialect === "sqlite" ? "INDEXED BY citable_words_by_key" : "";
  const rows = await session.query<{ key: number }>(
    `SELECT key FROM citable_words ${index} WHERE ${sql} ORDER BY length, lot LIMIT CAST(? AS INTEGER)`,
    [...values, count - above.length],
  );
  return [...above, ...rows.map(({ key }) => key)];
}

async function keysWhere(session: Session, condition: Fragment, within?: Fragment): Promise<number[]> {
  const isSqlite = session.dialect === "sqlite";
  const [row] = await session.query<{ keys: string | null }>(
    within && !isSqlite
      ? // OFFSET keeps the planner from starting with the condition, which may match most of the table.
        `SELECT string_agg(c.key::text, ',') AS keys
          FROM (SELECT key, collection, path, kind FROM citable_chunks c WHERE ${within.sql} OFFSET 0) c
          WHERE ${condition.sql}`
      : `SELECT string_agg(CAST(c.key AS TEXT), ',') AS keys
          FROM citable_chunks c ${isSqlite ? (within ? "NOT INDEXED" : "INDEXED BY citable_chunks_by_filter") : ""}
          WHERE ${within?.sql ?? "TRUE"} AND ${condition.sql}`,
    [...(within?.values ?? []), ...condition.values],
  );
  return keysIn(row?.keys);
}
