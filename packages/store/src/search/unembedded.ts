import { fused, type Scored } from "./fusion.js";

/**
 * Fuses two rankings where some of the full-text hits have no vector yet. Absence from the vector ranking says nothing
 * against those, so each is taken to stand as high there as it does by full text, in rank or in score.
 */
export function fusedWithUnembedded(
  text: readonly Scored[],
  vector: readonly Scored[],
  unembedded: ReadonlySet<number>,
  fusion: "rrf" | "weighted",
  vectorWeight: number,
): Scored[] {
  const ranking = fused(text, vector, fusion, vectorWeight);
  if (unembedded.size === 0) return ranking;
  const textParts = fused(text, [], fusion, 0);
  const vectorParts = fused([], vector, fusion, 1);
  const assumed = new Map<number, number>();
  let rank = 0;
  for (const [at, { key, score }] of textParts.entries()) {
    if (score !== textParts[at - 1]?.score) rank = at;
    if (unembedded.has(key)) assumed.set(key, Math.max(score, vectorParts[rank]?.score ?? 0));
  }
  return ranking
    .map(({ key, score }) => ({ key, score: score + vectorWeight * (assumed.get(key) ?? 0) }))
    .sort((a, b) => b.score - a.score);
}
