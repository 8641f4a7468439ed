import type { Dialect, Session } from "../database/database.js";
import type { Fragment } from "../database/statements.js";
import { candidatesOf } from "./candidates.js";
import { inContext } from "./context.js";
import type { TextLanguage } from "./language/stemmers.js";
import { among } from "./postings.js";
import { queryOf } from "./query.js";
import { sampleOf } from "./sample.js";
import { scorerOf } from "./score.js";
import { shortlistOf } from "./shortlist.js";
import { type StoredAnalysis, storedHeadings } from "./stored-words.js";

/** The bounds on a search's work. */
export interface Effort {
  /** How many keys are read from the index. */
  postings: number;
  /** How many chunks are scored in full, unless more hits are wanted. */
  shortlist: number;
}

/** PostgreSQL visits the table for each key, which costs several times what FTS5 does, and it has other clients. */
const EFFORT: Record<Dialect, Effort> = {
  sqlite: { postings: 30_000, shortlist: 150 },
  postgres: { postings: 4000, shortlist: 50 },
};

/** The chunks that best match a query and meet a condition on `citable_chunks c`, best first. Scores are positive. */
export async function searchText(
  session: Session,
  text: string,
  condition: Fragment | undefined,
  limit: number,
  effort = EFFORT[session.dialect],
): Promise<{ key: number; score: number }[]> {
  const query = queryOf(text);
  if (query.terms.length === 0) return [];
  const sample = await sampleOf(session);
  if (sample.chunks === 0) return [];
  const candidates = await candidatesOf(
    session,
    query,
    await storedLanguages(session),
    sample,
    effort.postings,
  );
  const keys = await shortlistOf(session, candidates, condition, Math.max(effort.shortlist, limit), limit);

  const scoreOf = scorerOf(query, candidates.rarities, sample);
  const matches = (await rowsOf(session, keys))
    .map(({ key, source, position, ...stored }) => ({
      key,
      source,
      position,
      section: storedHeadings(stored.words),
      score: scoreOf(stored),
    }))
    .filter(({ score }) => score > 0);
  // The sort is stable, so ties keep the order of the rows.
  return inContext(matches)
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ key, score }) => ({ key, score }));
}

function rowsOf(session: Session, keys: readonly number[]) {
  const { sql, values } = among(session, "w.key", keys);
  return session.query<Record<"key" | "source" | "position", number> & StoredAnalysis>(
    `SELECT w.key, c.source, c.position, w.language, w.length, w.words FROM citable_words w CROSS JOIN citable_chunks c
      WHERE c.key = w.key AND ${sql} ORDER BY c.chunk_hash, c.collection, c.path`,
    values,
  );
}

/** Steps through the index from one language to the next, where DISTINCT would read it all. */
async function storedLanguages(session: Session): Promise<TextLanguage[]> {
  const rows = await session.query<{ language: TextLanguage }>(
    `WITH RECURSIVE found (language) AS (
      SELECT min(language) FROM citable_words
      UNION ALL
      SELECT (SELECT min(language) FROM citable_words WHERE language > found.language) FROM found WHERE language IS NOT NULL
    ) SELECT language FROM found WHERE language IS NOT NULL`,
  );
  return rows.map(({ language }) => language);
}
