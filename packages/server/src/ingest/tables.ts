import { hash } from "node:crypto";
import { citedPathOf } from "@citable/core";
import { StoreError } from "@citable/store";
import {
  type Database,
  type Dialect,
  isPostgres,
  migrate,
  openDatabase,
  type Session,
} from "@citable/store/internal";

/** The condition on a file that still has work to come. It is also that of the partial indexes. */
export const UNFINISHED = "status IN ('PENDING', 'PROCESSING')";

/** SQL for the time in milliseconds by the database's clock, which all machines share. */
export const now = ({ dialect }: Session) =>
  dialect === "postgres"
    ? "CAST(extract(epoch FROM now()) * 1000 AS BIGINT)"
    : "CAST((julianday('now') - 2440587.5) * 86400000 AS INTEGER)";

/** One short key for all the spellings that the store takes for the same document. */
export const documentKey = (collection: string, filename: string): string =>
  hash("sha256", JSON.stringify([collection.normalize("NFC"), citedPathOf(filename)]));

/** Opens the tables of uploads. SQLite has one writer, so there they lie in a file beside the store's. */
export async function openTables(db: string): Promise<Database> {
  if (db === ":memory:")
    throw new StoreError(
      "invalid_option",
      "Uploads must outlast the process. Give a file or a postgres:// URL.",
    );
  const where = isPostgres(db) ? db : `${db}.uploads`;
  const database = await openDatabase(where, { create: true });
  try {
    await migrate(database, [firstVersion], { create: true, table: "citable_server_schema" });
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

function firstVersion(dialect: Dialect): string[] {
  const isSqlite = dialect === "sqlite";
  return [
    // While it arrives, `changed_at` is the time of its last part. From then on it is the time of acceptance.
    `CREATE TABLE citable_server_batches (
      id TEXT PRIMARY KEY,
      accepted INTEGER NOT NULL,
      collection TEXT NOT NULL,
      file_count INTEGER NOT NULL,
      changed_at BIGINT NOT NULL)`,
    "CREATE INDEX citable_server_batches_by_age ON citable_server_batches (accepted, changed_at)",
    // `due_at` is when the file is next started (SQLite) or offered to the queue again (PostgreSQL).
    `CREATE TABLE citable_server_files (
      revision BIGINT PRIMARY KEY,
      batch TEXT NOT NULL,
      position INTEGER NOT NULL,
      collection TEXT NOT NULL,
      filename TEXT NOT NULL,
      document TEXT NOT NULL,
      size BIGINT NOT NULL,
      due_at BIGINT NOT NULL,
      status TEXT NOT NULL DEFAULT 'PENDING',
      attempts INTEGER NOT NULL DEFAULT 0,
      failures INTEGER NOT NULL DEFAULT 0,
      crashes INTEGER NOT NULL DEFAULT 0,
      report TEXT,
      UNIQUE (batch, position))`,
    `CREATE INDEX citable_server_files_due ON citable_server_files (due_at, revision) WHERE ${UNFINISHED}`,
    `CREATE INDEX citable_server_files_waiting ON citable_server_files (document) WHERE ${UNFINISHED}`,
    `CREATE TABLE citable_server_parts (
      batch TEXT NOT NULL,
      position INTEGER NOT NULL,
      start BIGINT NOT NULL,
      bytes ${isSqlite ? "BLOB" : "BYTEA"} NOT NULL,
      PRIMARY KEY (batch, position, start))`,
    // Parts are short-lived and mostly compressed already.
    ...(isSqlite ? [] : ["ALTER TABLE citable_server_parts ALTER bytes SET STORAGE EXTERNAL"]),
    `CREATE TABLE citable_server_totals (
      revision BIGINT NOT NULL,
      completed BIGINT NOT NULL,
      failed BIGINT NOT NULL,
      embedded_tokens BIGINT NOT NULL)`,
    "INSERT INTO citable_server_totals VALUES (0, 0, 0, 0)",
  ];
}

/** The only row of a statement that always gives one. */
export function onlyRow<Row>([row]: Row[]): Row {
  if (row) return row;
  throw new StoreError("database_failed", "A row is missing from the server's tables.");
}

/**
 * The first of `count` new revisions. The row stays locked until the commit, so their order is that of acceptance.
 * They keep up with the clock, so that they still outrank the store's if these tables are lost or restored.
 */
export async function takeRevisions(session: Session, count: number): Promise<number> {
  const greatest = session.dialect === "postgres" ? "greatest" : "max";
  const rows = await session.query<{ revision: number }>(
    `UPDATE citable_server_totals SET revision = ${greatest}(revision, ${now(session)} * 1000) + ? RETURNING revision`,
    [count],
  );
  return onlyRow(rows).revision - count + 1;
}
