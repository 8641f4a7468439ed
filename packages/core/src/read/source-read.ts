import type { Block } from "../blocks.js";
import type { Chunk } from "../chunk.js";
import { warningDraft } from "../chunking/draft.js";
import { type Step, type Strategy, strategyFor } from "../chunking/strategy.js";
import type { Choice } from "../detect/choose-handler.js";
import { installAdvice } from "../detect/optional-packages.js";
import { sniff } from "../detect/sniff.js";
import type { DocumentBuilder } from "../document/builder.js";
import { errorAt, warningOf } from "../errors.js";
import type { InnerFile, Metadata, Source } from "../handler.js";
import { replaySource } from "../input/replay.js";
import { hashSource } from "../input/source.js";
import { overridesCodePage } from "../text/detect-encoding.js";
import { ChunkWriter } from "./chunk-writer.js";
import type { Remarks } from "./context.js";
import { InnerFiles } from "./inner-files.js";
import { preparedBlocks } from "./prepared-blocks.js";
import { handlerFor, innerScope, type ReadScope, sizeLimitFor } from "./scope.js";

/** What a read is to make of the blocks. */
export interface Products {
  chunks: boolean;
  document?: DocumentBuilder;
  /** Gathers the paths of inner files that failed. */
  failedPaths?: string[];
}

/** One open source on its way to chunks. Each file inside it is a read of its own. */
export class SourceRead {
  #chunker: Strategy | undefined;
  readonly #remarks: Remarks;
  readonly #inner: InnerFiles;

  constructor(
    private readonly scope: ReadScope,
    private readonly products: Products,
    private readonly writer: ChunkWriter,
    metadata: Metadata,
  ) {
    this.#remarks = { metadata, warnings: [] };
    this.#inner = new InnerFiles(writer.path);
  }

  /** What was read before a failure is still yielded. */
  async *run(source: Source, chosen?: Choice): AsyncGenerator<Chunk, void> {
    const { scope, writer } = this;
    const { handler, warning } = chosen ?? (await handlerFor(source, scope));
    if (warning) this.#remarks.warnings.push(warning);
    writer.kind = handler.kind;
    if (scope.options.computeHashes)
      writer.sourceHash = await hashSource(source, scope.deadline.throwIfAborted);

    if (this.products.chunks) this.#chunker = await strategyFor(scope.options, scope.deadline);

    let failure: { error: unknown } | undefined;
    try {
      for await (const block of preparedBlocks(handler, source, scope, this.#remarks)) {
        if (block.type === "file") {
          yield* this.#readInner(block);
          continue;
        }
        // Not through #write: an async generator for each block would slow every read.
        for (const step of this.#add(block)) {
          if (step instanceof Promise) await step;
          else yield writer.write(step);
        }
      }
    } catch (error) {
      if (scope.deadline.isInterrupted) throw error;
      failure = { error };
    }
    const unread = this.#inner.unreadWarning();
    if (unread) yield* this.#write(this.#add(unread));
    yield* this.#flush();
    if (failure) throw failure.error;
  }

  #add(block: Block): Iterable<Step> {
    if (this.#remarks.warnings.length > 0) this.#passWarnings();
    this.products.document?.add(block);
    return this.#chunker?.add(block) ?? [];
  }

  #flush(): AsyncIterable<Chunk> {
    this.#passWarnings();
    return this.#write(this.#chunker?.end() ?? []);
  }

  async *#write(steps: Iterable<Step>): AsyncIterable<Chunk> {
    for (const step of steps) {
      if (step instanceof Promise) await step;
      else yield this.writer.write(step);
    }
  }

  #passWarnings(): void {
    for (const warning of this.#remarks.warnings.splice(0)) {
      this.#chunker?.warn(warning);
      this.products.document?.warn(warning);
    }
  }

  /** A file that fails costs only itself and a warning, unless it ends the whole read's time or limits. */
  async *#readInner(file: InnerFile): AsyncIterable<Chunk> {
    yield* this.#flush();
    const { handlers, options, deadline, limits } = this.scope;
    const { chunks, document, failedPaths } = this.products;
    const path = this.#inner.pathOf(file.name);
    const writer = new ChunkWriter(path, options);
    const products = { chunks, document: document?.inner(path), failedPaths };
    try {
      const inner = innerScope(this.scope);
      const source = await replaySource(path, () => file.stream(), sizeLimitFor(path, inner));
      // The encoding may have been given for the archive's names, which says nothing of what its entries hold.
      const isUtf8 = options.encoding !== undefined && (await overridesCodePage(source, options.encoding));
      const scope = isUtf8 ? { ...inner, options: { ...options, encoding: undefined } } : inner;
      const choice = await handlerFor(source, scope).catch((error) => {
        if (handlers.forPath(path)) throw error;
      });
      if (choice) yield* new SourceRead(scope, products, writer, {}).run(source, choice);
      else this.#inner.skip(file.name, installAdvice(await sniff(source)));
    } catch (error) {
      if (deadline.isInterrupted || limits.isSpent) throw error;
      const warning = warningOf(errorAt(path, error));
      failedPaths?.push(path);
      products.document?.warn(warning);
      if (chunks) yield writer.write(warningDraft(warning));
    }
  }
}
