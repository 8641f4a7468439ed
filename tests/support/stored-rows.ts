import { openDatabase } from "../../packages/store/src/database/open-database.js";

/** Runs SQL on a store's database, behind its back. */
export async function sql(where, ...statements) {
  const database = await openDatabase(where, { create: true });
  try {
    return await database.write(async (session) => {
      let rows;
      for (const statement of statements) rows = await session.query(statement);
      return rows;
    });
  } finally {
    await database.close();
  }
}

/** All that a store holds, without its surrogate keys and the stamps that spare a file from being hashed. */
export async function storedRows(where) {
  const sources = await sql(where, "SELECT * FROM citable_sources ORDER BY collection, path");
  const pathOf = new Map(sources.map(({ key, path }) => [key, path]));
  const chunks = await sql(where, "SELECT * FROM citable_chunks ORDER BY collection, path, position");
  return {
    sources: sources.map(({ key, seen_stamp, ...row }) => row),
    chunks: chunks.map(({ key, source, ...row }) => ({ ...row, source: pathOf.get(source) })),
    vectors: await sql(where, "SELECT model, passage_hash FROM citable_vectors ORDER BY model, passage_hash"),
  };
}

/** Makes the database note each write to a chunk. The function that it gives takes the notes made since its last call. */
export async function auditChunks(where, dialect) {
  const triggers =
    dialect === "sqlite"
      ? ["INSERT", "UPDATE", "DELETE"].map(
          (verb) =>
            `CREATE TRIGGER note_${verb} AFTER ${verb} ON citable_chunks BEGIN INSERT INTO notes VALUES ('${verb}'); END`,
        )
      : [
          "CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO notes VALUES (TG_OP); RETURN NULL; END'",
          "CREATE TRIGGER note AFTER INSERT OR UPDATE OR DELETE ON citable_chunks FOR EACH ROW EXECUTE FUNCTION note()",
        ];
  await sql(where, "CREATE TABLE notes (verb TEXT)", ...triggers);
  return async () => {
    const counts = {};
    for (const { verb } of await sql(where, "DELETE FROM notes RETURNING verb"))
      counts[verb] = (counts[verb] ?? 0) + 1;
    return counts;
  };
}
