import type { Embedder } from "../embedder.js";
import { messageOf, ReaderError } from "../errors.js";

/** Few enough for any embedding service to take in one call. */
const BATCH_TEXTS = 64;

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
  for (let at = 0; at < texts.length; at += BATCH_TEXTS) {
    signal.throwIfAborted();
    const batch = texts.slice(at, at + BATCH_TEXTS);
    let given: Vector[];
    try {
      given = await embedder.embed(batch, { purpose: "document", signal });
    } catch (cause) {
      throw failure(`failed: ${messageOf(cause)}`, { cause });
    }
    const count = Array.isArray(given) ? given.length : "no";
    if (count !== batch.length) throw failure(`gave ${count} vectors for ${batch.length} texts.`);
    vectors.push(...given);
    if (!given.every((vector) => isVector(vector) && vector.length === vectors[0]?.length))
      throw failure("gave vectors that are empty, differ in length or hold something other than numbers.");
  }
  return vectors;
}

function isVector(vector: Vector | undefined): boolean {
  return Boolean(vector?.length) && Array.prototype.every.call(vector, Number.isFinite);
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
