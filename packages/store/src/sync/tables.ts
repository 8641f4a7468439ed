import type { Dialect } from "../database/database.js";

/** What a sync remembers of a folder beside its sources: its options, its file systems, and its unread files. */
export function syncTables(dialect: Dialect): string[] {
  const name = dialect === "sqlite" ? "TEXT" : 'TEXT COLLATE "C"';
  return [
    "ALTER TABLE citable_collections ADD COLUMN settings TEXT",
    "ALTER TABLE citable_collections ADD COLUMN file_systems TEXT",
    `CREATE TABLE citable_unread_files (
      collection ${name} NOT NULL REFERENCES citable_collections (name) ON DELETE CASCADE,
      path ${name} NOT NULL,
      size BIGINT,
      reason TEXT NOT NULL,
      PRIMARY KEY (collection, path))`,
  ];
}
