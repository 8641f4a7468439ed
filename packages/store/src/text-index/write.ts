import { hash } from "node:crypto";
import type { Database, Session } from "../database/database.js";
import { forRows } from "../database/statements.js";
import { analysisOf, type ChunkText } from "./analysis.js";
import { among, deletePostings, writePostings } from "./postings.js";
import { storedWords } from "./stored-words.js";
import { tokensOf } from "./tokens.js";

/** After fewer chunks than this, the index is left as it is. */
const BULK = 1000;
/** Every search reads through what GIN has pending, so that is cleared sooner. */
const WORTH_CLEARING = 20;
/** FTS5 merges about this many pages for each chunk written, so that the cost follows the size of the sync. */
const PAGES_PER_CHUNK = 0.25;

/** What the index reads of a chunk. */
export interface IndexEntry extends ChunkText {
  key: number;
  chunk_hash: string;
}

/** Makes chunks searchable. */
export async function indexTexts(session: Session, entries: readonly IndexEntry[]): Promise<void> {
  const chunks = entries.map((entry) => {
    const { key, chunk_hash } = entry;
    const analysis = analysisOf(entry);
    const words = storedWords(analysis);
    const lot = hash("sha256", `${chunk_hash}${words}`, "buffer").readUIntBE(0, 6);
    return {
      key,
      row: [key, lot, analysis.language, analysis.length, words],
      tokens: tokensOf(analysis, lot),
    };
  });
  // FTS5 starts a new segment whenever a key is lower than the one before.
  chunks.sort((a, b) => a.key - b.key);
  await forRows(
    session,
    chunks.map(({ row }) => row),
    (tuples) => `INSERT INTO citable_words (key, lot, language, length, words) VALUES ${tuples}`,
  );
  await writePostings(session, chunks);
}

/** Takes chunks out of the index. */
export async function unindexTexts(session: Session, keys: readonly number[]): Promise<void> {
  if (keys.length === 0) return;
  const { sql, values } = among(session, "key", keys);
  await session.query(`DELETE FROM citable_words WHERE ${sql}`, values);
  await deletePostings(session, keys);
}

/** Tidies the index after a sync. It makes searches quicker, and changes no result. */
export async function afterWrites(database: Database, chunksWritten: number): Promise<void> {
  if (chunksWritten < (database.dialect === "sqlite" ? BULK : WORTH_CLEARING)) return;
  await database.write((session) => tidyIndex(session, chunksWritten));
}

/** Merges what the index holds apart after many writes. */
export async function tidyIndex(session: Session, chunksWritten: number): Promise<void> {
  if (session.dialect === "sqlite") {
    const pages = Math.ceil(chunksWritten * PAGES_PER_CHUNK);
    await session.query(
      "INSERT INTO citable_tokens (citable_tokens, rank) VALUES ('merge', CAST(? AS INTEGER))",
      [pages],
    );
    return;
  }
  // Only the owner may do this. For other roles it is left to autovacuum, and ANALYZE only warns.
  await session.query(
    `SELECT gin_clean_pending_list(oid) FROM pg_class
        WHERE oid = 'citable_tokens_by_token'::regclass AND pg_has_role(relowner, 'USAGE')`,
  );
  if (chunksWritten >= BULK)
    await session.query(
      "ANALYZE (SKIP_LOCKED) citable_words (key), citable_chunks (key, collection, kind, path)",
    );
}
