import type { Chunk } from "@citable/core";
import type { Session } from "./database/database.js";
import { forValues } from "./database/statements.js";

/** A chunk as the reader gave it, with its collection. */
export interface StoredChunk extends Required<Chunk> {
  collection: string;
}

/** The chunks with these keys. One that has been deleted is left out. */
export async function loadChunks(
  session: Session,
  keys: readonly number[],
): Promise<Map<number, StoredChunk>> {
  const rows = await forValues<Row>(
    session,
    keys,
    (list) => `SELECT c.*, s.source_hash FROM citable_chunks c JOIN citable_sources s ON s.key = c.source
      WHERE c.key IN (${list})`,
  );
  return new Map(rows.map((row) => [row.key, chunkOf(row)]));
}

type Row = { key: number; token_estimate: number; entry_hash: string | null } & Record<
  | "collection"
  | "id"
  | "kind"
  | "text"
  | "markdown"
  | "tables"
  | "location"
  | "citation"
  | "source_id"
  | "source_hash"
  | "content_hash"
  | "chunk_hash"
  | "warnings",
  string
>;

function chunkOf(row: Row): StoredChunk {
  return {
    id: row.id,
    kind: row.kind,
    text: row.text,
    markdown: row.markdown,
    tables: JSON.parse(row.tables),
    location: JSON.parse(row.location),
    citation: row.citation,
    sourceId: row.source_id,
    sourceHash: row.entry_hash ?? row.source_hash,
    contentHash: row.content_hash,
    chunkHash: row.chunk_hash,
    tokenEstimate: row.token_estimate,
    warnings: JSON.parse(row.warnings),
    collection: row.collection,
  };
}
