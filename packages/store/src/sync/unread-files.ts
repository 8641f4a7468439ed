import type { Warning } from "@citable/core";
import type { Database } from "../database/database.js";
import { lock } from "../database/lock.js";
import { forRows, marks } from "../database/statements.js";

/** Paths in one statement, far from either database's limit on bound values. */
const PATHS_AT_ONCE = 500;

/** A file that no handler reads, or a link that was not followed. */
export interface UnreadFile {
  size: number | null;
  reason: Warning;
}

/** Stores a sync's unread files, by path, and drops the others unless `mayExist`. Where none differs, it only reads. */
export async function storeUnreadFiles(
  database: Database,
  collection: string,
  found: ReadonlyMap<string, UnreadFile>,
  mayExist: (path: string) => boolean,
): Promise<void> {
  const stored = await database.read((session) =>
    session.query<{ path: string; size: number | null; reason: string }>(
      "SELECT path, size, reason FROM citable_unread_files WHERE collection = ?",
      [collection],
    ),
  );
  const byPath = new Map(stored.map((row) => [row.path, row]));
  const gone = [...byPath.keys()].filter((path) => !found.has(path) && !mayExist(path));
  const rows = [...found]
    .map(([path, { size, reason }]) => [collection, path, size, JSON.stringify(reason)] as const)
    .filter(
      ([, path, size, reason]) => byPath.get(path)?.size !== size || byPath.get(path)?.reason !== reason,
    );
  if (gone.length + rows.length === 0) return;
  await database.write(async (session) => {
    await lock(session, "collection", collection);
    for (let at = 0; at < gone.length; at += PATHS_AT_ONCE) {
      const paths = gone.slice(at, at + PATHS_AT_ONCE);
      await session.query(
        `DELETE FROM citable_unread_files WHERE collection = ? AND path IN (${marks(paths.length)})`,
        [collection, ...paths],
      );
    }
    await forRows(
      session,
      rows,
      (tuples) => `INSERT INTO citable_unread_files VALUES ${tuples}
        ON CONFLICT (collection, path) DO UPDATE SET size = excluded.size, reason = excluded.reason`,
    );
  });
}
