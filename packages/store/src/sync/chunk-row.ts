import { hash } from "node:crypto";
import type { Chunk } from "@citable/core";
import { passageOf } from "../passage.js";

/** The columns that follow from a chunk's hash. */
export const IDENTITY_COLUMNS = [
  "path",
  "id",
  "chunk_hash",
  "source_id",
  "content_hash",
  "markdown",
] as const;
/** Those that search depends on, and that may change under the same hash, as when a heading above is renamed. */
export const CONTENT_COLUMNS = ["kind", "text", "token_estimate", "passage_hash", "content_digest"] as const;
/** Those that an edit elsewhere in the file changes. A table knows how many rows it has in all. */
export const PLACE_COLUMNS = [
  "position",
  "first_page",
  "last_page",
  "citation",
  "location",
  "warnings",
  "tables",
  "entry_hash",
  "place_digest",
] as const;

export const NUMBER_COLUMNS: readonly string[] = ["position", "first_page", "last_page", "token_estimate"];

/** A chunk as `citable_chunks` holds it, and its headings for the text index. */
export type ChunkRow = ReturnType<typeof rowOf>;

const digestOf = (...values: unknown[]) => hash("sha256", values.join("\0"), "base64url").slice(0, 22);

/** The hash of the file itself is in its source's row, so that an edit does not touch every chunk. */
export function rowOf(chunk: Chunk, sourcePath: string) {
  const { location, kind, text, citation, markdown } = chunk;
  const { headingPath = [], page = location.slide ?? null } = location;
  const place = {
    location: JSON.stringify(location),
    warnings: JSON.stringify(chunk.warnings),
    tables: JSON.stringify(chunk.tables),
    entry_hash: location.path === sourcePath ? null : (chunk.sourceHash ?? null),
  };
  return Object.assign(place, {
    place_digest: digestOf(citation, ...Object.values(place)),
    position: location.blockIndex,
    first_page: page,
    last_page: location.endPage ?? page,
    citation,
    path: location.path,
    id: chunk.id,
    chunk_hash: chunk.chunkHash ?? "",
    source_id: chunk.sourceId,
    content_hash: chunk.contentHash ?? "",
    markdown,
    kind,
    text,
    token_estimate: chunk.tokenEstimate,
    passage_hash: hash("sha256", passageOf(markdown, headingPath)),
    content_digest: digestOf(kind, text, chunk.tokenEstimate, ...headingPath),
    headingPath,
  });
}
