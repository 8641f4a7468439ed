import { stat } from "node:fs/promises";
import { type Collection, type Store, StoreError } from "@citable/store";
import { EXIT, UsageError } from "../exit.js";
import { statusAfter } from "../failure.js";
import type { Options } from "../flags.js";
import { tuneEngine } from "../tune-engine.js";
import { repeatedJob } from "./repeat.js";
import { type SyncFlags, type SyncJob, syncJobOf } from "./sync-job.js";
import { type ReportFlags, SyncReport } from "./sync-report.js";
import { watch } from "./watch.js";
import { withStore } from "./with-store.js";

/** `citable sync`. With no folder, it repeats the last sync of each collection that has one. */
export async function sync(folder: string | undefined, options: Options, flags: SyncFlags): Promise<number> {
  if (folder !== undefined) return runSync(await syncJobOf(folder, options, flags));

  const collections = await collectionsToRepeat(flags);
  const shown = { ...flags, namesCollection: collections.length > 1 };
  // One that cannot be synced holds up no other.
  const repeat = (collection: FolderCollection) =>
    repeatedJob(collection, options, flags)
      .then((job) => runSync(job, shown))
      .catch(statusAfter);
  const statuses: number[] = flags.watch ? await Promise.all(collections.map(repeat)) : [];
  if (!flags.watch) for (const collection of collections) statuses.push(await repeat(collection));
  return Math.max(EXIT.done, ...statuses);
}

type FolderCollection = Collection & { folder: string };

/** The collections that a folder syncs into, with their settings. */
export async function folderCollections(db: string): Promise<FolderCollection[]> {
  const all = await withStore({ db }, { readOnly: true }, (store) =>
    store.listCollections({ details: true }),
  );
  return all.filter((each): each is FolderCollection => each.folder !== undefined);
}

async function collectionsToRepeat({ db, collection }: SyncFlags): Promise<FolderCollection[]> {
  const all = await folderCollections(db);
  const chosen = all.filter(({ name }) => name === (collection?.normalize("NFC") ?? name));
  if (chosen.length > 0) return chosen;
  throw new UsageError(
    all.length === 0
      ? "No folder has been synced into this database. Name the folder."
      : `No folder syncs into "${collection}". Name the folder, or one of: ${all.map(({ name }) => name).join(", ")}.`,
  );
}

/** Syncs or watches one folder, and gives the exit status. */
export async function runSync(job: SyncJob, shown: ReportFlags = job.flags): Promise<number> {
  const { folder, flags } = job;
  tuneEngine();
  const run = (store: Store) => (flags.watch ? watch : once)(store, job, shown);

  // Neither a dry run nor a call that is sure to fail leaves a new database behind.
  const isFolder = (await stat(folder).catch(() => undefined))?.isDirectory();
  const inMemory = () => withStore({ ...flags, db: ":memory:" }, { readOnly: false }, run);
  if (!isFolder) return inMemory();
  if (!flags.dryRun) return withStore(flags, { readOnly: false }, run);
  return withStore(flags, { readOnly: true }, run).catch((error) => {
    if (error instanceof StoreError && error.code === "not_found") return inMemory();
    throw error;
  });
}

async function once(store: Store, { reader, folder, options }: SyncJob, shown: ReportFlags): Promise<number> {
  const report = new SyncReport(shown);
  try {
    const listeners = { onProgress: report.add, onChangedSettings: report.announce };
    return await report.close(await store.sync(reader, folder, { ...options, ...listeners }));
  } finally {
    report.bar.clear();
  }
}
