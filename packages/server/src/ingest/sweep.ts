import type { Database } from "@citable/store/internal";
import { discard } from "./accept.js";
import { now, UNFINISHED } from "./tables.js";

/** An upload that has stored no part for this long has lost its process. */
const ABANDONED_MS = 60 * 60_000;
const KEPT_MS = 30 * 24 * 60 * 60_000;
/** Keeps a sweep short. The next one takes the rest. */
const EXPIRED_AT_ONCE = 2000;

/** Deletes what broken uploads have left, and ended batches that are old. Any number of workers may do so at once. */
export async function sweep(database: Database): Promise<void> {
  const abandoned = await database.read((session) =>
    session.query<{ id: string }>(
      `SELECT id FROM citable_server_batches WHERE accepted = 0 AND changed_at < ${now(session)} - ${ABANDONED_MS}`,
    ),
  );
  for (const { id } of abandoned) await database.write((session) => discard(session, id));

  const expired = await database.read((session) =>
    session.query<{ id: string }>(
      `SELECT id FROM citable_server_batches WHERE accepted = 1 AND changed_at < ${now(session)} - ${KEPT_MS}
       AND NOT EXISTS (SELECT 1 FROM citable_server_files WHERE batch = id AND ${UNFINISHED}) LIMIT ${EXPIRED_AT_ONCE}`,
    ),
  );
  for (const { id } of expired)
    await database.write(async (session) => {
      await session.query("DELETE FROM citable_server_batches WHERE id = ?", [id]);
      await session.query("DELETE FROM citable_server_files WHERE batch = ?", [id]);
    });
}
