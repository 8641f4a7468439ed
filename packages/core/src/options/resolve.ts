import { checkOptions } from "./check.js";
import { CORE_RULES } from "./core-rules.js";
import { defaultsOf, type ReadOptionDeclarations, ruleOf } from "./declaration.js";
import { LEGACY_OPTIONS } from "./legacy.js";
import { DEFAULTS, type FolderOptions, type ReadOptions, type ResolvedOptions } from "./options.js";
import { resolveChunking } from "./resolve-chunking.js";
import type { Rule } from "./rules.js";

interface Known {
  rules: Record<string, Rule>;
  defaults: Record<string, unknown>;
}

/** Kept, since a caller may read thousands of small files with one reader. */
const KNOWN = new WeakMap<ReadOptionDeclarations, Known>();

/** Checks the caller's options, core's and the declared ones, and fills in the defaults. A wrong name or value throws. */
export function resolveOptions(
  given: ReadOptions & FolderOptions = {},
  declarations: ReadOptionDeclarations = LEGACY_OPTIONS,
): ResolvedOptions {
  const known = KNOWN.get(declarations) ?? knownWith(declarations);
  KNOWN.set(declarations, known);
  const set = Object.fromEntries(checkOptions(given, known.rules));
  return Object.freeze({ ...known.defaults, ...set, ...resolveChunking(given) }) as ResolvedOptions;
}

function knownWith(declarations: ReadOptionDeclarations): Known {
  const declared = Object.entries(declarations).map(([name, declaration]) => [name, ruleOf(declaration)]);
  return {
    rules: { ...CORE_RULES, ...Object.fromEntries(declared) },
    defaults: { ...DEFAULTS, ...defaultsOf(declarations) },
  };
}
