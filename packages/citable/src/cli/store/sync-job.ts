import type { DocumentReader } from "@citable/core";
import type { SyncOptions } from "@citable/store";
import { type ChunkingFlags, chunkingFrom } from "../chunking-flags.js";
import { configuredReader, type HandlerFlags } from "../configured-reader.js";
import type { Options } from "../flags.js";
import { ProgressBar } from "../progress-bar.js";
import { setupOf } from "./setup.js";
import type { StoreFlags } from "./with-store.js";

type OwnFlag = "collection" | "takeOver" | "dryRun" | "force" | "allowRemovals" | "maxEmbeddingTokens";

/** The flags of `citable sync`, beside those that are options of a read. */
export interface SyncFlags
  extends StoreFlags,
    HandlerFlags,
    ChunkingFlags,
    Pick<SyncOptions, OwnFlag | "maxRemovals" | "keepVectorsDays"> {
  watch?: boolean;
  json?: boolean;
  quiet?: boolean;
}

/** One folder to sync, and all that it is synced with. */
export interface SyncJob {
  folder: string;
  reader: DocumentReader;
  options: SyncOptions;
  flags: SyncFlags;
}

/** Throws for a wrong option, before any database is opened. */
export async function syncJobOf(folder: string, given: Options, flags: SyncFlags): Promise<SyncJob> {
  const reading = { ...given, chunking: await chunkingFrom(flags) };
  const reader = await configuredReader(flags);
  reader.readFolder(folder, reading);
  const {
    collection,
    takeOver,
    dryRun,
    force,
    allowRemovals,
    maxRemovals,
    keepVectorsDays,
    maxEmbeddingTokens,
  } = flags;
  const options = {
    ...reading,
    onProgress: undefined,
    countFiles: new ProgressBar(flags.quiet ?? false).isShown,
    setup: setupOf(flags),
    collection,
    takeOver,
    dryRun,
    force,
    allowRemovals,
    maxRemovals,
    keepVectorsDays,
    maxEmbeddingTokens,
  };
  return { folder, reader, options, flags };
}
