import { chunkLimits, estimateTokens, type FolderOptions } from "@citable/core";
import type { SizeLimit } from "../checks/chunk-length.js";

/** The limits that chunks read with these options should keep. */
export function sizeLimitsOf(options: FolderOptions): SizeLimit[] {
  const { maxChars = Infinity, maxTokens = Infinity } = chunkLimits(options);
  const limits: SizeLimit[] = [
    { most: maxChars, unit: "character", measure: (markdown) => markdown.length },
    { most: maxTokens, unit: "token", measure: options.countTokens ?? estimateTokens },
  ];
  return limits.filter(({ most }) => most < Infinity);
}
