import { inspect } from "node:util";
import type { Warning } from "@citable/core";
import { between, oneOf, rule } from "@citable/core/internal";
import { checkCollections } from "../browse/collections.js";
import type { Database, Session } from "../database/database.js";
import { StoreError } from "../errors.js";
import { conditionOf, FILTER_RULES, type Filter } from "../filter.js";
import { checkOptions, FUNCTION, wholeFrom } from "../option-rules.js";
import { loadChunks, type StoredChunk } from "../stored-chunk.js";
import { searchText } from "../text-index/search.js";
import { warningOfAbsentKind } from "./absent-kind.js";
import type { Scored } from "./fusion.js";
import type { QueryEmbedder } from "./query-embedder.js";
import { NoVectors } from "./text-only.js";
import { fusedWithUnembedded } from "./unembedded.js";
import type { VectorQuery } from "./vector-query.js";

/** How to search. */
export interface SearchOptions extends Filter {
  /** The most hits to give. Default 10. */
  limit?: number;
  /** Default `hybrid` if the store has an embedder, else `text`. */
  mode?: "text" | "vector" | "hybrid";
  /** Whether a hybrid search joins its two rankings by reciprocal rank or by rescaled scores. Default `rrf`. */
  fusion?: "rrf" | "weighted";
  /** The share of the vectors in a hybrid score, from 0 to 1. Default 0.5. */
  vectorWeight?: number;
  /** Trades relevance (1) for variety (0), by maximal marginal relevance. Off by default. */
  mmr?: number;
  /**
   * Lets a hybrid search use full text alone when the embedder is down or late, and is told why.
   * A `vector` search throws at that point. Without it, a search waits for the embedder's own retries.
   */
  onFallback?: (warning: Warning) => void;
  /** Told if nothing was found because no chunk is of the given `kind`. */
  onWarning?: (warning: Warning) => void;
  signal?: AbortSignal;
}

/** A chunk that a search found. */
export interface Hit extends StoredChunk {
  /** Higher is better. It compares only with the other scores of the same search. */
  score: number;
}

const RULES = {
  ...FILTER_RULES,
  limit: wholeFrom(1),
  mode: oneOf("text", "vector", "hybrid"),
  fusion: oneOf("rrf", "weighted"),
  vectorWeight: between(0, 1),
  mmr: between(0, 1),
  onFallback: FUNCTION,
  onWarning: FUNCTION,
  signal: rule("an AbortSignal", (value) => value instanceof AbortSignal),
};

/** How deep fusion and MMR look. It is the same for all usual limits, so that a longer list starts with the shorter. */
const CANDIDATES = 100;

/** The chunks that best answer the query, best first. */
export async function search(
  database: Database,
  embedder: QueryEmbedder | undefined,
  query: string,
  options: SearchOptions,
): Promise<Hit[]> {
  checkOptions(options, RULES);
  const {
    limit = 10,
    mode = embedder ? "hybrid" : "text",
    fusion = "rrf",
    vectorWeight = 0.5,
    mmr,
  } = options;
  if (typeof query !== "string")
    throw new StoreError(
      "invalid_option",
      `The query must be a string, not ${inspect(query, { depth: 0 })}.`,
    );
  if (mode !== "text" && !embedder)
    throw new StoreError(
      "invalid_option",
      `A ${mode} search needs an embedding model. Give one, or use the mode text.`,
    );
  options.signal?.throwIfAborted();

  const isBlank = query.trim() === "";
  let vectors: VectorQuery | undefined;
  try {
    if (embedder && mode !== "text" && !isBlank)
      vectors = await (await import("./vector-query.js")).vectorQuery(database, embedder, query, options);
  } catch (error) {
    if (!(error instanceof NoVectors && options.onFallback && mode === "hybrid")) throw error;
    options.onFallback(error.warning);
    return search(database, embedder, query, { ...options, mode: "text" });
  }
  const condition = conditionOf(options, database.dialect);
  const depth = mode === "hybrid" || mmr !== undefined ? Math.max(CANDIDATES, 2 * limit) : limit;

  const hits = await database.read(async (session) => {
    await checkCollections(session, options.collection);
    if (isBlank) return [];
    const byText = mode === "vector" ? [] : await searchText(session, query, condition, depth);
    const byVector = (await vectors?.nearest(session, condition, depth)) ?? [];
    const unembedded = await vectors?.unembedded(
      session,
      byText.map(({ key }) => key),
    );
    const ranking =
      mode === "hybrid"
        ? fusedWithUnembedded(byText, byVector, unembedded ?? new Set(), fusion, vectorWeight)
        : [...byText, ...byVector];
    if (mmr === undefined) return [...(await hitsOf(session, ranking.slice(0, limit))).values()];
    return variedHits(session, ranking.slice(0, depth), vectors, { lambda: mmr, limit });
  });
  options.signal?.throwIfAborted();
  if (hits.length === 0 && options.kind !== undefined && options.onWarning) {
    const warning = await database.read((session) => warningOfAbsentKind(session, options));
    if (warning) options.onWarning(warning);
  }
  return hits;
}

/** By key, in the ranking's order. */
async function hitsOf(session: Session, ranking: readonly Scored[]): Promise<Map<number, Hit>> {
  const chunks = await loadChunks(
    session,
    ranking.map(({ key }) => key),
  );
  const hits = new Map<number, Hit>();
  for (const { key, score } of ranking) {
    const chunk = chunks.get(key);
    if (chunk) hits.set(key, { ...chunk, score });
  }
  return hits;
}

async function variedHits(
  session: Session,
  ranking: readonly Scored[],
  vectors: VectorQuery | undefined,
  { lambda, limit }: { lambda: number; limit: number },
): Promise<Hit[]> {
  const { diversified } = await import("./mmr.js");
  const hits = await hitsOf(session, ranking);
  const stored = await vectors?.vectorsOf(session, [...hits.keys()]);
  const candidates = [...hits].map(([key, hit]) => ({
    hit,
    score: hit.score,
    text: hit.text,
    vector: stored?.get(key),
  }));
  return diversified(candidates, lambda, limit).map(({ hit }) => hit);
}
