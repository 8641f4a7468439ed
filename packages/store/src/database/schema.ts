import { syncTables } from "../sync/tables.js";
import { textIndexInLanguages } from "../text-index/reindex.js";
import { textIndexTables } from "../text-index/tables.js";
import { unusedVectorTables, vectorTables } from "../vectors/tables.js";
import type { Dialect, Session } from "./database.js";

/** The steps from one version of the schema to the next. Each is a statement, or code for what SQL cannot do. */
export type Migration = (dialect: Dialect) => (string | ((session: Session) => Promise<void>))[];

/** Version N is what the first N make. A released one never changes. */
export const MIGRATIONS: readonly Migration[] = [firstVersion, secondVersion];

function firstVersion(dialect: Dialect): string[] {
  const isSqlite = dialect === "sqlite";
  const key = isSqlite ? "INTEGER PRIMARY KEY" : "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY";
  // Both sort by bytes, whatever the server's locale.
  const name = isSqlite ? "TEXT" : 'TEXT COLLATE "C"';
  return [
    `CREATE TABLE citable_collections (name ${name} PRIMARY KEY, folder TEXT)`,
    `CREATE TABLE citable_sources (
      key ${key},
      collection ${name} NOT NULL REFERENCES citable_collections (name),
      path ${name} NOT NULL,
      source_hash TEXT,
      size BIGINT,
      page_count INTEGER,
      chunk_count INTEGER NOT NULL,
      warnings TEXT NOT NULL,
      error TEXT,
      seen_stamp TEXT,
      seen_hash TEXT,
      seen_recipe TEXT,
      UNIQUE (collection, path))`,
    // The columns that searches filter by come first, where SQLite reaches them without reading the text.
    `CREATE TABLE citable_chunks (
      key ${key},
      source BIGINT NOT NULL REFERENCES citable_sources (key),
      collection ${name} NOT NULL,
      path ${name} NOT NULL,
      kind TEXT NOT NULL,
      position INTEGER NOT NULL,
      first_page INTEGER,
      last_page INTEGER,
      id ${name} NOT NULL,
      chunk_hash ${name} NOT NULL,
      passage_hash ${name} NOT NULL,
      content_digest TEXT NOT NULL,
      place_digest TEXT NOT NULL,
      source_id TEXT NOT NULL,
      entry_hash TEXT,
      content_hash TEXT NOT NULL,
      token_estimate INTEGER NOT NULL,
      citation TEXT NOT NULL,
      location TEXT NOT NULL,
      warnings TEXT NOT NULL,
      markdown TEXT NOT NULL,
      text TEXT NOT NULL,
      tables TEXT NOT NULL,
      UNIQUE (chunk_hash, source))`,
    "CREATE INDEX citable_chunks_by_source ON citable_chunks (source)",
    "CREATE INDEX citable_chunks_by_id ON citable_chunks (id)",
    "CREATE INDEX citable_chunks_by_path ON citable_chunks (collection, path, position)",
    "CREATE INDEX citable_chunks_by_passage ON citable_chunks (passage_hash, collection)",
    `CREATE TABLE citable_revisions (
      collection ${name} NOT NULL,
      path ${name} NOT NULL,
      revision BIGINT NOT NULL,
      PRIMARY KEY (collection, path))`,
    ...textIndexTables(dialect),
    ...vectorTables(dialect),
  ];
}

function secondVersion(dialect: Dialect): ReturnType<Migration> {
  return [...syncTables(dialect), ...unusedVectorTables(dialect), ...textIndexInLanguages(dialect)];
}
