import type { Session } from "../database/database.js";
import type { Fragment } from "../database/statements.js";
import { StoreError } from "../errors.js";
import { conditionOf, type Filter, storedPath } from "../filter.js";
import { checkCollections } from "./collections.js";

/** One document. */
export interface DocumentAddress {
  /** As in a chunk's `location.path`, so `pack.zip::a.md` for an archive's entry. */
  path: string;
  /** Where to look. Needed only when several collections have the path. */
  collection?: string | readonly string[];
}

/** The collection and stored path of a document that has chunks. Otherwise it says what there is instead. */
export async function findDocument(
  session: Session,
  address: DocumentAddress,
): Promise<[collection: string, path: string]> {
  if (address.path === undefined) throw new StoreError("invalid_option", "The option path is missing.");
  await checkCollections(session, address.collection);
  const path = storedPath(address.path);
  const wanted =
    address.collection === undefined
      ? undefined
      : [address.collection].flat().map((name) => name.normalize("NFC"));
  const rows = await session.query<{ name: string }>(
    `SELECT name FROM citable_collections
     WHERE EXISTS (SELECT 1 FROM citable_chunks WHERE collection = name AND path = ?) ORDER BY name`,
    [path],
  );
  const [found, ...others] = rows.map(({ name }) => name).filter((name) => wanted?.includes(name) ?? true);
  if (found === undefined) throw new StoreError("not_found", await whyMissing(session, path, wanted));
  if (others.length === 0) return [found, path];
  throw new StoreError(
    "invalid_option",
    `Several collections have ${path}. Name one as the collection: ${[found, ...others].join(", ")}.`,
  );
}

/** The condition that a row of a table called `c` is in one of the collections, if any are named. */
export function inCollections(session: Session, collection: Filter["collection"]): Fragment {
  return conditionOf({ collection }, session.dialect) ?? { sql: "TRUE", values: [] };
}

const ENTRIES_NAMED = 5;

async function whyMissing(session: Session, path: string, collection: Filter["collection"]): Promise<string> {
  const among = inCollections(session, collection);
  const [source] = await session.query<{ key: number; warnings: string; error: string | null }>(
    `SELECT key, warnings, error FROM citable_sources c WHERE path = ? AND ${among.sql} ORDER BY collection`,
    [path, ...among.values],
  );
  if (!source) return `There is no document ${path}.`;
  const entries = await session.query<{ path: string }>(
    `SELECT DISTINCT path FROM citable_chunks WHERE source = ? ORDER BY path LIMIT ${ENTRIES_NAMED}`,
    [source.key],
  );
  if (entries.length > 0)
    return `${path} is an archive. Name an entry, such as: ${entries.map((entry) => entry.path).join(", ")}.`;
  const reason = source.error === null ? JSON.parse(source.warnings)[0] : JSON.parse(source.error);
  return `${path} has no text. ${reason?.message ?? ""}`.trim();
}
