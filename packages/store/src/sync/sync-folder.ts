import { stat } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import type { DocumentReader, Embedder, FoundFile } from "@citable/core";
import { Recipes } from "@citable/core/internal";
import type { Database } from "../database/database.js";
import { cancelled, StoreError } from "../errors.js";
import { missingChunks } from "../vectors/missing.js";
import { changedSettings } from "./change-cost.js";
import { claimCollection } from "./collection.js";
import { databaseFileTest } from "./database-files.js";
import { databaseDestination, type Embedding } from "./destination.js";
import { dryRunDestination } from "./dry-run.js";
import { FolderSync } from "./folder-sync.js";
import { knownSources } from "./known-sources.js";
import { type SyncOptions, type SyncResult, splitOptions } from "./options.js";
import { readSources } from "./read-sources.js";
import { RemovalGuard } from "./removal-guard.js";
import { settingsOf, storeSettings } from "./settings.js";
import { Tally, withEmbedding } from "./tally.js";

export const folderPath = (given: string | URL) =>
  resolve(given instanceof URL ? fileURLToPath(given) : given);

/** A sync whose text is stored, and whose vectors are still to be made. */
export interface SyncedText {
  result: SyncResult;
  /** Whether a share has come or gone since the last sync. */
  isOnNewFileSystem: boolean;
  embed(options: Pick<SyncOptions, "maxEmbeddingTokens" | "signal" | "onProgress">): Promise<Embedding>;
  /** How many passages lack a vector now. */
  countPending(): Promise<number>;
}

/** One sync, from the checks to the vectors. */
export async function syncFolder(...call: Parameters<typeof syncText>): Promise<SyncResult> {
  const { result, embed } = await syncText(...call);
  return withEmbedding(result, await embed(call[4]));
}

/** A sync up to its vectors. */
export async function syncText(
  database: Database,
  embedder: Embedder | undefined,
  reader: DocumentReader,
  given: string | URL,
  options: SyncOptions,
): Promise<SyncedText> {
  const [own, readOptions] = splitOptions(options);
  const folder = await existingFolder(given);
  // Reading is lazy, so this only has the reader check its options, before anything is written.
  reader.readFolder(folder, readOptions);
  const collection = (own.collection ?? (basename(folder) || "root")).normalize("NFC");
  const last = await claimCollection(database, collection, folder, own);

  const { signal, password } = readOptions;
  const tally = new Tally(collection, own.onProgress);
  const destination = own.dryRun
    ? dryRunDestination(database, embedder, collection)
    : databaseDestination(database, embedder, collection, { signal, keepVectorsDays: own.keepVectorsDays });
  const known = await database.read((session) => knownSources(session, collection));
  const sync = new FolderSync(known, destination, tally, {
    recipes: new Recipes(reader, readOptions),
    hasPassword: password !== undefined,
    force: own.force ?? false,
  });
  const guard = new RemovalGuard(database, { collection, folder, mounts: last.mounts, known }, own);
  const isDatabaseFile = databaseFileTest(database.file);
  const takes = async (found: FoundFile) =>
    !isDatabaseFile(found.stats) &&
    !guard.isAway(found.path) &&
    (await (readOptions.filter?.(found) ?? true));

  const settings = settingsOf(reader, embedder, own, readOptions);
  const isOutdated = sync.isOutdated.bind(sync);
  const planned = {
    database,
    embedder,
    reader,
    collection,
    folder,
    readOptions,
    known,
    guard,
    takes,
    isOutdated,
  };
  const changed = await changedSettings(planned, last.settings, settings);
  if (changed) {
    tally.result.changedSettings = changed;
    await own.onChangedSettings?.(changed);
  }
  // Settings that replace others are stored last, so that a sync that is stopped for their sake does not make them the rule.
  const mustRecord = !own.dryRun && !isDeepStrictEqual(settings, last.settings);
  if (mustRecord && !changed) await storeSettings(database, collection, settings);
  await guard.remember();

  const filter = async (found: FoundFile) => {
    if (!(await takes(found))) return false;
    await guard.remember(found.path);
    return sync.needsReading(found);
  };
  const onProgress = ({ filesTotal }: { filesTotal?: number }) => Object.assign(tally, { filesTotal });
  for await (const read of readSources(reader, folder, { ...readOptions, filter, onProgress }))
    await sync.take(read);
  await sync.removeTheRest(guard, signal);
  if (signal?.aborted) throw cancelled(signal);
  if (mustRecord && changed) await storeSettings(database, collection, settings);
  await destination.finish();

  return {
    result: tally.result,
    isOnNewFileSystem: guard.hasMetChange,
    embed: ({ maxEmbeddingTokens, signal, onProgress }) =>
      destination.embed({
        maxTokens: maxEmbeddingTokens,
        signal,
        onProgress: (done, total, tokens) => onProgress?.({ kind: "embedding", done, total, tokens }),
      }),
    async countPending() {
      if (!embedder) return 0;
      const chunks = await database.read((session) => missingChunks(session, embedder.model, collection));
      return new Set(chunks.map(({ passageHash }) => passageHash)).size;
    },
  };
}

async function existingFolder(given: string | URL): Promise<string> {
  if (!(given instanceof URL) && (typeof given !== "string" || given === ""))
    throw new StoreError("invalid_option", "The folder must be a path or a file URL.");
  const folder = folderPath(given);
  const stats = await stat(folder).catch(() => undefined);
  if (stats?.isDirectory()) return folder;
  if (stats) throw new StoreError("invalid_option", `${given} is a file. Sync the folder that holds it.`);
  throw new StoreError("not_found", `There is no folder ${given}. Nothing was changed.`);
}
