import { chunkLimits, type ReadOptions } from "@citable/core";
import type { Limit } from "./shown.js";

/** The limit to show sizes against. Undefined where the options give a chunk no set size. */
export function limitOf(options: ReadOptions): Limit | undefined {
  // The others may be a handler's own, which only its reader knows.
  const sizes = { chunking: options.chunking, maxChars: options.maxChars, maxTokens: options.maxTokens };
  const { maxChars, maxTokens } = chunkLimits(sizes);
  if (maxTokens !== undefined) return { size: maxTokens, unit: "tokens" };
  return maxChars === undefined ? undefined : { size: maxChars, unit: "characters" };
}
