import type { Warning } from "@citable/core";
import type { Session } from "../database/database.js";
import { forValues } from "../database/statements.js";
import { conditionOf, type Filter } from "../filter.js";
import { checkOptions, FLAG, NAMES } from "../option-rules.js";
import { PAGING_RULES, type Paging, pageOf } from "./paging.js";

/** A file of a collection. */
export interface StoredSource {
  collection: string;
  path: string;
  /** Of the bytes that its chunks came from. Absent if it was never read. */
  sourceHash?: string;
  sourceLengthBytes?: number;
  pageCount?: number;
  chunkCount: number;
  warnings: Warning[];
  /** Why the last read failed. Any chunks are those of an earlier read. */
  error?: Warning;
  /** With `includeUnread`: why no handler reads this file. It has no chunks. */
  unread?: Warning;
  /** For an archive: the documents in it that have chunks, in order of path. */
  entries?: { path: string; chunkCount: number }[];
}

/** Which sources to list. */
export interface SourceQuery extends Pick<Filter, "collection" | "path">, Paging {
  /** After the others, list the files that no handler reads and the links that were not followed. Default false. */
  includeUnread?: boolean;
}

/** A file that a killed sync has read may still be listed as unread. */
const WITH_UNREAD = `(
  SELECT 0 AS is_unread, key, collection, path, source_hash, size, page_count, chunk_count, warnings, error
  FROM citable_sources
  UNION ALL SELECT 1, -1, collection, path, NULL, size, NULL, 0, '[]', reason FROM citable_unread_files u
  WHERE NOT EXISTS (SELECT 1 FROM citable_sources s WHERE s.collection = u.collection AND s.path = u.path))`;

/** In order of collection and path. */
export async function listSources(session: Session, query: SourceQuery): Promise<StoredSource[]> {
  checkOptions(query, { collection: NAMES, path: NAMES, includeUnread: FLAG, ...PAGING_RULES });
  const where = conditionOf(query, session.dialect);
  const page = pageOf(query);
  const [table, order] = query.includeUnread
    ? [WITH_UNREAD, "is_unread, collection, path"]
    : ["citable_sources", "collection, path"];
  const rows = await session.query<Row>(
    `SELECT * FROM ${table} c WHERE ${where?.sql ?? "TRUE"} ORDER BY ${order} ${page.sql}`,
    [...(where?.values ?? []), ...page.values],
  );
  const entries = await entriesOf(session, rows);
  return rows.map((row) => ({
    collection: row.collection,
    path: row.path,
    ...(row.source_hash !== null && { sourceHash: row.source_hash }),
    ...(row.size !== null && { sourceLengthBytes: row.size }),
    ...(row.page_count !== null && { pageCount: row.page_count }),
    chunkCount: row.chunk_count,
    warnings: JSON.parse(row.warnings),
    ...(row.error !== null && { [row.is_unread ? "unread" : "error"]: JSON.parse(row.error) }),
    ...(entries.has(row.key) && { entries: entries.get(row.key) }),
  }));
}

async function entriesOf(session: Session, sources: Row[]): Promise<Map<number, StoredSource["entries"]>> {
  // As `;` follows `:`, the range is the paths that start with `archive::`, which the index finds without a scan.
  const rows = await forValues<{ key: number; path: string; chunks: number }>(
    session,
    sources.map(({ key }) => key),
    (list) => `SELECT s.key, c.path, count(*) AS chunks FROM citable_sources s CROSS JOIN citable_chunks c
      WHERE s.key IN (${list}) AND c.collection = s.collection AND c.path > s.path || '::' AND c.path < s.path || ':;'
      GROUP BY s.key, c.path ORDER BY s.key, c.path`,
  );
  const entries = new Map<number, StoredSource["entries"]>();
  for (const { key, path, chunks } of rows) {
    if (!entries.has(key)) entries.set(key, []);
    entries.get(key)?.push({ path, chunkCount: chunks });
  }
  return entries;
}

interface Row {
  is_unread?: number;
  key: number;
  collection: string;
  path: string;
  source_hash: string | null;
  size: number | null;
  page_count: number | null;
  chunk_count: number;
  warnings: string;
  error: string | null;
}
