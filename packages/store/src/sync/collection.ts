import { realpath } from "node:fs/promises";
import type { Database, Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { StoreError } from "../errors.js";
import { checkOptions, NAME } from "../option-rules.js";
import { forgetVectors, passagesOf } from "../vectors/prune.js";
import { holdsMost, type Mounts } from "./file-systems.js";
import { parseSettings, type SyncSettings } from "./settings.js";
import { deleteSource } from "./write-source.js";

/** What the collection's last sync recorded. A collection that is new, or older than such records, has neither. */
export interface LastSync {
  settings?: SyncSettings;
  mounts?: Mounts;
}

/** Makes the collection this folder's, or throws if it is another's. */
export async function claimCollection(
  database: Database,
  name: string,
  folder: string,
  { takeOver = false, dryRun = false },
): Promise<LastSync> {
  const check = async (session: Session) => {
    const [row] = await session.query<Record<"folder" | "settings" | "file_systems", string | null>>(
      "SELECT folder, settings, file_systems FROM citable_collections WHERE name = ?",
      [name],
    );
    const isOwn = row?.folder === folder;
    if (row && !isOwn && !takeOver) await checkSuccession(session, name, row.folder, folder);
    // The file systems of a folder that is replaced on purpose say nothing of this one's.
    const mounts = takeOver && !isOwn ? "{}" : (row?.file_systems ?? null);
    return { isOwn, mounts, settings: row?.settings };
  };
  let found = await database.read(check);
  if (!found.isOwn && !dryRun)
    found = await database.write(async (session) => {
      await lock(session, "collection", name);
      const now = await check(session);
      await session.query(
        `INSERT INTO citable_collections (name, folder, file_systems) VALUES (?, ?, ?)
         ON CONFLICT (name) DO UPDATE SET folder = excluded.folder, file_systems = excluded.file_systems`,
        [name, folder, now.mounts],
      );
      return now;
    });
  return {
    settings: found.settings ? parseSettings(found.settings) : undefined,
    mounts: found.mounts ? JSON.parse(found.mounts) : undefined,
  };
}

/** The earlier folder must be this one under another name, or be gone and have left its files here. */
async function checkSuccession(session: Session, name: string, earlier: string | null, folder: string) {
  const stillAt = earlier === null ? undefined : await realpath(earlier).catch(() => undefined);
  if (stillAt === (await realpath(folder))) return;
  if (stillAt === undefined && holdsMost(folder, await pathsIn(session, name))) return;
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
  const passages = await database.read((session) => passagesOf(session, { collection: name }));
  for (const path of await database.read((session) => pathsIn(session, name)))
    await database.write((session) => deleteSource(session, [name, path]));
  const removed = await database.write(async (session) => {
    await session.query("DELETE FROM citable_revisions WHERE collection = ?", [name]);
    return session.query("DELETE FROM citable_collections WHERE name = ? RETURNING name", [name]);
  });
  await forgetVectors(database, { collection: name }, passages);
  return removed.length > 0;
}
