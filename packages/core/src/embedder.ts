/** What an embedder is told beside the texts. */
export interface EmbedContext {
  /** Some models want passages and the questions about them marked differently. */
  purpose: "document" | "query";
  signal?: AbortSignal;
  /**
   * Given by a caller that deals with failures itself, as a sync does by halving the batch: the most times to
   * repeat a request after a failure that the texts may have caused.
   */
  maxRetries?: number;
}

/** Turns texts into vectors. */
export interface Embedder {
  /** Stored vectors are keyed by it, so it must change whenever a text would get another vector. */
  readonly model: string;
  /** The most texts that it should be given in one call. It may change between calls. */
  readonly batchSize?: number;
  /** How long a search that can fall back on full text waits for its query's vector. Default 4,000. */
  readonly queryTimeoutMs?: number;
  /** One vector for each text, in order, all of one length. */
  embed(texts: readonly string[], context: EmbedContext): Promise<ArrayLike<number>[]>;
}

/** Whether a value is a list of finite numbers that is not empty. */
export function isVector(vector: ArrayLike<number> | undefined): boolean {
  return Boolean(vector?.length) && Array.prototype.every.call(vector, Number.isFinite);
}
