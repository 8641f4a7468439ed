import type { Chunk, Warning } from "@citable/core";
import { rowOf } from "../sync/chunk-row.js";
import type { SourceRead } from "../sync/read-sources.js";
import type { RowSpool } from "../sync/row-spool.js";

/** What one file of an archive gave. One that failed has its cause as its last warning. */
export interface ArchiveEntry {
  path: string;
  chunkCount: number;
  warnings: Warning[];
}

/** Spools the chunks of the document at `path`, and sums them up as a folder read would. */
export async function readWhole(
  chunks: AsyncIterable<Chunk>,
  path: string,
  rows: RowSpool,
): Promise<{ result: SourceRead["result"]; entries: ArchiveEntry[] }> {
  const entries = new Map<string, ArchiveEntry>();
  const warnings = new Map<string, Warning>();
  for await (const chunk of chunks) {
    const own = chunk.location.path;
    const entry = entries.get(own) ?? { path: own, chunkCount: 0, warnings: [] };
    if (own !== path) entries.set(own, entry);
    for (const warning of chunk.warnings) {
      const message = own === path ? warning.message : `${own.slice(path.length + 2)}: ${warning.message}`;
      if (warnings.has(warning.code + message)) continue;
      warnings.set(warning.code + message, { code: warning.code, message });
      entry.warnings.push(warning);
    }
    if (chunk.kind === "warning") continue;
    entry.chunkCount++;
    await rows.add(rowOf(chunk, path));
  }
  return {
    result: { path, status: "parsed", warnings: [...warnings.values()] },
    entries: [...entries.values()],
  };
}
