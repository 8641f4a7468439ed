import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { messageOf } from "@citable/core/internal";
import Libsql from "libsql";
import { StoreError } from "../errors.js";
import type { Database, Session, Value } from "./database.js";

/** How long a reader waits for another process, which holds it up only while recovering the log. */
const READ_WAIT_MS = 10_000;
/** How long a writer waits for another, which may be storing a very large file. */
const WRITE_WAIT_MS = 600_000;
const RETRY_MS = 10;
/** libsql is synchronous, so a long transaction gives the event loop a turn this often. */
const TURN_MS = 50;
const CACHED_STATEMENTS = 200;

/** Opens a file, and changes nothing in it before the first write. */
export function openSqlite(file: string, { create }: { create: boolean }): Database {
  const isFile = file !== ":memory:";
  if (isFile && !create && !existsSync(file))
    throw new StoreError("not_found", `There is no database at ${file}. Sync a folder into it first.`);
  try {
    if (isFile && create) mkdirSync(dirname(file), { recursive: true });
    // An absolute path, since libsql takes some relative ones for the address of a server.
    const path = isFile ? resolve(file) : undefined;
    return new Sqlite(
      file,
      path,
      new Libsql(path && !create && isFrozen(path) ? `${pathToFileURL(path)}?immutable=1` : (path ?? file)),
    );
  } catch (cause) {
    throw new StoreError("database_failed", `${file} cannot be opened: ${messageOf(cause)}`, { cause });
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

class Sqlite implements Database, Session {
  readonly dialect = "sqlite";
  readonly #statements = new Map<string, Libsql.Statement>();
  /** There is one connection, so transactions take turns. */
  #last: Promise<unknown> = Promise.resolve();
  #turnAt = 0;
  #hasWritten = false;
  #isClosed = false;

  constructor(
    readonly name: string,
    readonly file: string | undefined,
    private readonly connection: Libsql.Database,
  ) {
    connection.exec(`PRAGMA busy_timeout = ${READ_WAIT_MS}`);
  }

  async query<Row>(sql: string, values: readonly Value[] = []): Promise<Row[]> {
    if (performance.now() > this.#turnAt) {
      await setImmediate();
      this.#turnAt = performance.now() + TURN_MS;
    }
    return this.#attempt(() => {
      const statement = this.#prepared(sql);
      if (/^\s*(SELECT|WITH|PRAGMA|EXPLAIN)\b|\bRETURNING\b/.test(sql)) return statement.all(values) as Row[];
      statement.run(values);
      return [];
    });
  }

  read<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#transaction(async () => this.#exec("BEGIN"), work);
  }

  write<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#transaction(async () => {
      if (!this.#hasWritten) await this.#whenFree("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
      this.#hasWritten = true;
      await this.#whenFree("BEGIN IMMEDIATE");
    }, work);
  }

  loadExtension(file: string): void {
    this.connection.loadExtension(file);
  }

  close(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#isClosed) return;
      // libsql lets go of the file only when its statements are collected, so the log is folded in here.
      if (this.#hasWritten) this.#exec("PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)");
      this.#isClosed = true;
      this.#statements.clear();
      this.connection.close();
    });
  }

  #transaction<Result>(begin: () => Promise<void>, work: (session: Session) => Promise<Result>) {
    return this.#inTurn(async () => {
      await begin();
      try {
        const result = await work(this);
        this.#exec("COMMIT");
        return result;
      } catch (error) {
        if (this.connection.inTransaction) this.#exec("ROLLBACK");
        throw error;
      }
    });
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }

  /** SQLite's own waiting would block the thread, and with it another store in this process that holds the lock. */
  async #whenFree(sql: string): Promise<void> {
    this.#exec("PRAGMA busy_timeout = 0");
    try {
      for (const start = performance.now(); ; await sleep(RETRY_MS)) {
        try {
          return this.#exec(sql);
        } catch (error) {
          if (!/database is locked/.test(messageOf(error)) || performance.now() - start > WRITE_WAIT_MS)
            throw error;
        }
      }
    } finally {
      this.#exec(`PRAGMA busy_timeout = ${READ_WAIT_MS}`);
    }
  }

  #prepared(sql: string): Libsql.Statement {
    if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
    const statement = this.#statements.get(sql) ?? this.connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #exec(sql: string): void {
    this.#attempt(() => this.connection.exec(sql));
  }

  #attempt<Result>(call: () => Result): Result {
    if (this.#isClosed) throw new StoreError("database_failed", `${this.name}: The store is closed.`);
    try {
      return call();
    } catch (cause) {
      throw new StoreError("database_failed", `${this.name}: ${messageOf(cause)}`, { cause });
    }
  }
}
