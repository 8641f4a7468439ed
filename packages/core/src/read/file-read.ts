import type { Chunk } from "../chunk.js";
import { errorAt } from "../errors.js";
import type { Metadata } from "../handler.js";
import type { NamedInput } from "../input/input.js";
import { openInput } from "../input/open.js";
import type { OpenSource } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import type { Lookups } from "../recipe/lookups.js";
import type { HandlerTable } from "../registry.js";
import { canUseThread } from "../threads/placement.js";
import type { Pool } from "../threads/pool.js";
import { readOnThread } from "../threads/read-on-thread.js";
import type { Thread } from "../threads/thread.js";
import { ChunkWriter } from "./chunk-writer.js";
import { Deadline } from "./deadline.js";
import { type ReadScope, sizeLimitFor } from "./scope.js";
import { type Products, SourceRead } from "./source-read.js";
import { UnpackLimits } from "./unpack-limits.js";

/** The read of one file, from input to chunks. It owns the open file, the deadline and, given a pool, a thread. */
export class FileRead {
  writer: ChunkWriter;
  /** Complete once the read has ended. */
  readonly metadata: Metadata = {};
  readonly lookups: Lookups = new Set();

  constructor(
    private readonly input: NamedInput,
    private readonly handlers: HandlerTable,
    private readonly options: ResolvedOptions,
    private readonly pool?: Pool,
  ) {
    this.writer = new ChunkWriter(input.path, options);
  }

  /** Throws only `ReaderError`. What was read before a failure is still yielded. */
  async *run(products: Products): AsyncGenerator<Chunk, void> {
    const { input, handlers, lookups, options, pool } = this;
    const deadline = new Deadline(options.signal, options.timeoutMs);
    let source: OpenSource | undefined;
    let thread: Thread | undefined;
    let work: AsyncGenerator<Chunk, void> | undefined;
    try {
      deadline.throwIfAborted();
      source = await openInput(input, sizeLimitFor(input.path, { handlers, lookups, options }), deadline);
      if (pool && canUseThread(input.path, handlers, options)) thread = await pool.acquire(deadline);
      const limits = new UnpackLimits(options, source.size);
      const scope = { handlers, lookups, options, deadline, limits, depth: 0 };
      work = thread ? this.#onThread(thread, source, scope, products) : this.#here(source, scope, products);
      const next = work.next.bind(work);
      for (let step = await deadline.run(next); !step.done; step = await deadline.run(next)) yield step.value;
    } catch (error) {
      throw errorAt(input.path, error);
    } finally {
      deadline.dispose();
      const stopped = work?.return().catch(() => {});
      if (!deadline.isInterrupted) await stopped;
      if (thread) await pool?.release(thread);
      await source?.close();
    }
  }

  #here(source: OpenSource, scope: ReadScope, products: Products): AsyncGenerator<Chunk, void> {
    return new SourceRead(scope, products, this.writer, this.metadata).run(source);
  }

  /** Where the worker lacks a handler, the file is read again here, and the chunks already given are passed over. */
  async *#onThread(
    thread: Thread,
    source: OpenSource,
    scope: ReadScope,
    products: Products,
  ): AsyncGenerator<Chunk, void> {
    if (yield* readOnThread(thread, source, scope, products, this.writer, this.metadata)) return;
    let given = this.writer.adopted;
    this.writer = new ChunkWriter(source.path, this.options);
    for await (const chunk of this.#here(source, scope, products)) if (given-- <= 0) yield chunk;
  }
}
