import { estimateTokens } from "@citable/core";
import type { Session } from "../database/database.js";
import { forValues } from "../database/statements.js";
import { passageOf } from "../passage.js";
import { hashesOfChunks, vectorRows } from "./stored-vectors.js";

/** Texts held in memory at one time. */
const TEXTS_AT_ONCE = 250;

/** A chunk that has no vector. */
export interface MissingChunk {
  key: number;
  passageHash: string;
}

/** A chunk with the text that is embedded for it. */
export interface Passage extends MissingChunk {
  text: string;
  tokens: number;
  path: string;
  citation: string;
}

/** Every chunk of the collection, or of one of its sources, that has no vector for the model. No text is read. */
export function missingChunks(
  session: Session,
  model: string,
  collection: string,
  source?: string,
): Promise<MissingChunk[]> {
  // The plus keeps SQLite to the index by passage, which answers this without the table.
  const among =
    source === undefined
      ? `${session.dialect === "sqlite" ? "+" : ""}c.collection = ?`
      : "c.source = (SELECT key FROM citable_sources WHERE collection = ? AND path = ?)";
  return session.query<MissingChunk>(
    `SELECT c.key, c.passage_hash AS "passageHash" FROM citable_chunks c
     WHERE ${among}
       AND NOT EXISTS (SELECT 1 FROM citable_vectors v WHERE v.model = ? AND v.passage_hash = c.passage_hash)
     ORDER BY c.key + 0`,
    [collection, ...(source === undefined ? [] : [source]), model],
  );
}

/** Every chunk of the collection that has no vector for the model, with the estimated tokens of its passage. */
export async function missingPassages(
  session: Session,
  model: string,
  collection: string,
): Promise<{ key: number; passageHash: string; tokens: number }[]> {
  const chunks = await missingChunks(session, model, collection);
  const missing = [];
  for (let at = 0; at < chunks.length; at += TEXTS_AT_ONCE)
    for (const { key, passageHash, tokens } of await loadPassages(
      session,
      chunks.slice(at, at + TEXTS_AT_ONCE),
    ))
      missing.push({ key, passageHash, tokens });
  return missing;
}

/** Those of the passages that have a vector for the model. */
export async function embeddedAmong(
  session: Session,
  model: string,
  passageHashes: readonly string[],
): Promise<Set<string>> {
  const rows = await vectorRows<{ hash: string }>(session, model, passageHashes, "passage_hash AS hash");
  return new Set(rows.map(({ hash }) => hash));
}

/** The keys of those of the chunks that have no vector for the model. */
export async function unembeddedAmong(
  session: Session,
  model: string,
  keys: readonly number[],
): Promise<Set<number>> {
  const chunks = await hashesOfChunks(session, keys);
  const embedded = await embeddedAmong(
    session,
    model,
    chunks.map(({ hash }) => hash),
  );
  return new Set(chunks.filter(({ hash }) => !embedded.has(hash)).map(({ key }) => key));
}

/** The chunks' passages, in order. One that another sync has deleted or changed is left out. */
export async function loadPassages(session: Session, chunks: readonly MissingChunk[]): Promise<Passage[]> {
  const rows = await forValues<
    { key: number } & Record<"hash" | "path" | "citation" | "location" | "markdown", string>
  >(
    session,
    chunks.map(({ key }) => key),
    (list) =>
      `SELECT key, passage_hash AS hash, path, citation, location, markdown FROM citable_chunks WHERE key IN (${list})`,
  );
  const byKey = new Map(rows.map((row) => [row.key, row]));
  return chunks.flatMap(({ key, passageHash }) => {
    const row = byKey.get(key);
    if (row?.hash !== passageHash) return [];
    const text = passageOf(row.markdown, JSON.parse(row.location).headingPath);
    return [{ key, passageHash, text, tokens: estimateTokens(text), path: row.path, citation: row.citation }];
  });
}
