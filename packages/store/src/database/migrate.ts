import { StoreError } from "../errors.js";
import type { Database, Session } from "./database.js";
import { lock } from "./lock.js";
import type { Migration } from "./schema.js";

/** Brings the schema up to date in one transaction. A current or a newer one is only read. `table` holds the version. */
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

  await database.write(async (session) => {
    await lock(session, "schema");
    await session.query(`CREATE TABLE IF NOT EXISTS ${table} (version INTEGER NOT NULL)`);
    for (const migration of migrations.slice(await versionIn(session)))
      for (const step of migration(session.dialect))
        await (typeof step === "string" ? session.query(step) : step(session));
    await session.query(`DELETE FROM ${table}`);
    await session.query(`INSERT INTO ${table} VALUES (?)`, [migrations.length]);
  });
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
