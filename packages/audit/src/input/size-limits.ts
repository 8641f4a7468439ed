import { estimateTokens, type FolderOptions } from "@citable/core";
import type { SizeLimit } from "../checks/chunk-length.js";

/** The reader's `maxChars` when nothing else limits a chunk. */
const DEFAULT_MAX_CHARS = 2000;

/** The limits that chunks read with these options should keep. */
export function sizeLimitsOf({ maxChars, maxTokens, countTokens, chunking }: FolderOptions): SizeLimit[] {
  const settings = typeof chunking === "object" ? chunking : undefined;
  const strategy = settings?.strategy ?? chunking;
  const window =
    settings?.strategy === "fixed"
      ? settings.size
      : settings?.strategy === "sliding"
        ? settings.window
        : undefined;
  const unit =
    (settings && "unit" in settings && settings.unit) || (maxTokens === undefined ? "characters" : "tokens");
  const least = (limit: number | undefined, of: string) =>
    Math.min(limit ?? Infinity, (unit === of ? window : undefined) ?? Infinity);
  const hasDefault = maxTokens === undefined && window === undefined && strategy !== "page";
  const limits: SizeLimit[] = [
    {
      most: least(maxChars ?? (hasDefault ? DEFAULT_MAX_CHARS : undefined), "characters"),
      unit: "character",
      measure: (markdown) => markdown.length,
    },
    { most: least(maxTokens, "tokens"), unit: "token", measure: countTokens ?? estimateTokens },
  ];
  return limits.filter(({ most }) => most < Infinity);
}
