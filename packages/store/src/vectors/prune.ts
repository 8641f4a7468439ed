import type { Database } from "../database/database.js";

const UNUSED =
  "NOT EXISTS (SELECT 1 FROM citable_chunks c WHERE c.passage_hash = citable_vectors.passage_hash)";

/** Deletes the vectors, of any model, that no chunk uses. With none, it only reads. */
export async function pruneVectors(database: Database): Promise<void> {
  const found = await database.read((session) =>
    session.query(`SELECT 1 FROM citable_vectors WHERE ${UNUSED} LIMIT 1`),
  );
  if (found.length > 0)
    await database.write((session) => session.query(`DELETE FROM citable_vectors WHERE ${UNUSED}`));
}
