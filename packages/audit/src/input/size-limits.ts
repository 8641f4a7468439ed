import { chunkLimits, estimateTokens, type FolderOptions } from "@citable/core";
import type { SizeLimit } from "../checks/chunk-length.js";

/** The limits that chunks read with these options should keep. */
export function sizeLimitsOf(options: FolderOptions): SizeLimit[] {
  // The others may be a handler's own, which only its reader knows.
  const sizes = { chunking: options.chunking, maxChars: options.maxChars, maxTokens: options.maxTokens };
  const { maxChars = Infinity, maxTokens = Infinity } = chunkLimits(sizes);
  const limits: SizeLimit[] = [
    { most: maxChars, unit: "character", measure: (markdown) => markdown.length },
    { most: maxTokens, unit: "token", measure: options.countTokens ?? estimateTokens },
  ];
  return limits.filter(({ most }) => most < Infinity);
}
