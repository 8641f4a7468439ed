import type { Embedder } from "@citable/core";
import { checkCollections } from "../browse/collections.js";
import type { Database, Session } from "../database/database.js";
import { type Fragment, joined } from "../database/statements.js";
import { StoreError } from "../errors.js";
import { conditionOf, type Filter } from "../filter.js";
import { askEmbedder } from "../models/ask-embedder.js";
import { unembeddedAmong } from "../vectors/missing.js";
import { nearestChunks } from "../vectors/nearest.js";
import { checkDimensions, dimensionsOf, vectorsOfChunks } from "../vectors/stored-vectors.js";
import type { Scored } from "./fusion.js";
import { PromptEmbedder } from "./prompt-embedder.js";
import type { SearchOptions } from "./search.js";
import { NoVectors } from "./text-only.js";

/** The vector half of a search, with its query embedded. */
export interface VectorQuery {
  nearest(session: Session, condition: Fragment | undefined, limit: number): Promise<Scored[]>;
  vectorsOf(session: Session, keys: readonly number[]): Promise<Map<number, Float32Array>>;
  /** Those of the chunks that have no vector. */
  unembedded(session: Session, keys: readonly number[]): Promise<Set<number>>;
}

/** One for each store, since it remembers an outage from one search to the next. It closes with the database. */
const promptEmbedders = new WeakMap<Database, PromptEmbedder>();

function promptEmbedderOf(database: Database, embedder: Embedder): PromptEmbedder {
  const known = promptEmbedders.get(database);
  if (known) return known;
  const prompt = new PromptEmbedder(embedder);
  promptEmbedders.set(database, prompt);
  const closeDatabase = database.close.bind(database);
  database.close = () => {
    prompt.close();
    return closeDatabase();
  };
  return prompt;
}

/** Embeds the query, outside any transaction. Where there is no chunk to find, the model is not asked. */
export async function vectorQuery(
  database: Database,
  embedder: Embedder,
  query: string,
  { collection, signal, onFallback }: SearchOptions,
): Promise<VectorQuery | undefined> {
  const { model } = embedder;
  if (!(await database.read((session) => hasEmbeddedChunks(session, model, collection)))) return undefined;
  const [vector = new Float32Array()] = onFallback
    ? await promptEmbedderOf(database, embedder).embed(query, signal)
    : await askEmbedder(embedder, [query], { purpose: "query", signal });
  return {
    async nearest(session, condition, limit) {
      await checkDimensions(session, model, vector);
      // A vector of zeros is near to nothing.
      return vector.some(Boolean)
        ? nearestChunks(database, { session, model, vector, condition, limit })
        : [];
    },
    vectorsOf: (session, keys) => vectorsOfChunks(session, model, keys),
    unembedded: (session, keys) => unembeddedAmong(session, model, keys),
  };
}

/** False if the collections have no chunks. Throws if they have some and none has a vector for the model. */
async function hasEmbeddedChunks(
  session: Session,
  model: string,
  collection: Filter["collection"],
): Promise<boolean> {
  await checkCollections(session, collection);
  const { sql, values } = conditionOf({ collection }, session.dialect) ?? joined("AND", []);
  const chunks = await session.query(`SELECT 1 FROM citable_chunks c WHERE ${sql} LIMIT 1`, values);
  if (chunks.length === 0) return false;

  const used = `FROM citable_chunks c CROSS JOIN citable_vectors v WHERE v.passage_hash = c.passage_hash AND ${sql}`;
  if ((await dimensionsOf(session, model)) !== undefined) {
    const embedded = await session.query(`SELECT 1 ${used} AND v.model = ? LIMIT 1`, [...values, model]);
    if (embedded.length > 0) return true;
  }
  const models = await session.query<{ model: string }>(
    `SELECT DISTINCT model FROM citable_vectors
     WHERE passage_hash IN (SELECT c.passage_hash FROM citable_chunks c WHERE ${sql}) ORDER BY model`,
    values,
  );
  const place = collection === undefined ? "The store" : `The collection ${[collection].flat().join(" or ")}`;
  const lack = `${place} has no vectors for the model "${model}"`;
  const remedy = "Sync with this model first, or use the mode text.";
  // The model may have been down since the first sync. Vectors of another model point to a wrong name instead.
  if (models.length === 0) throw new NoVectors("not_found", `${lack}, nor for any other. ${remedy}`);
  throw new StoreError(
    "not_found",
    `${lack}, only for ${models.map((row) => `"${row.model}"`).join(", ")}. ${remedy}`,
  );
}
