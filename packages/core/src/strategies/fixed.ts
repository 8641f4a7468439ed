import { Budget, type Size } from "../chunking/budget.js";
import type { Strategy } from "../chunking/strategy.js";
import type { ChunkingOf } from "../options/chunking.js";
import type { ResolvedOptions } from "../options/options.js";
import { AtomStrategy } from "./atom-strategy.js";
import { Tape } from "./tape.js";

const MEASURES = {
  characters: (size: Size) => size.chars,
  words: (size: Size) => size.words ?? 0,
  tokens: (size: Size) => size.tokens,
};

/** Windows of one size, filled to the last word that fits. The size is in the options' limits by now. */
export function fixed(options: ResolvedOptions, { unit, overlap }: ChunkingOf<"fixed">): Strategy {
  const budget = new Budget({ ...options, oversize: "split" });
  const tape = new Tape(budget, { restart: (held, end) => held.startWithin(overlap, end, MEASURES[unit]) });
  return new AtomStrategy(budget, tape);
}
