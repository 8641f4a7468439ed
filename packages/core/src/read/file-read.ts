import type { Chunk } from "../chunk.js";
import { Chunker } from "../chunking/chunker.js";
import { chooseHandler } from "../detect/choose-handler.js";
import type { DocumentBuilder } from "../document/builder.js";
import { errorAt } from "../errors.js";
import type { Handler, Metadata, Source } from "../handler.js";
import type { NamedInput } from "../input/input.js";
import { openInput } from "../input/open.js";
import { checkSize, hashSource, type OpenSource } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import type { HandlerTable } from "../registry.js";
import { ChunkWriter } from "./chunk-writer.js";
import type { ReadScope, Remarks } from "./context.js";
import { Deadline } from "./deadline.js";
import { preparedBlocks } from "./prepared-blocks.js";

/** What a read is to make of the blocks. */
export interface Products {
  chunks: boolean;
  document?: DocumentBuilder;
}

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
      source = await openInput(input, this.#sizeLimit(handlers.forPath(input.path)), deadline);
      work = this.#work(
        source,
        { handlers, options, deadline, unpacked: { bytes: 0, entries: 0 }, depth: 0 },
        products,
      );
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

  async *#work(
    source: Source,
    scope: ReadScope,
    { chunks, document }: Products,
  ): AsyncGenerator<Chunk, void> {
    const { writer, options } = this;
    const { handler, warning } = await chooseHandler(source, this.handlers, options.encoding);
    checkSize(source.size, this.#sizeLimit(handler));
    writer.kind = handler.kind;
    if (options.computeHashes) writer.sourceHash = await hashSource(source, scope.deadline.throwIfAborted);

    const remarks: Remarks = { metadata: this.metadata, warnings: warning ? [warning] : [] };
    const chunker = chunks ? new Chunker(options) : undefined;
    const passWarnings = () => {
      for (const remark of remarks.warnings.splice(0)) {
        chunker?.warn(remark);
        document?.warn(remark);
      }
    };
    let failure: { error: unknown } | undefined;
    try {
      for await (const block of preparedBlocks(handler, source, scope, remarks)) {
        if (remarks.warnings.length > 0) passWarnings();
        document?.add(block);
        if (chunker) for (const draft of chunker.add(block)) yield writer.write(draft);
      }
    } catch (error) {
      if (scope.deadline.isInterrupted) throw error;
      failure = { error };
    }
    passWarnings();
    if (chunker) for (const draft of chunker.end()) yield writer.write(draft);
    if (failure) throw failure.error;
  }

  /** Before the handler is known, the most that any would take. */
  #sizeLimit(handler: Handler | undefined): number {
    const candidates = handler ? [handler] : this.handlers.registrations.map((held) => held.handler);
    const limits = candidates.map((candidate) => candidate.defaultMaxInputBytes ?? Infinity);
    return this.options.maxInputBytes ?? (limits.length > 0 ? Math.max(...limits) : Infinity);
  }
}
