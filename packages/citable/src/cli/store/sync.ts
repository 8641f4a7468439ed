import { stat } from "node:fs/promises";
import type { DocumentReader } from "@citable/core";
import { messageOf } from "@citable/core/internal";
import { type Store, StoreError, type SyncOptions, type SyncResult } from "@citable/store";
import { configuredReader, type HandlerFlags } from "../configured-reader.js";
import { EXIT } from "../exit.js";
import { inFlagWords, type Options } from "../flags.js";
import { tell } from "../output.js";
import { ProgressBar } from "../progress-bar.js";
import { tuneEngine } from "../tune-engine.js";
import { SyncReport } from "./sync-report.js";
import { type StoreFlags, withStore } from "./with-store.js";

type Flags = StoreFlags &
  HandlerFlags &
  Pick<SyncOptions, "collection" | "takeOver" | "dryRun" | "force" | "maxEmbeddingTokens"> & {
    watch?: boolean;
    json?: boolean;
    quiet?: boolean;
  };

/** `citable sync`. */
export async function sync(folder: string, given: Options, flags: Flags): Promise<number> {
  const reader = await configuredReader(flags);
  tuneEngine();
  const { collection, takeOver, dryRun, force, maxEmbeddingTokens } = flags;
  const countFiles = new ProgressBar(flags.quiet ?? false).isShown;
  const options = {
    ...given,
    onProgress: undefined,
    countFiles,
    collection,
    takeOver,
    dryRun,
    force,
    maxEmbeddingTokens,
  };
  const run = (store: Store) => (flags.watch ? watch : once)(store, reader, folder, options, flags);

  // Neither a dry run nor a call that is sure to fail leaves a new database behind.
  reader.readFolder(folder, given);
  const isFolder = (await stat(folder).catch(() => undefined))?.isDirectory();
  const inMemory = () => withStore({ ...flags, db: ":memory:" }, { readOnly: false }, run);
  if (!isFolder) return inMemory();
  if (!dryRun) return withStore(flags, { readOnly: false }, run);
  return withStore(flags, { readOnly: true }, run).catch((error) => {
    if (error instanceof StoreError && error.code === "not_found") return inMemory();
    throw error;
  });
}

async function once(
  store: Store,
  reader: DocumentReader,
  folder: string,
  options: SyncOptions,
  flags: Flags,
) {
  const report = new SyncReport(flags);
  try {
    return await report.close(await store.sync(reader, folder, { ...options, onProgress: report.add }));
  } finally {
    report.bar.clear();
  }
}

/** After the first sync it speaks only of those that did something, and of each lasting failure once. */
async function watch(
  store: Store,
  reader: DocumentReader,
  folder: string,
  options: SyncOptions,
  flags: Flags,
) {
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
  const told = new Set<string>();
  let report: SyncReport | undefined;
  let isFirst = true;
  const results = store.watch(reader, folder, {
    ...options,
    signal: stop.signal,
    onProgress(event) {
      report ??= new SyncReport(flags);
      if (event.kind === "source" && (event.status === "failed" || event.status === "unlisted")) {
        const failure = `${event.path}\0${event.warnings.at(-1)?.message}`;
        if (told.has(failure)) return report.passOver(event);
        told.add(failure);
      }
      report.add(event);
    },
    onError(error) {
      report?.bar.clear();
      report = undefined;
      tell(`error: ${inFlagWords(messageOf(error))} Trying again.\n`);
    },
  });
  for await (const result of results) {
    if (isFirst || didSomething(result)) await (report ?? new SyncReport(flags)).close(result);
    report?.bar.clear();
    if (isFirst && !flags.quiet) tell(`Watching ${folder}. Press Ctrl+C to stop.\n`);
    [report, isFirst] = [undefined, false];
  }
  return EXIT.done;
}

function didSomething({ sources, embedded }: SyncResult): boolean {
  return sources.added + sources.changed + sources.removed + embedded > 0;
}
