import type { Location } from "@citable/core";
import type { Session } from "../database/database.js";
import { checkOptions, NAME, NAMES, wholeFrom } from "../option-rules.js";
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

/** Which document to outline, and how finely. */
export interface OutlineQuery extends DocumentAddress {
  /** How many levels of headings to list. Deeper sections count towards the one that holds them. Default: all. */
  depth?: number;
}

export async function getOutline(session: Session, query: OutlineQuery): Promise<OutlineEntry[]> {
  checkOptions(query, { path: NAME, collection: NAMES, depth: wholeFrom(1) });
  return (await runsOf(session, await findDocument(session, query), query.depth)).map(({ entry }) => entry);
}

export async function runsOf(
  session: Session,
  document: [collection: string, path: string],
  depth = Infinity,
): Promise<Run[]> {
  const rows = await session.query<Row>(
    `SELECT id, citation, location, position, first_page, token_estimate FROM citable_chunks
     WHERE collection = ? AND path = ? ORDER BY position`,
    document,
  );
  const runs: Run[] = [];
  let section = "";
  let slug: string | undefined;
  for (const { id, citation, location, position, first_page: page, token_estimate: tokens } of rows) {
    const { headingPath: whole = [], headingSlug, slide, sheet } = JSON.parse(location) as Location;
    const headingPath = whole.slice(0, depth);
    const next = JSON.stringify([headingPath, slide, sheet]);
    // The slug parts neighbouring sections of one name. A deeper section has its own, and stays in the run.
    const isDeeper = whole.length > depth;
    const run = next === section && (isDeeper || headingSlug === slug) ? runs.at(-1) : undefined;
    if (!isDeeper) slug = headingSlug;
    section = next;
    if (run) {
      run.last = position;
      run.entry.chunkCount++;
      run.entry.tokenEstimate += tokens;
      continue;
    }
    const start = { headingPath, id, citation, ...(page !== null && { page }) };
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
