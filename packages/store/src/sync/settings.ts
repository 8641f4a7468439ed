import { isDeepStrictEqual } from "node:util";
import type { DocumentReader, Embedder } from "@citable/core";
import { type ReadSettings, readSettingsOf } from "@citable/core/internal";
import type { Database } from "../database/database.js";
import type { OwnOptions, ReaderOptions } from "./options.js";

/** What a collection was last synced with. It holds no secret and no code. */
export interface SyncSettings extends ReadSettings {
  /** The `model` of the store's embedder. */
  embeddingModel?: string;
  /** The sync's option of that name. */
  setup?: Record<string, unknown>;
}

/** One setting that differs. A side is absent where it was not given. */
export interface SettingChange {
  /** An option, `embeddingModel`, or `handler` and a handler's id. */
  name: string;
  before?: unknown;
  after?: unknown;
}

/** Stands for the value of a password or a function. */
const WITHHELD = "(given)";

/** The settings of a sync, as they will be read back. */
export function settingsOf(
  reader: DocumentReader,
  embedder: Embedder | undefined,
  { maxRemovals, keepVectorsDays, setup }: OwnOptions,
  readOptions: ReaderOptions,
): SyncSettings {
  const { options, ...read } = readSettingsOf(reader, readOptions);
  return parseSettings(
    textOfSettings({
      options: { ...options, maxRemovals, keepVectorsDays },
      ...read,
      embeddingModel: embedder?.model,
      setup,
    }),
  );
}

/** JSON has no `Infinity`, which a limit may be. */
function textOfSettings(settings: SyncSettings): string {
  return JSON.stringify(settings, (_, value) => (value === Infinity ? { isInfinite: true } : value));
}

export function parseSettings(text: string): SyncSettings {
  return JSON.parse(text, (_, value) => (value?.isInfinite === true ? Infinity : value));
}

export async function storeSettings(database: Database, collection: string, settings: SyncSettings) {
  await database.write((session) =>
    session.query("UPDATE citable_collections SET settings = ? WHERE name = ?", [
      textOfSettings(settings),
      collection,
    ]),
  );
}

/** What differs between two syncs. `setup` is the caller's own, and is not compared. */
export function changesBetween(earlier: SyncSettings, later: SyncSettings): SettingChange[] {
  const [before, after] = [flattened(earlier), flattened(later)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => !isDeepStrictEqual(unordered(before.get(name)), unordered(after.get(name))))
    .map((name) => ({
      name,
      ...(before.has(name) && { before: before.get(name) }),
      ...(after.has(name) && { after: after.get(name) }),
    }));
}

function flattened({ options, withheld, handlers, embeddingModel }: SyncSettings): Map<string, unknown> {
  return new Map<string, unknown>([
    ...Object.entries(options),
    ...withheld.map((name) => [name, WITHHELD] as const),
    ...Object.entries(handlers).map(([id, settings]) => [`handler ${id}`, settings] as const),
    ...(embeddingModel === undefined ? [] : [["embeddingModel", embeddingModel] as const]),
  ]);
}

/** The order of globs and extensions means nothing. */
const unordered = (value: unknown) => (Array.isArray(value) ? new Set(value) : value);
