import type { Session } from "../database/database.js";
import { StoreError } from "../errors.js";
import type { Filter } from "../filter.js";

/** A named set of sources. */
export interface Collection {
  name: string;
  /** Where the folder that syncs into it was last seen. */
  folder?: string;
  sourceCount: number;
  chunkCount: number;
}

/** In order of name. */
export async function listCollections(session: Session): Promise<Collection[]> {
  const rows = await session.query<{ name: string; folder: string | null; sources: number; chunks: number }>(
    `SELECT name, folder, count(key) AS sources, coalesce(sum(chunk_count), 0) AS chunks
     FROM citable_collections LEFT JOIN citable_sources ON collection = name GROUP BY name, folder ORDER BY name`,
  );
  return rows.map(({ name, folder, sources, chunks }) => ({
    name,
    ...(folder !== null && { folder }),
    sourceCount: sources,
    chunkCount: chunks,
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
