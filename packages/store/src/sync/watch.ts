import { realpath } from "node:fs/promises";
import { LONGEST_TIMER_MS } from "@citable/core/internal";
import { checkOptions, FUNCTION, wholeFrom } from "../option-rules.js";
import type { SyncOptions, SyncResult } from "./options.js";
import { folderPath } from "./sync-folder.js";

/** Options for watching. `maxEmbeddingTokens` caps the whole watch, and `force` applies to its first sync only. */
export interface WatchOptions extends SyncOptions {
  /** Longest time between syncs, for changes that the system does not report, as on a network share. Default 60,000. */
  intervalMs?: number;
  /** Told when a sync after the first fails, which is then tried again. Without it, the loop throws. */
  onError?: (error: unknown) => void;
}

const RETRY_MS = 5000;

export async function* watchFolder(
  given: string | URL,
  databaseFile: string | undefined,
  { intervalMs = 60_000, onError, ...options }: WatchOptions,
  sync: (options: SyncOptions) => Promise<SyncResult>,
): AsyncIterable<SyncResult> {
  checkOptions({ intervalMs, onError }, { intervalMs: wholeFrom(1), onError: FUNCTION });
  const { signal, skipHidden = true, skipSymlinks = true, gitignore = false } = options;
  const { startWatcher } = await import("./folder-watcher.js");
  const folder = folderPath(given);
  const start = async () =>
    startWatcher(await realpath(folder).catch(() => folder), {
      skipHidden,
      skipSymlinks,
      gitignore,
      databaseFile,
    });
  let tokensLeft = options.maxEmbeddingTokens;
  let watcher = await start();
  try {
    for (let isFirst = true; !signal?.aborted; isFirst = false) {
      let spent = 0;
      const onProgress: SyncOptions["onProgress"] = (event) => {
        if (event.kind === "embedding") spent = event.tokens;
        options.onProgress?.(event);
      };
      const force = isFirst ? options.force : false;
      const result = await sync({ ...options, force, onProgress, maxEmbeddingTokens: tokensLeft }).catch(
        (error) => {
          if (signal?.aborted) return;
          if (isFirst || !onError) throw error;
          onError(error);
        },
      );
      if (tokensLeft !== undefined && !options.dryRun) tokensLeft = Math.max(0, tokensLeft - spent);
      if (result) yield result;
      await watcher.nextChange(Math.min(intervalMs, result ? LONGEST_TIMER_MS : RETRY_MS), signal);
      if ((result && !watcher.isOutdated) || signal?.aborted) continue;
      // After a failure, the folder may have gone and come back, and the watches of the old one see nothing.
      await watcher.close();
      watcher = await start();
    }
  } finally {
    await watcher.close();
  }
}
