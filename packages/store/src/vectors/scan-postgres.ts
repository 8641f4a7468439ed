import { findPgvector } from "./pgvector.js";
import { type Near, type Scan, scanBy, scannedRows } from "./scan.js";
import { encoded } from "./vector.js";

/** Bounds on `hnsw.ef_search`: enough for good recall, and pgvector's own. */
const CANDIDATES = { least: 200, most: 1000 };
/** HNSW is least sure of its last candidates, so it is asked for more than are wanted. */
const CANDIDATES_PER_RESULT = 4;

/** An exact scan, by pgvector where it is installed and in plain SQL elsewhere. */
export async function scanPostgres(scan: Scan): Promise<Near[]> {
  const { session, model, vector } = scan;
  // Compiling a sum of hundreds of products takes longer than running it.
  await session.query("SET LOCAL jit = off");
  const pgvector = await findPgvector(session, model, vector.length);
  if (pgvector) return scanBy({ sql: `-${pgvector.distance}`, values: [encoded(vector, "postgres")] }, scan);

  // Subscripts are several times faster than `unnest`. The inner query fetches a long array once, not for each of them.
  const products = Array.from(vector, (part, at) => `e[${at + 1}] * '${part}'::float8`);
  const rows = scannedRows(scan);
  return session.query<Near>(
    `SELECT hash, ${sumOf(products)} AS score
     FROM (SELECT passage_hash AS hash, array_cat(embedding, '{}') AS e FROM citable_vectors WHERE ${rows.sql} OFFSET 0) v
     ORDER BY score DESC, hash LIMIT ?`,
    [...rows.values, scan.limit],
  );
}

/** About the nearest of all the model's passages, by its HNSW index, or nothing if no index can serve. */
export async function scanIndex({ session, model, vector, limit }: Scan): Promise<Near[] | undefined> {
  if (limit > CANDIDATES.most) return undefined;
  const pgvector = await findPgvector(session, model, vector.length);
  if (!pgvector?.index?.exists) return undefined;
  const count = Math.min(Math.max(limit * CANDIDATES_PER_RESULT, CANDIDATES.least), CANDIDATES.most);
  const bound = encoded(vector, "postgres");
  // The planner takes the index's condition for a rare one, and would sooner sort the table.
  await session.query("SET LOCAL enable_sort = off");
  await session.query(`SET LOCAL hnsw.ef_search = ${count}`);
  const near = await session.query<Near>(
    `SELECT passage_hash AS hash, -${pgvector.distance} AS score FROM citable_vectors
     WHERE ${pgvector.index.condition} ORDER BY ${pgvector.index.distance} LIMIT ${count}`,
    [bound, bound],
  );
  await session.query("SET LOCAL enable_sort TO DEFAULT");
  return near;
}

/** As a balanced tree, since a chain of thousands of additions overflows the server's stack. */
function sumOf(terms: readonly string[]): string {
  if (terms.length <= 2) return `(${terms.join(" + ")})`;
  const half = terms.length >> 1;
  return `(${sumOf(terms.slice(0, half))} + ${sumOf(terms.slice(half))})`;
}
