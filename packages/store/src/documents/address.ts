import type { Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { StoreError } from "../errors.js";
import { checkOptions, NAME, wholeFrom } from "../option-rules.js";

/** One version of a document that comes from no folder. */
export interface DocumentVersion {
  /** Made on first use. A folder's collection is refused, since its next sync would undo the change. */
  collection: string;
  /** Its path in the collection, which also tells its format. */
  name: string;
  /** Orders the changes to one name that race: one with a lower number than the last applied is passed over. */
  revision?: number;
}

export function checkVersion({ collection, name, revision }: DocumentVersion): void {
  const given = { collection: collection ?? null, name: name ?? null, revision };
  checkOptions(given, { collection: NAME, name: NAME, revision: wholeFrom(0) });
}

/** Throws if a folder syncs into the collection, and says whether it exists. */
export async function isOpenCollection(session: Session, name: string): Promise<boolean> {
  const [row] = await session.query<{ folder: string | null }>(
    "SELECT folder FROM citable_collections WHERE name = ?",
    [name],
  );
  if (!row?.folder) return row !== undefined;
  throw new StoreError(
    "collection_taken",
    `A folder syncs into the collection "${name}", and would undo this change. Use another collection.`,
  );
}

/** Locks the name, and records the revision unless a higher one has been applied. It outlives the document. */
export async function takeTurn(
  session: Session,
  collection: string,
  path: string,
  revision: number | undefined,
) {
  await lock(session, "source", collection, path);
  if (revision === undefined) return true;
  const taken = await session.query(
    `INSERT INTO citable_revisions VALUES (?, ?, ?) ON CONFLICT (collection, path)
     DO UPDATE SET revision = excluded.revision WHERE citable_revisions.revision <= excluded.revision RETURNING 1`,
    [collection, path, revision],
  );
  return taken.length > 0;
}
