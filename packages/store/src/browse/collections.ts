import type { Session } from "../database/database.js";
import { StoreError } from "../errors.js";
import type { Filter } from "../filter.js";
import { checkOptions, FLAG } from "../option-rules.js";
import { parseSettings, type SyncSettings } from "../sync/settings.js";

/** A named set of sources. */
export interface Collection {
  name: string;
  /** Where the folder that syncs into it was last seen. */
  folder?: string;
  sourceCount: number;
  chunkCount: number;
  /** With `details`: how many files of its folder no handler reads. They are not among its sources. */
  unreadCount?: number;
  /** With `details`: what it was last synced with, if that was recorded. */
  settings?: SyncSettings;
}

/** How much to tell of each collection. */
export interface CollectionQuery {
  /** Add `unreadCount` and `settings`. Default false. */
  details?: boolean;
}

type Row = { name: string } & Record<"folder" | "settings", string | null> &
  Record<"sources" | "chunks" | "unread", number>;

/** In order of name. */
export async function listCollections(session: Session, query: CollectionQuery = {}): Promise<Collection[]> {
  checkOptions(query, { details: FLAG });
  const { details } = query;
  const unread = details ? "(SELECT count(*) FROM citable_unread_files u WHERE u.collection = name)" : "0";
  const rows = await session.query<Row>(
    `SELECT name, folder, settings, count(key) AS sources, coalesce(sum(chunk_count), 0) AS chunks, ${unread} AS unread
     FROM citable_collections LEFT JOIN citable_sources ON collection = name GROUP BY name ORDER BY name`,
  );
  return rows.map(({ name, folder, settings, sources, chunks, unread }) => ({
    name,
    ...(folder !== null && { folder }),
    sourceCount: sources,
    chunkCount: chunks,
    ...(details && { unreadCount: unread }),
    ...(details && settings !== null && { settings: parseSettings(settings) }),
  }));
}

/** Throws for a name that no collection has, which would otherwise look like a search that found nothing. */
export async function checkCollections(session: Session, names: Filter["collection"]): Promise<void> {
  if (names === undefined) return;
  const rows = await session.query<{ name: string }>("SELECT name FROM citable_collections ORDER BY name");
  const known = rows.map(({ name }) => name);
  const unknown = [names].flat().find((name) => !known.includes(name.normalize("NFC")));
  if (unknown === undefined) return;
  const others = known.length > 0 ? `There are: ${known.slice(0, 20).join(", ")}.` : "The store is empty.";
  throw new StoreError("not_found", `There is no collection "${unknown}". ${others}`);
}
