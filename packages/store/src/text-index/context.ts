/** A scored chunk and its place. */
export interface Placed {
  source: number;
  position: number;
  /** Equal for the chunks of one section. */
  section: string;
  score: number;
}

/** How much of the gap to a better neighbour a chunk makes up. */
const CONTEXT_SHARE = 0.3;

/**
 * Lifts a chunk towards a better one beside it in its section, since prose names its subject once and goes on with
 * "it". The best chunk stays first.
 */
export function inContext<Chunk extends Placed>(chunks: readonly Chunk[]): Chunk[] {
  const byPlace = new Map(chunks.map((chunk) => [`${chunk.source} ${chunk.position}`, chunk]));
  return chunks.map((chunk) => {
    const beside = (step: number) => {
      const other = byPlace.get(`${chunk.source} ${chunk.position + step}`);
      return other?.section === chunk.section ? other.score : 0;
    };
    const gap = Math.max(0, beside(-1) - chunk.score, beside(1) - chunk.score);
    return { ...chunk, score: chunk.score + CONTEXT_SHARE * gap };
  });
}
