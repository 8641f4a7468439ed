import type { Chunk, Warning } from "@citable/core";
import { shownFailure } from "./failure.js";
import type { ShownChunk } from "./shown.js";

/** A browser opens a page of this many characters in a few seconds: about 30,000 full chunks. */
const MOST_CHARACTERS = 64_000_000;
/** What a chunk's hashes and field names take. */
const CHARACTERS_PER_CHUNK = 280;

/** What came of reading a file. */
export interface Reading {
  /** Those that fit on the page. */
  chunks: ShownChunk[];
  /** All that were read. */
  count: number;
  warnings: Map<string, Warning>;
  /** The pages that the shown chunks cite, if the file may be a PDF. */
  pages: Set<number>;
  sourceHash?: string;
  failure?: Warning;
  omissions: string[];
}

/** Reads to the end or to a failure, keeping what the page has room for. */
export async function gather(chunks: AsyncIterable<Chunk>, room = MOST_CHARACTERS): Promise<Reading> {
  const reading: Reading = { chunks: [], count: 0, warnings: new Map(), pages: new Set(), omissions: [] };
  let used = 0;
  try {
    for await (const chunk of chunks) {
      reading.count++;
      const entry = chunk.location.path.split("::").slice(1).join("::");
      if (!entry) reading.sourceHash ??= chunk.sourceHash;
      for (const { code, message } of chunk.warnings)
        reading.warnings.set(entry + message, { code, message: entry ? `${entry}: ${message}` : message });
      if (used >= room) continue;
      used += chunk.markdown.length + chunk.citation.length + CHARACTERS_PER_CHUNK;
      reading.chunks.push(shownOf(chunk, reading.count));
      for (const page of pdfPagesOf(chunk)) reading.pages.add(page);
    }
  } catch (error) {
    reading.failure = shownFailure(error);
  }
  if (reading.chunks.length < reading.count) {
    reading.omissions.push(
      `Only the first ${reading.chunks.length} of ${reading.count} chunks fit on the page. citable read gives them all.`,
    );
  }
  return reading;
}

function shownOf(chunk: Chunk, number: number): ShownChunk {
  const { kind, citation, markdown, tokenEstimate: tokens, id, chunkHash, contentHash, warnings } = chunk;
  const { page, boxes } = chunk.location;
  return {
    number,
    isWarning: kind === "warning",
    citation,
    markdown,
    tokens,
    id,
    chunkHash,
    contentHash,
    warnings,
    page,
    boxes,
  };
}

/** A scanned PDF has warning chunks only. */
function pdfPagesOf({ kind, location: { page, endPage, boxes = [] } }: Chunk): number[] {
  if (page === undefined || (kind !== "pdf" && kind !== "warning")) return [];
  return [page, endPage ?? page, ...boxes.map((box) => box.page)];
}
