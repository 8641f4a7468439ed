import { existsSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@citable/core/internal";
import { StoreError } from "../errors.js";
import type { Database, Session, Value } from "./database.js";
import { SqliteConnection } from "./sqlite-connection.js";

/** How long a writer waits for another, which may be storing a very large file. */
const WRITE_WAIT_MS = 600_000;
const RETRY_MS = 10;
/** libsql is synchronous, so a long transaction gives the event loop a turn this often. */
const TURN_MS = 50;

/** Opens a file, and changes nothing in it before the first write. */
export function openSqlite(file: string, { create }: { create: boolean }): Database {
  const isFile = file !== ":memory:";
  if (isFile && !create && !existsSync(file))
    throw new StoreError("not_found", `There is no database at ${file}. Sync a folder into it first.`);
  try {
    if (isFile && create) mkdirSync(dirname(file), { recursive: true });
    // An absolute path, since libsql takes some relative ones for the address of a server.
    const path = isFile ? resolve(file) : undefined;
    return new Sqlite(file, path, new SqliteConnection(path, { create }));
  } catch (cause) {
    throw new StoreError("database_failed", `${file} cannot be opened: ${messageOf(cause)}`, { cause });
  }
}

class Sqlite implements Database, Session {
  readonly dialect = "sqlite";
  /** There is one connection, so transactions take turns. */
  #last: Promise<unknown> = Promise.resolve();
  #turnAt = 0;
  #hasWritten = false;
  #isClosed = false;

  constructor(
    readonly name: string,
    readonly file: string | undefined,
    private readonly connection: SqliteConnection,
  ) {}

  async query<Row>(sql: string, values: readonly Value[] = []): Promise<Row[]> {
    if (performance.now() > this.#turnAt) {
      await setImmediate();
      this.#turnAt = performance.now() + TURN_MS;
    }
    return this.#attempt(() => this.connection.query(sql, values) as Row[]);
  }

  read<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#inTurn(() => {
      this.#exec("BEGIN");
      return this.#committed(work);
    });
  }

  write<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#inTurn(async () => {
      if (!this.#hasWritten) await this.#whenFree(() => this.connection.startLog());
      this.#hasWritten = true;
      await this.#whenFree(() => this.connection.execIfFree("BEGIN IMMEDIATE"));
      const result = await this.#committed(work);
      this.#checkpoint();
      return result;
    });
  }

  loadExtension(file: string): void {
    this.connection.loadExtension(file);
  }

  close(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#isClosed) return;
      // The last connection to close empties the log. This makes the file whole while others stay open too.
      if (this.#hasWritten) this.#checkpoint(0);
      try {
        this.#attempt(() => this.connection.close());
      } finally {
        this.#isClosed = true;
      }
    });
  }

  async #committed<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    try {
      const result = await work(this);
      this.#exec("COMMIT");
      return result;
    } catch (error) {
      if (this.connection.inTransaction) this.#exec("ROLLBACK");
      throw error;
    }
  }

  #checkpoint(longest?: number): void {
    try {
      this.connection.checkpoint(longest);
    } catch {
      // What was committed is safe in the log, as when the disk is full, and the next write tries again.
    }
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }

  /** SQLite's own waiting would block the thread, and with it another store in this process that holds the lock. */
  async #whenFree(succeeds: () => boolean): Promise<void> {
    for (const start = performance.now(); !this.#attempt(succeeds); await sleep(RETRY_MS)) {
      if (performance.now() - start > WRITE_WAIT_MS)
        throw new StoreError("database_failed", `${this.name}: The database is locked by another writer.`);
    }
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
