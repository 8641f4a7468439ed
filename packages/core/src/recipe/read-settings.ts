import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Handler } from "../handler.js";
import type { FolderOptions } from "../options/options.js";
import { resolveOptions } from "../options/resolve.js";
import { type DocumentReader, handlersOf } from "../reader.js";
import type { HandlerTable } from "../registry.js";

/** Options that only pace a read or report on it. */
const PACING: ReadonlySet<string> = new Set<keyof FolderOptions>([
  "concurrency",
  "countFiles",
  "onPage",
  "onProgress",
  "signal",
]);

/** Handlers whose options are known to hold no secret, and to name no program. */
const HAS_PLAIN_OPTIONS = /^citable\.(pdf$|ocr\.)/;

/** What a folder is read with, in a form that is safe to store: it holds no secret and no code. */
export interface ReadSettings {
  /** The options that differ from their defaults. */
  options: Record<string, unknown>;
  /** The names of the options that were given and cannot be stored: passwords and functions. */
  withheld: string[];
  /** By id: the options of the PDF and OCR handlers, and a hash of any other's options and command. */
  handlers: Record<string, Record<string, unknown>>;
}

/** The settings of a read with this reader and these options. */
export function readSettingsOf(reader: DocumentReader, given: FolderOptions): ReadSettings {
  const table = handlersOf(reader);
  const settings: ReadSettings = { options: {}, withheld: [], handlers: {} };
  for (const [name, value] of Object.entries(given).sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (PACING.has(name) || value === undefined || isDefault(name, given, table)) continue;
    if (typeof value === "function" || table.readOptions[name]?.secret) settings.withheld.push(name);
    else if (name !== "chunking" || typeof value === "string") settings.options[name] = value;
    else settings.options[name] = withoutEmbedder(value);
  }
  for (const { handler } of table.registrations) settings.handlers[handler.id] = settingsOfHandler(handler);
  return settings;
}

/** Some defaults depend on other options, so the option is left out to see whether that changes anything. */
function isDefault(name: string, given: FolderOptions, { readOptions }: HandlerTable): boolean {
  const resolved = (options: FolderOptions) => ({
    gitignore: false,
    include: [],
    exclude: [],
    ...resolveOptions(options, readOptions),
  });
  try {
    return isDeepStrictEqual(resolved(given), resolved({ ...given, [name]: undefined }));
  } catch {
    return false;
  }
}

function withoutEmbedder({ embedder, ...chunking }: { embedder?: unknown }): object {
  return chunking;
}

function settingsOfHandler({ id, options, dependencies }: Handler): Record<string, unknown> {
  if (HAS_PLAIN_OPTIONS.test(id)) return { ...options };
  const hidden = JSON.stringify({ ...options, converter: dependencies?.command });
  return hidden === "{}" ? {} : { hash: hash("sha256", hidden).slice(0, 16) };
}
