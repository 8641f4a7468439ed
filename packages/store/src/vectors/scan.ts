import type { Session } from "../database/database.js";
import type { Fragment } from "../database/statements.js";

/** A search for the passages nearest to a unit vector. */
export interface Scan {
  session: Session;
  model: string;
  vector: Float32Array;
  /** On the chunks, as `c`. With none, a vector that no chunk uses any longer may be found too. */
  condition: Fragment | undefined;
  limit: number;
}

/** A passage with its cosine. */
export interface Near {
  hash: string;
  score: number;
}

/** The condition on `citable_vectors` for the rows that a scan looks at. */
export function scannedRows({ session, model, condition }: Scan): Fragment {
  // The plus makes SQLite read the table in order, and not hop about in it by the index.
  if (!condition) return { sql: `${session.dialect === "sqlite" ? "+" : ""}model = ?`, values: [model] };
  return {
    sql: `model = ? AND passage_hash IN (SELECT c.passage_hash FROM citable_chunks c WHERE ${condition.sql})`,
    values: [model, ...condition.values],
  };
}

/** Scores every row in the database, which keeps only the best. */
export function scanBy(score: Fragment, scan: Scan): Promise<Near[]> {
  const rows = scannedRows(scan);
  return scan.session.query<Near>(
    `SELECT passage_hash AS hash, ${score.sql} AS score FROM citable_vectors WHERE ${rows.sql}
     ORDER BY score DESC, hash LIMIT ?`,
    [...score.values, ...rows.values, scan.limit],
  );
}
