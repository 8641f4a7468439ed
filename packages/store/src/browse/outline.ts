import type { Location } from "@citable/core";
import type { Session } from "../database/database.js";
import { checkOptions, NAME, NAMES } from "../option-rules.js";
import { type DocumentAddress, findDocument } from "./document.js";

/** A run of chunks under the same headings, on one slide or sheet. */
export interface OutlineEntry {
  /** Empty for what stands before the first heading. */
  headingPath: string[];
  /** The id and citation of its first chunk. */
  id: string;
  citation: string;
  /** The page or slide on which it starts. */
  page?: number;
  chunkCount: number;
  tokenEstimate: number;
}

/** Consecutive chunks of one section, by their positions in the document. */
export interface Run {
  entry: OutlineEntry;
  first: number;
  last: number;
}

export async function getOutline(session: Session, address: DocumentAddress): Promise<OutlineEntry[]> {
  checkOptions(address, { path: NAME, collection: NAMES });
  return (await runsOf(session, await findDocument(session, address))).map(({ entry }) => entry);
}

export async function runsOf(session: Session, document: [collection: string, path: string]): Promise<Run[]> {
  const rows = await session.query<Row>(
    `SELECT id, citation, location, position, first_page, token_estimate FROM citable_chunks
     WHERE collection = ? AND path = ? ORDER BY position`,
    document,
  );
  const runs: Run[] = [];
  let section = "";
  for (const { id, citation, location, position, first_page: page, token_estimate: tokens } of rows) {
    const { headingPath = [], headingSlug, slide, sheet } = JSON.parse(location) as Location;
    const next = JSON.stringify([headingPath, headingSlug, slide, sheet]);
    const run = next === section ? runs.at(-1) : undefined;
    section = next;
    if (run) {
      run.last = position;
      run.entry.chunkCount++;
      run.entry.tokenEstimate += tokens;
      continue;
    }
    const start = { headingPath: [...headingPath], id, citation, ...(page !== null && { page }) };
    runs.push({ entry: { ...start, chunkCount: 1, tokenEstimate: tokens }, first: position, last: position });
  }
  return runs;
}

interface Row {
  id: string;
  citation: string;
  location: string;
  position: number;
  first_page: number | null;
  token_estimate: number;
}
