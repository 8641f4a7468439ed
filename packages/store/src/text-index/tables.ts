import type { Dialect } from "../database/database.js";

/**
 * The statements that make the text index. `citable_tokens` finds candidates and `citable_words` ranks them. Every row
 * belongs to one chunk, so writers share nothing.
 */
export function textIndexTables(dialect: Dialect): string[] {
  const key = dialect === "sqlite" ? "INTEGER PRIMARY KEY" : "BIGINT PRIMARY KEY";
  return [
    `CREATE TABLE citable_words (key ${key}, lot BIGINT NOT NULL, length INTEGER NOT NULL, words TEXT NOT NULL)`,
    "CREATE INDEX citable_words_by_lot ON citable_words (lot)",
    // These two break ties and apply filters without reading any text.
    "CREATE INDEX citable_words_by_key ON citable_words (key, length, lot)",
    "CREATE INDEX citable_chunks_by_filter ON citable_chunks (key, collection, kind, path)",
    ...(dialect === "sqlite" ? SQLITE : POSTGRES),
  ];
}

const SQLITE = [
  `CREATE VIRTUAL TABLE citable_tokens
    USING fts5(tokens, content = '', contentless_delete = 1, detail = none, tokenize = ascii)`,
];

const POSTGRES = [
  "CREATE TABLE citable_tokens (key BIGINT PRIMARY KEY, tokens INTEGER[] NOT NULL)",
  // Hashes do not compress, and no plan depends on their statistics.
  "ALTER TABLE citable_tokens ALTER tokens SET STORAGE EXTERNAL, ALTER tokens SET STATISTICS 0",
  "CREATE INDEX citable_tokens_by_token ON citable_tokens USING gin (tokens)",
  // A function can have settings of its own. Under a LIMIT the planner would otherwise read the table.
  `CREATE FUNCTION citable_listed(lists TEXT[], most BIGINT) RETURNS TABLE (place BIGINT, keys TEXT)
    LANGUAGE sql STABLE SET enable_seqscan = off SET jit = off AS $$
      SELECT place, (
        SELECT string_agg(key::text, ',')
        FROM (SELECT key FROM citable_tokens WHERE tokens @> list::integer[] LIMIT most) AS found)
      FROM unnest(lists) WITH ORDINALITY AS given (list, place)
    $$`,
];
