import type { Block } from "../blocks.js";
import type { ResolvedOptions } from "../options/options.js";
import type { Warning } from "../warnings.js";
import { Chunker } from "./chunker.js";
import type { Draft } from "./draft.js";

/** A draft, or work to await before asking for the next step. Only `semantic` waits, so the rest stay synchronous. */
export type Step = Draft | Promise<void>;

/** Turns one file's blocks into drafts of chunks. */
export interface Strategy {
  /** Warns on the chunk of the next block. */
  warn(warning: Warning): void;
  add(block: Block): Iterable<Step>;
  /** Gives all that is held. More blocks may follow. */
  end(): Iterable<Step>;
}

/** The strategy that the options choose. All but the default load on first use. */
export async function strategyFor(
  options: ResolvedOptions,
  read: { signal: AbortSignal },
): Promise<Strategy> {
  const { chunking } = options;
  switch (chunking.strategy) {
    case "structure":
      return new Chunker(options);
    case "page":
      return new (await import("../strategies/page.js")).PageStrategy(options, chunking);
    case "fixed":
      return (await import("../strategies/fixed.js")).fixed(options, chunking);
    case "recursive":
      return (await import("../strategies/recursive.js")).recursive(options, chunking);
    case "semantic":
      return (await import("../strategies/semantic.js")).semantic(options, chunking, read.signal);
  }
}
