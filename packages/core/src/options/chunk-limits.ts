import { CORE_RULES } from "./core-rules.js";
import { LEGACY_OPTIONS } from "./legacy.js";
import { nearestName } from "./nearest-name.js";
import type { ReadOptions } from "./options.js";
import { resolveOptions } from "./resolve.js";

/**
 * The limits that a read with these options holds its chunks to, defaults included. One that does not apply is absent.
 * Options that a handler declares are passed over.
 */
export function chunkLimits(options: ReadOptions = {}): { maxChars?: number; maxTokens?: number } {
  const { chunking, maxTokens = Infinity, ...resolved } = resolveOptions(withoutHandlerOptions(options));
  const maxChars = chunking.strategy === "page" ? (options.maxChars ?? Infinity) : resolved.maxChars;
  return { ...(maxChars < Infinity && { maxChars }), ...(maxTokens < Infinity && { maxTokens }) };
}

/** Only a reader knows its handlers' options. A name that is nearly one of core's is kept, to be refused as misspelt. */
function withoutHandlerOptions(options: ReadOptions): ReadOptions {
  if (typeof options !== "object" || options === null) return options;
  const names = Object.keys(CORE_RULES);
  const isChecked = (name: string) =>
    names.includes(name) || Object.hasOwn(LEGACY_OPTIONS, name) || nearestName(name, names);
  return Object.fromEntries(Object.entries(options).filter(([name]) => isChecked(name)));
}
