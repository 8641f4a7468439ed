// Rank fusion and maximal marginal relevance, for rankings that come from anywhere.

import { between, isVector, oneOf, rule } from "@citable/core/internal";
import { StoreError } from "../errors.js";
import { checkOptions, wholeFrom } from "../option-rules.js";
import { unit } from "../vectors/vector.js";
import { type Fusion, fusedScores } from "./fusion.js";
import { diversified } from "./mmr.js";

/** How to join rankings. */
export interface FuseOptions {
  /** By reciprocal rank, or by scores rescaled from 0 to 1. Default `rrf`. */
  fusion?: Fusion;
  /** How much each ranking counts, in their order. Default: equally. */
  weights?: readonly number[];
}

/**
 * One ranking from several, each of which is best first. Items with the same `id` are one, and the first of them is
 * given, with a new `score` from 0 to 1. `weighted` needs a `score` on every item, and higher must be better.
 */
export function fuseRankings<Item extends { id: string | number; score?: number }>(
  rankings: readonly (readonly Item[])[],
  options: FuseOptions = {},
): (Item & { score: number })[] {
  const isList = (given: unknown) => Array.isArray(given) && given.every((item) => item?.id !== undefined);
  if (!Array.isArray(rankings) || !rankings.every(isList))
    throw new StoreError(
      "invalid_option",
      "The rankings must be an array of arrays, whose items each have an id.",
    );
  checkOptions(options, {
    fusion: oneOf("rrf", "weighted"),
    weights: rule(
      "one number from 0 for each ranking, not all of them 0",
      (given) =>
        Array.isArray(given) &&
        given.length === rankings.length &&
        given.every((weight) => Number.isFinite(weight) && weight >= 0) &&
        given.some((weight) => weight > 0),
    ),
  });
  const { fusion = "rrf", weights = rankings.map(() => 1) } = options;
  const items = new Map<Item["id"], Item>();
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const weighted = rankings.map((ranking: readonly Item[], at) => {
    if (fusion === "weighted") checkScores(ranking, "A weighted fusion");
    const seen = new Set<Item["id"]>();
    const distinct = ranking.filter(({ id }) => !seen.has(id) && seen.add(id));
    for (const item of distinct) if (!items.has(item.id)) items.set(item.id, item);
    const scored = distinct.map(({ id, score }, rank) => ({ key: id, score: score ?? -rank }));
    return {
      ranking: fusion === "weighted" ? scored.sort(byScore) : scored,
      weight: (weights[at] ?? 0) / total,
    };
  });
  return fusedScores(weighted, fusion).map(({ key, score }) => ({ ...(items.get(key) as Item), score }));
}

/** How to choose varied items. */
export interface MmrOptions {
  /** From 1 (relevance alone) to 0 (variety alone). Default 0.5. */
  lambda?: number;
  /** The most items to give. Default 10. */
  limit?: number;
}

/**
 * The items in the order in which maximal marginal relevance picks them: each for its `score`, less its likeness to
 * those before it. Likeness is the cosine of the vectors if every item has one, and else the overlap of the texts' terms.
 */
export function maximalMarginalRelevance<
  Item extends { score: number; text?: string; vector?: ArrayLike<number> },
>(items: readonly Item[], options: MmrOptions = {}): Item[] {
  checkOptions(options, { lambda: between(0, 1), limit: wholeFrom(1) });
  checkScores(items, "Maximal marginal relevance");
  const length = items[0]?.vector?.length;
  const hasVectors = items.every(({ vector }) => isVector(vector) && vector?.length === length);
  if (!hasVectors && !items.every(({ text }) => typeof text === "string"))
    throw new StoreError(
      "invalid_option",
      "Every item needs a text, or every item a vector of numbers, all of the same length.",
    );
  const candidates = items.map((item) => ({
    item,
    score: item.score,
    text: item.text ?? "",
    vector: hasVectors && item.vector ? unit(item.vector) : undefined,
  }));
  const { lambda = 0.5, limit = 10 } = options;
  return diversified(candidates.sort(byScore), lambda, limit).map(({ item }) => item);
}

function byScore(a: { score: number }, b: { score: number }): number {
  return b.score - a.score;
}

function checkScores(items: readonly { score?: number }[], use: string): void {
  if (!Array.isArray(items) || !items.every((item) => Number.isFinite(item?.score)))
    throw new StoreError(
      "invalid_option",
      `${use} needs an array of items that each have a number as their score.`,
    );
}
