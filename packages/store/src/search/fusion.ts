/** A chunk's key in a ranking. */
export interface Scored<Key = number> {
  key: Key;
  score: number;
}

/** The constant of Cormack, Clarke and Büttcher (2009), which keeps one ranking's first place from deciding alone. */
const RRF_K = 60;

/** How rankings are joined: by reciprocal rank, or by rescaled scores. */
export type Fusion = "rrf" | "weighted";

/** One ranking from two, scored from 0 to 1. Equals keep the order of the full-text ranking, then of the other. */
export function fused(
  text: readonly Scored[],
  vector: readonly Scored[],
  fusion: Fusion,
  vectorWeight: number,
): Scored[] {
  return fusedScores(
    [
      { ranking: text, weight: 1 - vectorWeight },
      { ranking: vector, weight: vectorWeight },
    ],
    fusion,
  );
}

/** One ranking from several, by the weighted sum of each key's parts. Equals keep the order in which they were met. */
export function fusedScores<Key>(
  rankings: readonly { ranking: readonly Scored<Key>[]; weight: number }[],
  fusion: Fusion,
): Scored<Key>[] {
  const totals = new Map<Key, number>();
  for (const { ranking, weight } of rankings) {
    if (weight === 0) continue;
    for (const { key, score } of fusion === "rrf" ? byRank(ranking) : rescaled(ranking))
      totals.set(key, (totals.get(key) ?? 0) + weight * score);
  }
  return Array.from(totals, ([key, score]) => ({ key, score })).sort((a, b) => b.score - a.score);
}

/** Equal scores share a rank, so that how a tie was broken counts for nothing. */
function byRank<Key>(ranking: readonly Scored<Key>[]): Scored<Key>[] {
  let rank = 0;
  return ranking.map(({ key, score }, at) => {
    if (score !== ranking[at - 1]?.score) rank = at + 1;
    return { key, score: (RRF_K + 1) / (RRF_K + rank) };
  });
}

/** A ranking with its best score moved to 1 and its worst to 0, or all to 1 if they are equal. */
export function rescaled<Key>(ranking: readonly Scored<Key>[]): Scored<Key>[] {
  const worst = ranking.at(-1)?.score ?? 0;
  const range = (ranking[0]?.score ?? 0) - worst;
  return ranking.map(({ key, score }) => ({ key, score: range > 0 ? (score - worst) / range : 1 }));
}
