import { batchersUpTo, blamesInput } from "../batcher.js";
import { type Embedder, isVector } from "../embedder.js";
import { messageOf, ReaderError } from "../errors.js";

/** Few enough for most embedding services to take in one call. */
const batcherOf = batchersUpTo(64);

export type Vector = ArrayLike<number>;

/** A vector for each text, asked for in batches. Whatever goes wrong throws `embedding_failed`. */
export async function embedAll(
  embedder: Embedder,
  texts: readonly string[],
  signal: AbortSignal,
): Promise<Vector[]> {
  const failure = (what: string, options?: { cause: unknown }) =>
    new ReaderError(
      "embedding_failed",
      `Semantic chunking stopped: the embedder ${embedder.model} ${what}`,
      options,
    );
  const vectors: Vector[] = [];
  await batcherOf(embedder).run(texts, {
    async send(batch) {
      signal.throwIfAborted();
      const given = await embedder.embed(batch, { purpose: "document", signal });
      const count = Array.isArray(given) ? given.length : "no";
      if (count !== batch.length) throw failure(`gave ${count} vectors for ${batch.length} texts.`);
      vectors.push(...given);
      if (!given.every((vector) => isVector(vector) && vector.length === vectors[0]?.length))
        throw failure("gave vectors that are empty, differ in length or hold something other than numbers.");
    },
    recover(cause, batch) {
      signal.throwIfAborted();
      if (cause instanceof ReaderError && cause.code === "embedding_failed") throw cause;
      if (batch.length === 1 || !mayBeTooMany(cause)) throw failure(`failed: ${messageOf(cause)}`, { cause });
    },
  });
  return vectors;
}

/** An error that has a status, as those of most clients do, says whether fewer texts might pass. */
function mayBeTooMany(error: unknown): boolean {
  const { status = Object(Object(error).cause).status } = Object(error);
  return status === undefined || blamesInput(status);
}

/** One less the cosine. A vector of zeros says nothing, and so is at no distance. */
export function distanceBetween(a: Vector, b: Vector): number {
  let [product, aSquared, bSquared] = [0, 0, 0];
  for (let at = 0; at < a.length; at++) {
    const x = a[at] ?? 0;
    const y = b[at] ?? 0;
    product += x * y;
    aSquared += x * x;
    bSquared += y * y;
  }
  return aSquared === 0 || bSquared === 0 ? 0 : 1 - product / Math.sqrt(aSquared * bSquared);
}
