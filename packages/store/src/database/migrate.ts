import { StoreError } from "../errors.js";
import type { Database, Session } from "./database.js";
import { lock } from "./lock.js";
import type { Migration } from "./schema.js";

/** PostgreSQL's codes for a missing privilege and for a read-only server or session, and SQLite's words for a read-only file. */
const MAY_NOT_WRITE = /^(?:42501|25006) |readonly database|unable to open database/;

/**
 * Brings the schema up to date in one transaction, for a reader too. A current or a newer one is only read. `table`
 * holds the version.
 */
export async function migrate(
  database: Database,
  migrations: readonly Migration[],
  { create, table = "citable_schema" }: { create: boolean; table?: string },
): Promise<void> {
  const versionIn = async (session: Session) => {
    const version = await storedVersion(session, table);
    if (version <= migrations.length) return version;
    throw new StoreError(
      "newer_schema",
      `${database.name} has schema version ${version}, and this release of Citable knows up to ${migrations.length}. Upgrade Citable.`,
    );
  };
  const found = await database.read(versionIn);
  if (found === migrations.length) return;
  if (found === 0 && !create)
    throw new StoreError(
      "not_found",
      `${database.name} holds no Citable store. Sync a folder into it first.`,
    );

  const upgrade = async (session: Session) => {
    await lock(session, "schema");
    await session.query(`CREATE TABLE IF NOT EXISTS ${table} (version INTEGER NOT NULL)`);
    for (const migration of migrations.slice(await versionIn(session)))
      for (const step of migration(session.dialect))
        await (typeof step === "string" ? session.query(step) : step(session));
    await session.query(`DELETE FROM ${table}`);
    await session.query(`INSERT INTO ${table} VALUES (?)`, [migrations.length]);
  };
  try {
    await database.write(upgrade);
  } catch (cause) {
    if (found === 0 || !MAY_NOT_WRITE.test(causeOf(cause))) throw cause;
    throw new StoreError(
      "older_schema",
      `${database.name} has schema version ${found}, and this release of Citable needs ${migrations.length}. It cannot be upgraded without the right to change it. Open it once as its owner, as with: citable collections --db <database>. That upgrades it and reads no document again. For a read-only file, upgrade a copy.`,
      { cause },
    );
  }
}

/** The driver's code and message. PostgreSQL's messages are in the server's language. */
function causeOf(error: unknown): string {
  const { code, message } = Object(error instanceof StoreError ? error.cause : undefined);
  return `${code} ${message}`;
}

async function storedVersion(session: Session, table: string): Promise<number> {
  const tables = await session.query(
    session.dialect === "sqlite"
      ? `SELECT 1 FROM sqlite_master WHERE name = '${table}'`
      : `SELECT 1 WHERE to_regclass('${table}') IS NOT NULL`,
  );
  if (tables.length === 0) return 0;
  const [row] = await session.query<{ version: number }>(`SELECT version FROM ${table}`);
  return row?.version ?? 0;
}
