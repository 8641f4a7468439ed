import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { join } from "node:path";
import type { Database, Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { StoreError } from "../errors.js";
import { checkOptions, NAME } from "../option-rules.js";
import { pruneVectors } from "../vectors/prune.js";
import { deleteSource } from "./write-source.js";

/** A folder counts as the one that moved if it has at least this share of the collection's paths. */
const MOVED_SHARE = 0.5;

/** Makes the collection this folder's, or throws if it is another's. */
export async function claimCollection(
  database: Database,
  name: string,
  folder: string,
  { takeOver = false, dryRun = false },
): Promise<void> {
  const needsWriting = async (session: Session) => {
    const [row] = await session.query<{ folder: string | null }>(
      "SELECT folder FROM citable_collections WHERE name = ?",
      [name],
    );
    if (row && row.folder !== folder && !takeOver) await checkSuccession(session, name, row.folder, folder);
    return row?.folder !== folder;
  };
  if (!(await database.read(needsWriting)) || dryRun) return;
  await database.write(async (session) => {
    await lock(session, "collection", name);
    await needsWriting(session);
    await session.query(
      "INSERT INTO citable_collections VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET folder = excluded.folder",
      [name, folder],
    );
  });
}

/** The earlier folder must be this one under another name, or be gone and have left its files here. */
async function checkSuccession(session: Session, name: string, earlier: string | null, folder: string) {
  const stillAt = earlier === null ? undefined : await realpath(earlier).catch(() => undefined);
  if (stillAt === (await realpath(folder))) return;
  if (stillAt === undefined) {
    const paths = await pathsIn(session, name);
    const isHere = (path: string) =>
      [path, path.normalize("NFD")].some((each) => existsSync(join(folder, each)));
    if (paths.filter(isHere).length >= paths.length * MOVED_SHARE) return;
  }
  throw new StoreError(
    "collection_taken",
    `The collection "${name}" holds ${earlier === null ? "documents from elsewhere" : `another folder, ${earlier}`}. ` +
      "To keep both, give this one another name with the collection option. " +
      "To replace what it holds with this folder, use the takeOver option.",
  );
}

async function pathsIn(session: Session, name: string): Promise<string[]> {
  const rows = await session.query<{ path: string }>(
    "SELECT path FROM citable_sources WHERE collection = ? ORDER BY path",
    [name],
  );
  return rows.map(({ path }) => path);
}

/** Source by source, as a sync removes them, and the collection's own row last. */
export async function removeCollection(database: Database, given: string): Promise<boolean> {
  checkOptions({ collection: given ?? null }, { collection: NAME });
  const name = given.normalize("NFC");
  for (const path of await database.read((session) => pathsIn(session, name)))
    await database.write((session) => deleteSource(session, [name, path]));
  const removed = await database.write(async (session) => {
    await session.query("DELETE FROM citable_revisions WHERE collection = ?", [name]);
    return session.query("DELETE FROM citable_collections WHERE name = ? RETURNING name", [name]);
  });
  await pruneVectors(database);
  return removed.length > 0;
}
