/** What an embedder is told beside the texts. */
export interface EmbedContext {
  /** Some models want passages and the questions about them marked differently. */
  purpose: "document" | "query";
  signal?: AbortSignal;
}

/** Turns texts into vectors. */
export interface Embedder {
  /** Stored vectors are keyed by it, so it must change whenever a text would get another vector. */
  readonly model: string;
  /** One vector for each text, in order, all of one length. */
  embed(texts: readonly string[], context: EmbedContext): Promise<ArrayLike<number>[]>;
}
