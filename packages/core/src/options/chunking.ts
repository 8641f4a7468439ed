import type { Embedder } from "../embedder.js";

/** What a window is measured in. Tokens are counted by `countTokens`. */
export type WindowUnit = "characters" | "words" | "tokens";

interface Fixed {
  strategy: "fixed";
  /** Default `characters`, or `tokens` with `maxTokens`. */
  unit?: WindowUnit;
  /** The size of a chunk, overlap included. It replaces the default `maxChars`. Default: from the limit. */
  size?: number;
  /** How much of a chunk's end the next one repeats. Default 0. */
  overlap?: number;
}

interface Sliding {
  strategy: "sliding";
  /** Default `characters`, or `tokens` with `maxTokens`. */
  unit?: WindowUnit;
  /** The size of a chunk. It replaces the default `maxChars`. Default: from the limit. */
  window?: number;
  /** How far each chunk starts after the one before. Default: half the window. */
  stride?: number;
}

interface Recursive {
  strategy: "recursive";
  /** Where to cut, best first. Default: a blank line, a line break, a sentence's end, a space. */
  separators?: readonly string[];
  /** The most that a chunk repeats of the one before: characters, or tokens with `maxTokens`. Default 0. */
  overlap?: number;
}

interface Semantic {
  strategy: "semantic";
  embedder: Embedder;
  /** Cut where the meaning moves further than at this percentage of the sentence ends nearby. Default 90. */
  percentile?: number;
  /** Make no cut for meaning that leaves a shorter chunk. Default 200, or a quarter of the limit if that is less. */
  minChars?: number;
}

/** A strategy with its settings. */
export type ChunkingSettings =
  { strategy: "structure" } | { strategy: "page" } | Fixed | Sliding | Recursive | Semantic;

/** How a file is cut into chunks: a strategy's name, or the strategy with its settings. */
export type Chunking = Exclude<ChunkingSettings["strategy"], "semantic"> | ChunkingSettings;

/** A strategy after checking, with every default filled in. A sliding window is a fixed one by other numbers. */
export type ResolvedChunking =
  | { strategy: "structure" }
  | { strategy: "page"; maxPageChars: number }
  | Required<Fixed>
  | Required<Recursive>
  | Required<Semantic>;

/** The resolved settings of one strategy. */
export type ChunkingOf<Name extends ResolvedChunking["strategy"]> = Extract<
  ResolvedChunking,
  { strategy: Name }
>;
