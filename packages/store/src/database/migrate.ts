import { StoreError } from "../errors.js";
import type { Database, Session } from "./database.js";
import { lock } from "./lock.js";
import type { Migration } from "./schema.js";

/** Brings the schema up to date in one transaction. A current or a newer one is only read. */
export async function migrate(
  database: Database,
  migrations: readonly Migration[],
  { create }: { create: boolean },
): Promise<void> {
  const versionIn = async (session: Session) => {
    const version = await storedVersion(session);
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
    await session.query("CREATE TABLE IF NOT EXISTS citable_schema (version INTEGER NOT NULL)");
    for (const migration of migrations.slice(await versionIn(session)))
      for (const statement of migration(session.dialect)) await session.query(statement);
    await session.query("DELETE FROM citable_schema");
    await session.query("INSERT INTO citable_schema VALUES (?)", [migrations.length]);
  });
}

async function storedVersion(session: Session): Promise<number> {
  const tables = await session.query(
    session.dialect === "sqlite"
      ? "SELECT 1 FROM sqlite_master WHERE name = 'citable_schema'"
      : "SELECT 1 WHERE to_regclass('citable_schema') IS NOT NULL",
  );
  if (tables.length === 0) return 0;
  const [row] = await session.query<{ version: number }>("SELECT version FROM citable_schema");
  return row?.version ?? 0;
}
