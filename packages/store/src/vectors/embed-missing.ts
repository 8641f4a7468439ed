import type { Embedder, Warning } from "@citable/core";
import { batchersUpTo, messageOf } from "@citable/core/internal";
import type { Database } from "../database/database.js";
import { StoreError } from "../errors.js";
import { askEmbedder } from "../models/ask-embedder.js";
import { isBreakdown, isRefusal, isUnexplained } from "../models/refusal.js";
import { embeddedAmong, loadPassages, type MissingChunk, missingChunks, type Passage } from "./missing.js";
import { indexVectors } from "./pgvector.js";
import { storeVectors } from "./stored-vectors.js";

/** The most passages in one call and one commit, and so the most that a crash loses. */
const BATCH_SIZE = 128;
/** A model that fails on this fails on everything. */
const HARMLESS_TEXT = "a";

const batcherOf = batchersUpTo(BATCH_SIZE);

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
  signal: AbortSignal | undefined;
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
  const run: Run = { database, embedder, result, advance, signal };
  if (missing.length > 0) advance(0);

  for (let at = 0; at < missing.length; at += BATCH_SIZE) {
    signal?.throwIfAborted();
    const listed = missing.slice(at, at + BATCH_SIZE);
    let waiting = await stillMissing(run, listed);
    // A refused passage spends nothing, so its share of the cap is offered to the others.
    for (;;) {
      const batch = within(waiting, maxTokens - result.tokens);
      if (batch.length === 0) break;
      await embedPassages(run, batch);
      waiting = waiting.filter((passage) => !batch.includes(passage));
    }
    result.pending += waiting.length;
    if (done < at + listed.length) advance(at + listed.length - done);
  }
  signal?.throwIfAborted();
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

/** Halves a batch that fails until it is small enough, or until the passages at fault stand alone. */
async function embedPassages(run: Run, passages: readonly Passage[]): Promise<void> {
  // Most failures pass at once. After one that did not, waiting at each halving would take minutes.
  let maxRetries = 1;
  await batcherOf(run.embedder).run(passages, {
    send: (batch) => embedBatch(run, batch, maxRetries),
    async recover(error, [first, ...others]) {
      maxRetries = 0;
      await checkCause(run, error, others.length === 0);
      if (!first || others.length > 0) return;
      if (!isBreakdown(error)) return setAside(run, first, error);
      // The model answers now, so the passage may only have met an outage.
      await embedBatch(run, [first], 0).catch(async (again) => {
        await checkCause(run, again, true);
        setAside(run, first, again);
      });
    },
  });
}

/** Throws unless the passages may be what caused the failure. A model that is down gets its usual retries here. */
async function checkCause({ embedder, signal }: Run, error: unknown, isSingle: boolean): Promise<void> {
  signal?.throwIfAborted();
  if (!(error instanceof StoreError && error.code === "model_failed")) throw error;
  if (!(isBreakdown(error) || isRefusal(error) || isUnexplained(error))) throw error;
  if (isSingle || isBreakdown(error))
    await askEmbedder(embedder, [HARMLESS_TEXT], { purpose: "document", signal });
}

async function embedBatch(run: Run, batch: readonly Passage[], maxRetries: number): Promise<void> {
  const { database, embedder, signal, result } = run;
  const texts = batch.map(({ text }) => text);
  const vectors = await askEmbedder(embedder, texts, { purpose: "document", signal, maxRetries });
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

function setAside({ result }: Run, passage: Passage, refusal: unknown): void {
  result.pending++;
  result.warnings.push({
    code: "embedding_refused",
    path: passage.path,
    message: `${passage.citation} (about ${passage.tokens} tokens) has no vector, so only full-text search finds it. ${messageOf(refusal)}`,
  });
}
