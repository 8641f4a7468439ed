import type { Session } from "../database/database.js";
import type { Fragment } from "../database/statements.js";
import type { Candidates, Rough } from "./candidates.js";
import { among, keysIn, readPostings } from "./postings.js";

/** A filter is first tried on this many shortlists' worth of candidates, which is enough unless it is narrow. */
const TRIAL = 3;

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
    const isAll = unread.length === 0 && tried.length === rough.keys.length;
    if (isAll || passed.length >= size) return best(session, only(rough, new Set(passed)), size);
    allowed = new Set(await keysWhere(session, condition));
    if (allowed.size <= size * TRIAL) return [...allowed];
  }
  const found = await best(session, allowed ? only(rough, allowed) : rough, size);
  // Past the budget, but a search must not miss a match that it has room for.
  for (const tokens of unread) {
    if (found.length >= limit) break;
    const [listed = []] = await readPostings(session, [tokens], Number.MAX_SAFE_INTEGER);
    const known = new Set(found);
    const more = listed.filter((key) => !known.has(key) && (allowed?.has(key) ?? true));
    for (const key of await shortest(session, more, size - found.length)) found.push(key);
  }
  return found;
}

function only({ keys, sums }: Rough, kept: ReadonlySet<number>): Rough {
  const result: Rough = { keys: [], sums: [] };
  keys.forEach((key, at) => {
    if (!kept.has(key)) return;
    result.keys.push(key);
    result.sums.push(sums[at] ?? 0);
  });
  return result;
}

async function best(session: Session, { keys, sums }: Rough, count: number): Promise<number[]> {
  if (keys.length <= count) return [...keys];
  const least = nthHighest(sums, count);
  const above = keys.filter((_, at) => (sums[at] ?? 0) > least);
  const tied = keys.filter((_, at) => sums[at] === least);
  return [...above, ...(await shortest(session, tied, count - above.length))];
}

/** Sorts a few times `n` numbers at a time, since sorting them all would be most of a search. */
function nthHighest(numbers: readonly number[], n: number): number {
  const highest = new Float64Array(4 * n);
  let filled = 0;
  let least = -Infinity;
  const trim = () => {
    highest.subarray(0, filled).sort().reverse();
    filled = n;
    least = highest[n - 1] ?? least;
  };
  for (const number of numbers) {
    if (number <= least) continue;
    highest[filled++] = number;
    if (filled === highest.length) trim();
  }
  trim();
  return least;
}

/** Of chunks that seem equal, the shortest will score best. */
async function shortest(session: Session, keys: number[], count: number): Promise<number[]> {
  if (keys.length <= count) return keys;
  const { sql, values } = among(session, "key", keys);
  const index = session.dialect === "sqlite" ? "INDEXED BY citable_words_by_key" : "";
  const rows = await session.query<{ key: number }>(
    `SELECT key FROM citable_words ${index} WHERE ${sql} ORDER BY length, lot LIMIT CAST(? AS INTEGER)`,
    [...values, count],
  );
  return rows.map(({ key }) => key);
}

async function keysWhere(session: Session, condition: Fragment, within?: Fragment): Promise<number[]> {
  const index = session.dialect === "sqlite" ? "INDEXED BY citable_chunks_by_filter" : "";
  const [row] = await session.query<{ keys: string | null }>(
    `SELECT string_agg(CAST(c.key AS TEXT), ',') AS keys FROM citable_chunks c ${index}
      WHERE ${within?.sql ?? "TRUE"} AND ${condition.sql}`,
    [...(within?.values ?? []), ...condition.values],
  );
  return keysIn(row?.keys);
}
