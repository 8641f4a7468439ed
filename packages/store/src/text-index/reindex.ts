import type { Dialect, Session } from "../database/database.js";
import type { Migration } from "../database/schema.js";
import { type IndexEntry, indexTexts, tidyIndex } from "./write.js";

/** The chunks that are in memory at once. */
const BATCH = 200;

/** Version 2 of the text index: each chunk has a language, and all are analysed again. */
export function textIndexInLanguages(dialect: Dialect): ReturnType<Migration> {
  // The tables stay, and with them the rights that other roles have been granted.
  const emptying =
    dialect === "sqlite"
      ? ["DELETE FROM citable_words", "INSERT INTO citable_tokens (citable_tokens) VALUES ('delete-all')"]
      : ["TRUNCATE citable_words, citable_tokens"];
  return [
    "ALTER TABLE citable_words ADD COLUMN language TEXT NOT NULL DEFAULT ''",
    ...emptying,
    "CREATE INDEX citable_words_by_language ON citable_words (language)",
    indexEveryChunk,
  ];
}

/** Fills an empty text index from the stored chunks, so that no file is read again. */
export async function indexEveryChunk(session: Session): Promise<void> {
  let count = 0;
  for (let after: number | undefined = 0; after !== undefined; ) {
    const rows: (Omit<IndexEntry, "headingPath"> & { location: string })[] = await session.query(
      `SELECT key, chunk_hash, path, location, text, markdown FROM citable_chunks
        WHERE key > ? ORDER BY key LIMIT ${BATCH}`,
      [after],
    );
    await indexTexts(
      session,
      rows.map((row) => ({ ...row, headingPath: JSON.parse(row.location).headingPath ?? [] })),
    );
    count += rows.length;
    after = rows.at(-1)?.key;
  }
  if (count > 0) await tidyIndex(session, count);
}
