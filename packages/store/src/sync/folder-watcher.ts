import type { Stats } from "node:fs";
import { basename, relative, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isHiddenPath } from "@citable/core/internal";
import { watch } from "chokidar";
import { ignoredPaths } from "./ignored-paths.js";

/** A save is often several writes and a rename, so a sync waits for this much quiet, though not for ever. */
const QUIET_MS = 200;
const LONGEST_WAIT_MS = 5000;

/** Tells that something in a folder has changed, and not what: the sync finds that out. */
export interface FolderWatcher {
  /** Resolves once there has been a change since the last call, or the time is over, or the signal aborts. */
  nextChange(timeoutMs: number, signal: AbortSignal | undefined): Promise<void>;
  /** True once what git ignores may have changed, so that a new watcher would watch other paths. */
  readonly isOutdated: boolean;
  close(): Promise<void>;
}

/** Resolves when every change from then on will be seen. */
export async function startWatcher(
  folder: string,
  options: {
    skipHidden: boolean;
    skipSymlinks: boolean;
    gitignore: boolean;
    databaseFile: string | undefined;
  },
): Promise<FolderWatcher> {
  const { skipHidden, skipSymlinks, gitignore, databaseFile } = options;
  let changes = new AbortController();
  let lastChangeAt = 0;
  let isOutdated = false;
  const noteChange = (ofRules: boolean) => {
    isOutdated ||= ofRules;
    lastChangeAt = performance.now();
    changes.abort();
  };
  const ignored = gitignore ? await ignoredPaths(folder, () => noteChange(true)) : undefined;
  const watcher = watch(folder, {
    ignoreInitial: true,
    followSymlinks: !skipSymlinks,
    ignored: (path, stats) =>
      (skipHidden && isPassedOver(relative(folder, path).replaceAll(sep, "/"), stats)) ||
      path.replace(/-(wal|shm)$/, "") === databaseFile ||
      (ignored?.has(path, stats) ?? false),
  });
  watcher.on("all", (_, path) => noteChange(gitignore && basename(path) === ".gitignore"));
  // What cannot be watched, as when the system runs out of watches, is found by the sync that runs on a timer.
  watcher.on("error", () => {});
  await new Promise<void>((resolve) => watcher.once("ready", () => resolve()));

  return {
    async nextChange(timeoutMs, signal) {
      const wake = () => changes.abort();
      signal?.addEventListener("abort", wake);
      if (!signal?.aborted) await sleep(timeoutMs, undefined, { signal: changes.signal }).catch(() => {});
      signal?.removeEventListener("abort", wake);
      const latest = performance.now() + LONGEST_WAIT_MS;
      while (performance.now() < Math.min(lastChangeAt + QUIET_MS, latest)) await sleep(QUIET_MS / 4);
      changes = new AbortController();
    },
    get isOutdated() {
      return isOutdated;
    },
    close() {
      ignored?.close();
      return watcher.close();
    },
  };
}

/** Chokidar also asks before it knows what a path is, and a name may be hidden only for a file or only for a folder. */
function isPassedOver(path: string, stats: Stats | undefined): boolean {
  return (stats?.isDirectory() || isHiddenPath(path)) && (stats?.isFile() || isHiddenPath(`${path}/`));
}
