/** A chunk's key in a ranking. */
export interface Scored {
  key: number;
  score: number;
}

/** The constant of Cormack, Clarke and Büttcher (2009), which keeps one ranking's first place from deciding alone. */
const RRF_K = 60;

/** One ranking from two, scored from 0 to 1. Equals keep the order of the full-text ranking, then of the other. */
export function fused(
  text: readonly Scored[],
  vector: readonly Scored[],
  fusion: "rrf" | "weighted",
  vectorWeight: number,
): Scored[] {
  const totals = new Map<number, number>();
  const add = (ranking: readonly Scored[], weight: number) => {
    if (weight === 0) return;
    for (const { key, score } of fusion === "rrf" ? byRank(ranking) : rescaled(ranking))
      totals.set(key, (totals.get(key) ?? 0) + weight * score);
  };
  add(text, 1 - vectorWeight);
  add(vector, vectorWeight);
  return Array.from(totals, ([key, score]) => ({ key, score })).sort((a, b) => b.score - a.score);
}

/** Equal scores share a rank, so that how a tie was broken counts for nothing. */
function byRank(ranking: readonly Scored[]): Scored[] {
  let rank = 0;
  return ranking.map(({ key, score }, at) => {
    if (score !== ranking[at - 1]?.score) rank = at + 1;
    return { key, score: (RRF_K + 1) / (RRF_K + rank) };
  });
}

/** A ranking with its best score moved to 1 and its worst to 0, or all to 1 if they are equal. */
export function rescaled(ranking: readonly Scored[]): Scored[] {
  const worst = ranking.at(-1)?.score ?? 0;
  const range = (ranking[0]?.score ?? 0) - worst;
  return ranking.map(({ key, score }) => ({ key, score: range > 0 ? (score - worst) / range : 1 }));
}
