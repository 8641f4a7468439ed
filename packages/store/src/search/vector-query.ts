import { checkCollections } from "../browse/collections.js";
import type { Database, Session } from "../database/database.js";
import { type Fragment, joined } from "../database/statements.js";
import { StoreError } from "../errors.js";
import { conditionOf, type Filter } from "../filter.js";
import { unembeddedAmong } from "../vectors/missing.js";
import { nearestChunks } from "../vectors/nearest.js";
import { checkDimensions, dimensionsOf, vectorsOfChunks } from "../vectors/stored-vectors.js";
import type { Scored } from "./fusion.js";
import type { QueryEmbedder } from "./query-embedder.js";
import type { SearchOptions } from "./search.js";
import { NoVectors } from "./text-only.js";

/** The vector half of a search, with its query embedded. */
export interface VectorQuery {
  nearest(session: Session, condition: Fragment | undefined, limit: number): Promise<Scored[]>;
  vectorsOf(session: Session, keys: readonly number[]): Promise<Map<number, Float32Array>>;
  /** Those of the chunks that have no vector. */
  unembedded(session: Session, keys: readonly number[]): Promise<Set<number>>;
}

/** Embeds the query, outside any transaction. Where there is no chunk to find, the model is not asked. */
export async function vectorQuery(
  database: Database,
  embedder: QueryEmbedder,
  query: string,
  { collection, signal, onFallback }: SearchOptions,
): Promise<VectorQuery | undefined> {
  const { model } = embedder;
  const embed = () => (onFallback ? embedder.embedOrGiveUp(query, signal) : embedder.embed(query, signal));
  const models = await database.read((session) => modelsInUse(session, model, collection));
  if (!models) return undefined;
  if (!models.includes(model)) {
    // The model may have been down since the first sync. Vectors of another model point to a wrong name instead.
    if (onFallback && models.length === 0)
      await embed().catch((error) => {
        if (error instanceof NoVectors || signal?.aborted) throw error;
      });
    throw notEmbedded(model, models, collection);
  }
  const [vector = new Float32Array()] = await embed();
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

/** The model alone if the collections have a vector of it, or else the models that they have. Undefined if they have no chunks. */
async function modelsInUse(
  session: Session,
  model: string,
  collection: Filter["collection"],
): Promise<string[] | undefined> {
  await checkCollections(session, collection);
  const { sql, values } = conditionOf({ collection }, session.dialect) ?? joined("AND", []);
  const chunks = await session.query(`SELECT 1 FROM citable_chunks c WHERE ${sql} LIMIT 1`, values);
  if (chunks.length === 0) return undefined;

  const used = `FROM citable_chunks c CROSS JOIN citable_vectors v WHERE v.passage_hash = c.passage_hash AND ${sql}`;
  if ((await dimensionsOf(session, model)) !== undefined) {
    const embedded = await session.query(`SELECT 1 ${used} AND v.model = ? LIMIT 1`, [...values, model]);
    if (embedded.length > 0) return [model];
  }
  const models = await session.query<{ model: string }>(
    `SELECT DISTINCT model FROM citable_vectors
     WHERE passage_hash IN (SELECT c.passage_hash FROM citable_chunks c WHERE ${sql}) ORDER BY model`,
    values,
  );
  return models.map((row) => row.model);
}

function notEmbedded(model: string, others: readonly string[], collection: Filter["collection"]): StoreError {
  const place = collection === undefined ? "The store" : `The collection ${[collection].flat().join(" or ")}`;
  const stored =
    others.length > 0 ? `only for ${others.map((name) => `"${name}"`).join(", ")}` : "nor for any other";
  return new StoreError(
    "not_found",
    `${place} has no vectors for the model "${model}", ${stored}. Sync with this model first, or use the mode text.`,
  );
}
