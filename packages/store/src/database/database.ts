/** The SQL that a database speaks. */
export type Dialect = "sqlite" | "postgres";

/** What may be bound to a `?`. There are no booleans, because libsql aborts the process on one. */
export type Value = string | number | Buffer | null;

/** One transaction. */
export interface Session {
  readonly dialect: Dialect;
  /** Runs one statement, in which each `?` stands for the next value, and gives its rows, if it has any. */
  query<Row = never>(sql: string, values?: readonly Value[]): Promise<Row[]>;
}

/** A connection to SQLite or a pool of them to PostgreSQL. Transactions do not nest, and should not wait for a model. */
export interface Database {
  readonly dialect: Dialect;
  /** The file, or the URL without its password. */
  readonly name: string;
  /** Where SQLite keeps it. */
  readonly file?: string;
  /** For another pool to the same PostgreSQL server. It may hold a password. */
  readonly connectionUrl?: string;
  /** Runs the work on one snapshot. */
  read<Result>(work: (session: Session) => Promise<Result>): Promise<Result>;
  /** Commits the work, or rolls it back if it throws. It may run again after a deadlock. */
  write<Result>(work: (session: Session) => Promise<Result>): Promise<Result>;
  /** Loads an extension into SQLite. */
  loadExtension?(file: string): void;
  close(): Promise<void>;
}
