import { chunkLimits, type ReadOptions } from "@citable/core";
import type { Limit } from "./shown.js";

/** The limit to show sizes against. Undefined where the options give a chunk no set size. */
export function limitOf(options: ReadOptions): Limit | undefined {
  const { maxChars, maxTokens } = chunkLimits(options);
  if (maxTokens !== undefined) return { size: maxTokens, unit: "tokens" };
  return maxChars === undefined ? undefined : { size: maxChars, unit: "characters" };
}
