import type { EmbedContext, Embedder, Warning } from "@citable/core";
import type { Database } from "../database/database.js";
import { askEmbedder } from "../models/ask-embedder.js";
import { mayBeRefusal } from "../models/refusal.js";
import { embeddedAmong, loadPassages, type MissingChunk, missingChunks, type Passage } from "./missing.js";
import { indexVectors } from "./pgvector.js";
import { storeVectors } from "./stored-vectors.js";

/** Passages in one call and one commit, and so the most that a crash loses. */
const BATCH_SIZE = 128;
/** A model that fails on this fails on everything. */
const HARMLESS_TEXT = "a";

/** What bounds and follows the embedding. */
export interface EmbedOptions {
  /** The path of the one source to embed. Default: the whole collection. */
  source?: string;
  /** The most estimated tokens to embed. */
  maxTokens?: number;
  signal?: AbortSignal;
  /** Told after each commit how many of the missing passages are done with, and the tokens embedded so far. */
  onProgress?: (done: number, total: number, tokens: number) => void;
}

/** What was embedded, and what was not. */
export interface EmbedResult {
  embedded: number;
  tokens: number;
  /** Passages left for the next sync: those over the cap and those that the model refused. */
  pending: number;
  warnings: (Warning & { path: string })[];
}

interface Run {
  database: Database;
  embedder: Embedder;
  context: EmbedContext;
  result: EmbedResult;
  /** Counts so many more passages as done with. */
  advance(count: number): void;
}

/** Embeds each distinct passage of the collection that has no vector for the model, and commits batch by batch. */
export async function embedMissing(
  database: Database,
  embedder: Embedder,
  collection: string,
  { source, maxTokens = Infinity, signal, onProgress }: EmbedOptions,
): Promise<EmbedResult> {
  const result: EmbedResult = { embedded: 0, tokens: 0, pending: 0, warnings: [] };
  const chunks = await database.read((session) => missingChunks(session, embedder.model, collection, source));
  const missing = [...new Map(chunks.map((chunk) => [chunk.passageHash, chunk])).values()];
  let done = 0;
  const advance = (count: number) => {
    done += count;
    onProgress?.(done, missing.length, result.tokens);
  };
  const run: Run = { database, embedder, result, advance, context: { purpose: "document", signal } };
  if (missing.length > 0) advance(0);

  for (let at = 0; at < missing.length; at += BATCH_SIZE) {
    signal?.throwIfAborted();
    const listed = missing.slice(at, at + BATCH_SIZE);
    let waiting = await stillMissing(run, listed);
    // A refused passage spends nothing, so its share of the cap is offered to the others.
    for (;;) {
      const batch = within(waiting, maxTokens - result.tokens);
      if (batch.length === 0) break;
      await embedBatch(run, batch);
      waiting = waiting.filter((passage) => !batch.includes(passage));
    }
    result.pending += waiting.length;
    if (done < at + listed.length) advance(at + listed.length - done);
  }
  await indexVectors(database, embedder.model);
  return result;
}

/** Another sync may have embedded some of them since they were listed. */
function stillMissing({ database, embedder }: Run, chunks: readonly MissingChunk[]): Promise<Passage[]> {
  return database.read(async (session) => {
    const done = await embeddedAmong(
      session,
      embedder.model,
      chunks.map(({ passageHash }) => passageHash),
    );
    return loadPassages(
      session,
      chunks.filter(({ passageHash }) => !done.has(passageHash)),
    );
  });
}

/** A passage that does not fit is passed over, so that one larger than the cap holds up no other. */
function within(passages: readonly Passage[], tokens: number): Passage[] {
  let left = tokens;
  return passages.filter((passage) => {
    if (passage.tokens > left) return false;
    left -= passage.tokens;
    return true;
  });
}

/** Halves a batch that is refused until the passages at fault stand alone. */
async function embedBatch(run: Run, batch: readonly Passage[]): Promise<void> {
  const { database, embedder, context, result } = run;
  let vectors: Float32Array[];
  try {
    vectors = await askEmbedder(
      embedder,
      batch.map(({ text }) => text),
      context,
    );
  } catch (error) {
    if (!mayBeRefusal(error)) throw error;
    const [only] = batch;
    if (only && batch.length === 1) return setAside(run, only, error);
    const half = Math.ceil(batch.length / 2);
    await embedBatch(run, batch.slice(0, half));
    return embedBatch(run, batch.slice(half));
  }
  const hashes = batch.map(({ passageHash }) => passageHash);
  await storeVectors(
    database,
    embedder.model,
    new Map(vectors.map((vector, at) => [hashes[at] ?? "", vector])),
  );
  result.embedded += batch.length;
  for (const { tokens } of batch) result.tokens += tokens;
  run.advance(batch.length);
}

async function setAside({ embedder, context, result }: Run, passage: Passage, refusal: Error): Promise<void> {
  await askEmbedder(embedder, [HARMLESS_TEXT], context);
  result.pending++;
  result.warnings.push({
    code: "embedding_refused",
    path: passage.path,
    message: `${passage.citation} (about ${passage.tokens} tokens) has no vector, so only full-text search finds it. ${refusal.message}`,
  });
}
