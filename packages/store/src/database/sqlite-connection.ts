import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import Libsql from "libsql";
import type { Value } from "./database.js";

/** How long a reader waits for another process, which holds it up only while recovering the log. */
const READ_WAIT_MS = 10_000;
const CACHED_STATEMENTS = 200;
/** A longer write-ahead log is folded into the file. It is about SQLite's own default. */
const LONGEST_LOG_BYTES = 4 * 2 ** 20;

const GIVES_ROWS = /^\s*(SELECT|WITH|PRAGMA|EXPLAIN)\b|\bRETURNING\b/;
/** The places where a name without a schema means the main one. */
const BEFORE_NAME_IN_MAIN =
  /^\s*CREATE (?:UNIQUE |VIRTUAL )?(?:TABLE|INDEX|TRIGGER|VIEW) (?:IF NOT EXISTS )?|\bFROM (?=sqlite_master\b)/g;

/**
 * One connection through libsql, with guards against two of its faults.
 *
 * libsql keeps a file open until every statement has been garbage collected. So the file is attached, as `store`, to
 * an empty database in memory, and detaching it closes it at once.
 *
 * Its SQLite, 3.45.1, has the WAL-reset race (sqlite.org/wal.html, fixed in 3.51.3): a checkpoint that starts while
 * another connection's commit restarts the log can lose later commits. So automatic checkpoints are off, and ours run
 * only while this connection holds the write lock.
 */
export class SqliteConnection {
  readonly #connection = new Libsql(":memory:");
  readonly #statements = new Map<string, Libsql.Statement>();

  /** `path` is absolute, or undefined for a database in memory. */
  constructor(
    private readonly path: string | undefined,
    { create }: { create: boolean },
  ) {
    const name =
      path && !create && isFrozen(path) ? `${pathToFileURL(path)}?immutable=1` : (path ?? ":memory:");
    try {
      // With no room in the main database, a table that went there by mistake is an error and not a loss.
      this.exec(`PRAGMA busy_timeout = ${READ_WAIT_MS}; PRAGMA wal_autocheckpoint = 0; PRAGMA main.max_page_count = 1;
        ATTACH '${name.replaceAll("'", "''")}' AS store`);
    } catch (error) {
      this.#connection.close();
      throw error;
    }
  }

  get inTransaction(): boolean {
    return this.#connection.inTransaction;
  }

  /** Runs one statement, and gives its rows, if it has any. */
  query(sql: string, values: readonly Value[]): unknown[] {
    if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
    const statement =
      this.#statements.get(sql) ?? this.#connection.prepare(sql.replace(BEFORE_NAME_IN_MAIN, "$&store."));
    this.#statements.set(sql, statement);
    if (GIVES_ROWS.test(sql)) return statement.all(values);
    statement.run(values);
    return [];
  }

  exec(sql: string): void {
    this.#connection.exec(sql);
  }

  /** Runs statements that need a lock, and says false at once if another connection has it. */
  execIfFree(sql: string): boolean {
    this.exec("PRAGMA busy_timeout = 0");
    try {
      this.exec(sql);
      return true;
    } catch (error) {
      if (error instanceof Error && /database is locked/.test(error.message)) return false;
      throw error;
    } finally {
      this.exec(`PRAGMA busy_timeout = ${READ_WAIT_MS}`);
    }
  }

  /** Switches the write-ahead log on, unless another connection is in the way. */
  startLog(): boolean {
    return this.execIfFree(`PRAGMA store.journal_mode = WAL; PRAGMA store.synchronous = NORMAL;
      PRAGMA store.journal_size_limit = ${LONGEST_LOG_BYTES}`);
  }

  /** Copies a log of more than so many bytes into the file. Where another writer is at work, that one will. */
  checkpoint(longest = LONGEST_LOG_BYTES): void {
    const { path } = this;
    if (!path || (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0) <= longest) return;
    if (!this.execIfFree("BEGIN IMMEDIATE")) return;
    // A connection cannot checkpoint inside its own transaction. This one prepares nothing, so it does close.
    let other: Libsql.Database | undefined;
    try {
      other = new Libsql(path);
      other.exec("PRAGMA wal_checkpoint(PASSIVE)");
    } finally {
      other?.close();
      this.exec("ROLLBACK");
    }
  }

  loadExtension(file: string): void {
    this.#connection.loadExtension(file);
  }

  close(): void {
    this.#statements.clear();
    try {
      this.exec("DETACH store");
    } finally {
      this.#connection.close();
    }
  }
}

/** A reader too must make the log's files if they are absent. Where it cannot, as in an image, the file is read as it stands. */
function isFrozen(path: string): boolean {
  try {
    accessSync(dirname(path), constants.W_OK);
    return false;
  } catch {
    return !existsSync(`${path}-wal`);
  }
}
