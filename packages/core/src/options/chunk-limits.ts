import type { ReadOptions } from "./options.js";
import { resolveOptions } from "./resolve.js";

/** The limits that a read with these options holds its chunks to, defaults included. One that does not apply is absent. */
export function chunkLimits(options: ReadOptions = {}): { maxChars?: number; maxTokens?: number } {
  const { chunking, maxTokens = Infinity, ...resolved } = resolveOptions(options);
  const maxChars = chunking.strategy === "page" ? (options.maxChars ?? Infinity) : resolved.maxChars;
  return { ...(maxChars < Infinity && { maxChars }), ...(maxTokens < Infinity && { maxTokens }) };
}
