import type { Session } from "../database/database.js";
import { StoreError } from "../errors.js";
import { checkOptions, NAME, NAMES, wholeFrom } from "../option-rules.js";
import { loadChunks, type StoredChunk } from "../stored-chunk.js";
import { checkCollections } from "./collections.js";
import { type DocumentAddress, findDocument, inCollections } from "./document.js";
import { runsOf } from "./outline.js";
import { PAGING_RULES, type Paging } from "./paging.js";

/** One chunk, and those around it in its document. */
interface AroundChunk {
  /** Its `id` or its `chunkHash`. */
  id: string;
  /** How many chunks to add on each side. Default 0. */
  neighbours?: number;
  /** Where to look. If several collections have the chunk, the first by name is taken. */
  collection?: string | readonly string[];
}

/** A document, or a part of it. */
interface InDocument extends DocumentAddress, Paging {
  /** A page or a slide, from 1. */
  page?: number;
  /**
   * A heading, or consecutive ones as an array or as `Results > Costs`, in any case, with its subsections.
   * If no heading is just that, those that hold its words are taken.
   */
  section?: string | readonly string[];
}

/** Which chunks to get. */
export type ChunkQuery = AroundChunk | InDocument;

type Placed = { key: number; position: number };

export async function getChunks(session: Session, query: ChunkQuery): Promise<StoredChunk[]> {
  const rows =
    Object(query).id !== undefined
      ? await around(session, query as AroundChunk)
      : await within(session, query as InDocument);
  const keys = rows.map(({ key }) => key);
  const chunks = await loadChunks(session, keys);
  return keys.flatMap((key) => chunks.get(key) ?? []);
}

async function around(session: Session, query: AroundChunk): Promise<Placed[]> {
  checkOptions(query, { id: NAME, neighbours: wholeFrom(0), collection: NAMES });
  const { id, neighbours = 0, collection } = query;
  const among = inCollections(session, collection);
  await checkCollections(session, collection);
  const [chunk] = await session.query<{ collection: string; path: string; position: number }>(
    `SELECT collection, path, position FROM citable_chunks c
     WHERE ${id.length === 64 ? "chunk_hash" : "id"} = ? AND ${among.sql} ORDER BY collection`,
    [id, ...among.values],
  );
  if (!chunk) throw new StoreError("not_found", `There is no chunk ${id}. Its text may have changed since.`);
  // Counted in rows, since warnings are not stored and leave gaps between positions.
  const side = (comparison: string, order: string, limit: number) =>
    session.query<Placed>(
      `SELECT key, position FROM citable_chunks WHERE collection = ? AND path = ? AND position ${comparison} ?
       ORDER BY position ${order} LIMIT ?`,
      [chunk.collection, chunk.path, chunk.position, limit],
    );
  return [...(await side("<", "DESC", neighbours)).reverse(), ...(await side(">=", "ASC", neighbours + 1))];
}

async function within(session: Session, query: InDocument): Promise<Placed[]> {
  checkOptions(query, { path: NAME, collection: NAMES, page: wholeFrom(1), section: NAMES, ...PAGING_RULES });
  const { page, section, offset = 0, limit = Infinity } = query;
  const document = await findDocument(session, query);
  let rows = await session.query<Placed & Record<"first_page" | "last_page", number | null>>(
    "SELECT key, position, first_page, last_page FROM citable_chunks WHERE collection = ? AND path = ? ORDER BY position",
    document,
  );
  if (page !== undefined) {
    const last = rows.reduce((most, row) => Math.max(most, row.last_page ?? 0), 0);
    rows = rows.filter((row) => (row.first_page ?? 0) <= page && page <= (row.last_page ?? 0));
    const why =
      last === 0 ? "has no pages" : `has no text on page ${page}. Its last page with text is ${last}`;
    if (rows.length === 0) throw new StoreError("not_found", `${document[1]} ${why}.`);
  }
  if (section !== undefined) {
    const positions = await positionsUnder(session, document, [section].flat());
    rows = rows.filter(({ position }) => positions.has(position));
    if (rows.length === 0)
      throw new StoreError("not_found", `That section of ${document[1]} is not on page ${page}.`);
  }
  return rows.slice(offset, offset + limit);
}

async function positionsUnder(session: Session, document: [string, string], headings: string[]) {
  const wanted = trailOf(headings);
  const runs = await runsOf(session, document);
  const exact = runs.filter(({ entry }) => hasTrail(entry.headingPath, wanted));
  const holdsWords = (title: string) => wordsOf(title).includes(wordsOf(wanted));
  const found = exact.length > 0 ? exact : runs.filter(({ entry }) => entry.headingPath.some(holdsWords));
  const positions = new Set<number>();
  for (const { first, last } of found)
    for (let position = first; position <= last; position++) positions.add(position);
  if (positions.size > 0) return positions;
  throw new StoreError("not_found", `${document[1]} has no section "${headings.join(" > ")}".`);
}

/** Compared as whole headings, since one may itself hold a `>`. */
function hasTrail(headingPath: string[], wanted: string): boolean {
  if (!trailOf(headingPath).includes(wanted)) return false;
  return headingPath.some((_, first) =>
    headingPath.some((_, last) => last >= first && trailOf(headingPath.slice(first, last + 1)) === wanted),
  );
}

function trailOf(headings: string[]): string {
  return headings.join(" > ").normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** Between spaces, so that `part 1` is not found in `Part 10`. Dots between digits stay, so `1` is not in `2.1`. */
function wordsOf(title: string): string {
  const words = trailOf([title]).match(/(?:[\p{L}\p{M}\p{N}]|(?<=\d)\.(?=\d))+/gu) ?? [title];
  return ` ${words.join(" ")} `;
}
