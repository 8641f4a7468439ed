import { stat } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { DocumentReader, Embedder, FoundFile } from "@citable/core";
import { Recipes } from "@citable/core/internal";
import type { Database } from "../database/database.js";
import { cancelled, StoreError } from "../errors.js";
import { claimCollection } from "./collection.js";
import { databaseFileTest } from "./database-files.js";
import { databaseDestination } from "./destination.js";
import { dryRunDestination } from "./dry-run.js";
import { FolderSync } from "./folder-sync.js";
import { knownSources } from "./known-sources.js";
import { type SyncOptions, type SyncResult, splitOptions } from "./options.js";
import { readSources } from "./read-sources.js";
import { Tally } from "./tally.js";

export const folderPath = (given: string | URL) =>
  resolve(given instanceof URL ? fileURLToPath(given) : given);

/** One sync, from the checks to the vectors. */
export async function syncFolder(
  database: Database,
  embedder: Embedder | undefined,
  reader: DocumentReader,
  given: string | URL,
  options: SyncOptions,
): Promise<SyncResult> {
  const [own, readOptions] = splitOptions(options);
  const folder = await existingFolder(given);
  // Reading is lazy, so this only has the reader check its options, before anything is written.
  reader.readFolder(folder, readOptions);
  const collection = (own.collection ?? (basename(folder) || "root")).normalize("NFC");
  await claimCollection(database, collection, folder, own);

  const { signal, password } = readOptions;
  const tally = new Tally(collection, own.onProgress);
  const destination = own.dryRun
    ? dryRunDestination(database, embedder, collection)
    : databaseDestination(database, embedder, collection, signal);
  const known = await database.read((session) => knownSources(session, collection));
  const settings = {
    recipes: new Recipes(reader, readOptions),
    hasPassword: password !== undefined,
    force: own.force ?? false,
  };
  const sync = new FolderSync(known, destination, tally, settings);
  const isDatabaseFile = databaseFileTest(database.file);
  const filter = async (found: FoundFile) =>
    !isDatabaseFile(found.stats) && (await (readOptions.filter?.(found) ?? true)) && sync.needsReading(found);

  const onProgress = ({ filesTotal }: { filesTotal?: number }) => Object.assign(tally, { filesTotal });
  for await (const read of readSources(reader, folder, { ...readOptions, filter, onProgress }))
    await sync.take(read);
  await sync.removeTheRest(signal);
  if (signal?.aborted) throw cancelled(signal);

  const embedding = await destination.finish({
    maxTokens: own.maxEmbeddingTokens,
    signal,
    onProgress: (done, total, tokens) => own.onProgress?.({ kind: "embedding", done, total, tokens }),
  });
  tally.embedding(embedding);
  return tally.result;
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
