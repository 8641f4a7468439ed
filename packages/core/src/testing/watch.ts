import type { Block } from "../blocks.js";
import { redescribed } from "../define-handler.js";
import type { Handler, InnerFile, Metadata, ReadContext, Source } from "../handler.js";

/** Ways to step into a handler's read. */
export interface Interference {
  /** Awaited before each use of the source. */
  beforeSource?: () => unknown;
  /** Awaited after each block, while the handler is suspended. */
  afterBlock?: () => unknown;
  /** Closes the handler's iterator after this many blocks, as a `break` does. */
  mostBlocks?: number;
  /** Cuts what `source.stream()` gives into other pieces. */
  recut?: (piece: Uint8Array) => Iterable<Uint8Array>;
}

/** What the handler itself did in one read, apart from what core made of it. */
export class Watch {
  wasCalled = false;
  usedSourceLate = false;
  thrown: { error: unknown } | undefined;
  readonly warningCodes: string[] = [];
  readonly metadata: Metadata = {};
  /** Settles once the handler has returned, thrown or been closed. */
  ended: Promise<void> = Promise.resolve();
  #hasEnded = false;

  constructor(private readonly interference: Interference) {}

  /** The same handler, watched. Files of its own format inside the first are read unwatched. */
  around(handler: Handler): Handler {
    return {
      ...redescribed(handler, {}),
      read: (source, context) =>
        this.wasCalled ? handler.read(source, context) : this.#read(handler, source, context),
    };
  }

  async *#read(handler: Handler, source: Source, context: ReadContext): AsyncIterable<Block | InnerFile> {
    const { afterBlock, mostBlocks } = this.interference;
    let end = () => {};
    this.wasCalled = true;
    this.ended = new Promise((resolve) => {
      end = resolve;
    });
    try {
      let count = 0;
      for await (const block of handler.read(this.#source(source), this.#context(context))) {
        this.warningCodes.push(...warningCodesOf(block));
        await afterBlock?.();
        yield block;
        if (++count === mostBlocks) break;
      }
    } catch (error) {
      this.thrown = { error };
      throw error;
    } finally {
      this.#hasEnded = true;
      end();
    }
  }

  #source(source: Source): Source {
    const { beforeSource, recut = (piece) => [piece] } = this.interference;
    const use = async () => {
      this.usedSourceLate ||= this.#hasEnded;
      await beforeSource?.();
    };
    return {
      path: source.path,
      size: source.size,
      read: (position, length) => use().then(() => source.read(position, length)),
      bytes: () => use().then(() => source.bytes()),
      async *stream() {
        for await (const piece of source.stream()) {
          await use();
          yield* recut(piece);
        }
      },
    };
  }

  #context(context: ReadContext): ReadContext {
    return {
      ...context,
      warn: (code, message) => {
        this.warningCodes.push(code);
        context.warn(code, message);
      },
      setMetadata: (metadata) => {
        Object.assign(this.metadata, metadata);
        context.setMetadata(metadata);
      },
    };
  }
}

/** A broken handler may yield anything, and core has the better words for that. */
function warningCodesOf(block: Block | InnerFile | undefined): string[] {
  if (!block || block.type === "file") return [];
  if (block.type === "warning") return [block.code];
  const rows = block.type === "table" ? [...(block.header ?? []), ...(block.rows ?? [])] : [];
  return [block, ...rows].flatMap((part) => part?.warnings ?? []).map(({ code }) => code);
}
