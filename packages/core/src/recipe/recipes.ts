import { hash } from "node:crypto";
import manifest from "../../package.json" with { type: "json" };
import type { Handler } from "../handler.js";
import { LEGACY_OPTIONS } from "../options/legacy.js";
import type { FolderOptions } from "../options/options.js";
import { resolveOptions } from "../options/resolve.js";
import { versionsOf } from "../package-versions.js";
import { type DocumentReader, handlersOf } from "../reader.js";
import type { HandlerTable } from "../registry.js";
import { answersTo, lookupsBehind } from "./lookups.js";

/** Options that choose files or pace the work. */
const WITHOUT_EFFECT: ReadonlySet<string> = new Set<keyof FolderOptions>([
  "concurrency",
  "countFiles",
  "deterministicOrder",
  "exclude",
  "extensions",
  "filter",
  "gitignore",
  "include",
  "maxFiles",
  "maxTotalBytes",
  "onPage",
  "recurse",
  "signal",
  "skipHidden",
  "skipSymlinks",
  "timeoutMs",
]);

/**
 * A file's recipe is all but its bytes that decided its chunks: core, the options, and the handlers that took part, each
 * with its dependencies. It is written as a JSON array of a hash and the read's lookups. To check it, the same lookups
 * are put to today's handlers, so a new CSV handler outdates CSV files and the archives that hold one, and no others.
 */
export class Recipes {
  readonly #table: HandlerTable;
  readonly #options: Readonly<Record<string, unknown>>;
  readonly #verdicts = new Map<string, boolean>();

  constructor(reader: DocumentReader, options: FolderOptions) {
    this.#table = handlersOf(reader);
    this.#options = { ...resolveOptions(options, this.#table.readOptions) };
  }

  /** The recipe of a file that this reader has just read, given its `SourceResult`. */
  of(result: object): string | null {
    const lookups = lookupsBehind.get(result);
    return lookups ? this.#recipeFor([...lookups].sort()) : null;
  }

  /** Whether a file that was read by this recipe would be read by the same one now. */
  isCurrent(recipe: string | null): boolean {
    // Version 0.1.0 stored a bare hash, which says nothing of the handlers that took part.
    if (!recipe?.startsWith("[")) return false;
    const verdict = this.#verdicts.get(recipe) ?? recipe === this.#recipeFor(JSON.parse(recipe).slice(1));
    this.#verdicts.set(recipe, verdict);
    return verdict;
  }

  #recipeFor(lookups: string[]): string {
    const answers = lookups.map((lookup) => answersTo(lookup, this.#table));
    const parts = {
      core: versionsOf(manifest),
      settings: this.#valuesOf(
        (name) => !WITHOUT_EFFECT.has(name) && !Object.hasOwn(this.#table.readOptions, name),
      ),
      handlers: answers.map((found) =>
        found.map(({ handler, claims }) => [claims, factsOf(handler), this.#readOptionsOf(handler)]),
      ),
    };
    return JSON.stringify([hash("sha256", JSON.stringify(parts, canonical)), ...lookups]);
  }

  /** A handler that declares nothing may look at any of the options that every reader takes. */
  #readOptionsOf({ readOptions = LEGACY_OPTIONS }: Handler): Record<string, unknown> {
    return this.#valuesOf(
      (name) => Object.hasOwn(readOptions, name) && readOptions[name]?.changesChunks !== false,
    );
  }

  #valuesOf(counts: (name: string) => boolean): Record<string, unknown> {
    return Object.fromEntries(Object.entries(this.#options).filter(([name]) => counts(name)));
  }
}

function factsOf({ id, kind, version, dependencies, options, mediaTypes, defaultMaxInputBytes }: Handler) {
  return { id, kind, version, dependencies, options, mediaTypes, defaultMaxInputBytes };
}

function canonical(name: string, value: unknown): unknown {
  if (typeof value === "function" || value === Infinity) return String(value);
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (name === "embedder" && "model" in value) return value.model;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
