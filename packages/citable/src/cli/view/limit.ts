import type { ReadOptions } from "@citable/core";
import type { Limit } from "./shown.js";

const DEFAULT_LIMIT: Limit = { size: 2000, unit: "characters" };

/** The limit to show sizes against. Undefined where the options give a chunk no set size. */
export function limitOf({ chunking = "structure", maxChars, maxTokens }: ReadOptions): Limit | undefined {
  const settings = typeof chunking === "string" ? { strategy: chunking } : chunking;
  const size = "size" in settings ? settings.size : "window" in settings ? settings.window : undefined;
  const unit = ("unit" in settings && settings.unit) || (maxTokens === undefined ? "characters" : "tokens");
  if (size !== undefined) return { size, unit };
  if (maxTokens !== undefined) return { size: maxTokens, unit: "tokens" };
  if (maxChars !== undefined) return { size: maxChars, unit: "characters" };
  return settings.strategy === "page" || unit !== "characters" ? undefined : DEFAULT_LIMIT;
}
