import type { Warning } from "@citable/core";
import type { Session } from "../database/database.js";
import type { Seen } from "./freshness.js";

/** A source as it was stored when the sync began. */
export interface KnownSource {
  key: number;
  seen: Seen;
  chunkCount: number;
  /** Whether any read of it has succeeded. */
  wasRead: boolean;
  /** Whether it, or an entry of it, lacked the right password. */
  isLocked: boolean;
  /** Whether its content chose its handler, and not its name. */
  isMisnamed: boolean;
  error?: Warning;
}

/** By path. */
export async function knownSources(session: Session, collection: string): Promise<Map<string, KnownSource>> {
  const rows = await session.query<Row>("SELECT * FROM citable_sources WHERE collection = ? ORDER BY path", [
    collection,
  ]);
  return new Map(rows.map((row) => [row.path, knownSource(row)]));
}

function knownSource(row: Row): KnownSource {
  const error: Warning | undefined = row.error === null ? undefined : JSON.parse(row.error);
  const warnings: Warning[] = error ? [error] : JSON.parse(row.warnings);
  return {
    key: row.key,
    seen: { stamp: row.seen_stamp, hash: row.seen_hash, recipe: row.seen_recipe },
    chunkCount: row.chunk_count,
    wasRead: row.source_hash !== null,
    isLocked: warnings.some(({ code }) => code === "encrypted"),
    isMisnamed: !/\.[^/]*$/.test(row.path) || warnings.some(({ code }) => code === "extension_mismatch"),
    error,
  };
}

type Row = { key: number; path: string; chunk_count: number; warnings: string } & Record<
  "source_hash" | "error" | "seen_stamp" | "seen_hash" | "seen_recipe",
  string | null
>;
