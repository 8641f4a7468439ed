import type { Chunk } from "../chunk.js";
import { errorAt } from "../errors.js";
import type { Metadata } from "../handler.js";
import type { NamedInput } from "../input/input.js";
import { openInput } from "../input/open.js";
import type { OpenSource } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import type { HandlerTable } from "../registry.js";
import { ChunkWriter } from "./chunk-writer.js";
import { Deadline } from "./deadline.js";
import { sizeLimitFor } from "./scope.js";
import { type Products, SourceRead } from "./source-read.js";
import { UnpackLimits } from "./unpack-limits.js";

/** The read of one file, from input to chunks. It owns the open file and the deadline. */
export class FileRead {
  readonly writer: ChunkWriter;
  /** Complete once the read has ended. */
  readonly metadata: Metadata = {};

  constructor(
    private readonly input: NamedInput,
    private readonly handlers: HandlerTable,
    private readonly options: ResolvedOptions,
  ) {
    this.writer = new ChunkWriter(input.path, options);
  }

  /** Throws only `ReaderError`. What was read before a failure is still yielded. */
  async *run(products: Products): AsyncGenerator<Chunk, void> {
    const { input, handlers, options } = this;
    const deadline = new Deadline(options.signal, options.timeoutMs);
    let source: OpenSource | undefined;
    let work: AsyncGenerator<Chunk, void> | undefined;
    try {
      deadline.throwIfAborted();
      source = await openInput(input, sizeLimitFor(input.path, handlers, options), deadline);
      const scope = { handlers, options, deadline, limits: new UnpackLimits(options, source.size), depth: 0 };
      work = new SourceRead(scope, products, this.writer, this.metadata).run(source);
      const next = work.next.bind(work);
      for (let step = await deadline.run(next); !step.done; step = await deadline.run(next)) yield step.value;
    } catch (error) {
      throw errorAt(input.path, error);
    } finally {
      deadline.dispose();
      const stopped = work?.return().catch(() => {});
      if (!deadline.isInterrupted) await stopped;
      await source?.close();
    }
  }
}
