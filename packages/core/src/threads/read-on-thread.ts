import type { Chunk } from "../chunk.js";
import { ReaderError } from "../errors.js";
import type { Metadata } from "../handler.js";
import type { OpenSource } from "../input/source.js";
import type { ChunkWriter } from "../read/chunk-writer.js";
import type { ReadScope } from "../read/scope.js";
import type { Products } from "../read/source-read.js";
import type { Thread } from "./thread.js";

/**
 * Has a worker read the source, and leaves `writer`, `metadata` and `products` as a read here would.
 * Returns false when the worker came to a handler that it does not have.
 */
export async function* readOnThread(
  thread: Thread,
  source: OpenSource,
  { options, deadline, lookups }: ReadScope,
  products: Products,
  writer: ChunkWriter,
  metadata: Metadata,
): AsyncGenerator<Chunk, boolean> {
  thread.send({
    type: "read",
    path: source.path,
    bytes: source.share(),
    options: {
      ...options,
      signal: undefined,
      onProgress: undefined,
      onPage: undefined,
      filter: undefined,
      countTokens: undefined,
    },
    wantsChunks: products.chunks,
    wantsDocument: products.document !== undefined,
  });
  for (;;) {
    const { chunks, kind, sourceHash, page, end } = await thread.nextBatch();
    // Once the read has ended, the thread may be another file's.
    if (deadline.isOver) return true;
    if (!end) thread.send({ type: "taken" });
    Object.assign(writer, { kind, sourceHash });
    for (const chunk of JSON.parse(chunks) as Chunk[]) yield writer.adopt(chunk);
    if (page) options.onPage?.(page);
    if (!end) continue;

    const { outcome, document } = end;
    if (outcome.type === "elsewhere") return false;
    Object.assign(metadata, end.metadata);
    for (const path of end.failedPaths) products.failedPaths?.push(path);
    for (const lookup of end.lookups) lookups.add(lookup);
    if (document) products.document?.adopt(document);
    if (outcome.type === "failed")
      throw new ReaderError(outcome.code, outcome.message, { cause: outcome.cause });
    return true;
  }
}
