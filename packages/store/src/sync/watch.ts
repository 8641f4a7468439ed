import { realpath } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { LONGEST_TIMER_MS } from "@citable/core/internal";
import { checkOptions, FUNCTION, wholeFrom } from "../option-rules.js";
import { BackgroundEmbedding } from "./background-embedding.js";
import type { SyncOptions, SyncResult } from "./options.js";
import { folderPath, type SyncedText } from "./sync-folder.js";
import { withEmbedding } from "./tally.js";

/** Options for watching. `maxEmbeddingTokens` caps the whole watch. `force` and `allowRemovals` apply to its first sync only. */
export interface WatchOptions extends SyncOptions {
  /** Longest time between syncs, for changes that the system does not report, as on a network share. Default 60,000. */
  intervalMs?: number;
  /** Told when a sync after the first fails, which is then tried again. Without it, the loop throws. */
  onError?: (error: unknown) => void;
}

const RETRY_MS = 5000;
/** How long the result of a change waits for its vectors. A healthy model has embedded an edit by then. */
const PATIENCE_MS = 5000;

/**
 * Text is synced whenever it changes, whatever the model is doing. A result waits for its vectors until the next change,
 * and after the first for `PATIENCE_MS` at most. Vectors that come later are counted in a later result.
 */
export async function* watchFolder(
  given: string | URL,
  databaseFile: string | undefined,
  { intervalMs = 60_000, onError, ...options }: WatchOptions,
  syncText: (options: SyncOptions) => Promise<SyncedText>,
): AsyncIterable<SyncResult> {
  checkOptions({ intervalMs, onError }, { intervalMs: wholeFrom(1), onError: FUNCTION });
  const { skipHidden = true, skipSymlinks = true, gitignore = false, dryRun, onProgress } = options;
  const { startWatcher } = await import("./folder-watcher.js");
  const folder = folderPath(given);
  const start = async () =>
    startWatcher(await realpath(folder).catch(() => folder), {
      skipHidden,
      skipSymlinks,
      gitignore,
      databaseFile,
    });
  const left = new AbortController();
  const { signal } = left;
  options.signal?.addEventListener("abort", () => left.abort(), { signal });
  if (options.signal?.aborted) left.abort();
  const embedding = new BackgroundEmbedding(options.maxEmbeddingTokens, { signal, dryRun, onProgress });
  let hasYielded = false;
  /** The first sync, once it has waited a whole round for its vectors. */
  let waiting: SyncedText | undefined;
  // A failure at the start is likely a wrong setting, which no other try will mend.
  const isFatal = () => !onError || !(hasYielded || waiting);
  const report = (error: unknown): undefined => {
    if (signal.aborted) return;
    if (isFatal()) throw error;
    onError?.(error);
  };
  const resultOf = async (text: SyncedText, isWhole: boolean) => {
    hasYielded = true;
    const counts = embedding.takeCounts();
    // The counts of the text are still worth having if the database has gone away since.
    if (!isWhole) counts.pending = await text.countPending().catch(() => counts.pending);
    return withEmbedding(text.result, counts);
  };

  let watcher = await start();
  try {
    for (let once = {}; !signal.aborted; once = { force: false, allowRemovals: false }) {
      const text = await syncText({ ...options, ...once }).catch(report);
      const round = new AbortController();
      const wake = () => round.abort();
      signal.addEventListener("abort", wake, { signal: round.signal });
      if (signal.aborted) wake();
      const change = watcher.nextChange(
        Math.min(intervalMs, text ? LONGEST_TIMER_MS : RETRY_MS),
        round.signal,
      );
      const after = (ms: number) => sleep(ms, undefined, { signal: round.signal }).catch(() => {});

      if (text) {
        if (waiting && hasNews(text.result, waiting.result)) {
          yield await resultOf(waiting, false);
          waiting = undefined;
        }
        const earlierFailure = embedding.takeFailure();
        if (earlierFailure) report(earlierFailure.error);
        const isBehind = embedding.isRunning;
        if (!isBehind) embedding.start(text);
        if (dryRun) await embedding.ended;
        else if (waiting || !isBehind)
          await Promise.race([embedding.ended, change, ...(hasYielded ? [after(PATIENCE_MS)] : [])]);

        const failure = embedding.takeFailure();
        const isWhole = !embedding.isRunning && !failure;
        if (signal.aborted && !isWhole) break;
        if (failure && isFatal()) throw failure.error;
        // The next sync reports what a late run did, and embeds what that run did not know of.
        if (embedding.isRunning || isBehind) embedding.ended.then(wake);
        const due: SyncedText = waiting ?? text;
        waiting = isWhole || failure || hasYielded ? undefined : due;
        if (!waiting) yield await resultOf(due, isWhole);
        if (failure) {
          report(failure.error);
          after(RETRY_MS).then(wake);
        }
      }
      await change;
      wake();
      if ((text && !text.isOnNewFileSystem && !watcher.isOutdated) || signal.aborted) continue;
      // The folder may have gone and come back, and the watches of the old one see nothing.
      await watcher.close();
      watcher = await start();
    }
  } finally {
    left.abort();
    await watcher.close();
  }
}

function hasNews({ sources, complete }: SyncResult, earlier: SyncResult): boolean {
  const { added, changed, removed, failed } = sources;
  return added + changed + removed > 0 || failed !== earlier.sources.failed || complete !== earlier.complete;
}
