import { type Stats, unwatchFile, watchFile } from "node:fs";
import { basename, dirname } from "node:path";
import { type Gitignore, loadGitignore } from "@citable/core/internal";

/** How often to look at the files of rules that a watcher of the folder does not see. There are only a few. */
const POLL_MS = 1000;

/** What git ignores in a watched folder, which need not be watched. */
export interface IgnoredPaths {
  has(path: string, stats: Stats | undefined): boolean;
  close(): void;
}

/** Calls `onChange` when rules change above the folder, or in the repository's info/exclude. */
export async function ignoredPaths(folder: string, onChange: () => void): Promise<IgnoredPaths | undefined> {
  // The sync reports a folder or rules that cannot be read.
  const top = await loadGitignore(folder).catch(() => undefined);
  if (!top) return undefined;
  const known = new Map([[folder, top]]);
  const rulesIn = (path: string): Gitignore => {
    const rules = known.get(path) ?? rulesIn(dirname(path)).inside(basename(path));
    known.set(path, rules);
    return rules;
  };
  // Polled, since they may not be there yet. Node calls once for a missing file, with two empty results.
  const listener = (now: Stats, before: Stats) => {
    if (now.ctimeMs !== before.ctimeMs) onChange();
  };
  for (const file of top.files) watchFile(file, { interval: POLL_MS }, listener);
  return {
    has(path, stats) {
      // A .gitignore may ignore itself, and still counts.
      if (!stats || !path.startsWith(folder) || path === folder || basename(path) === ".gitignore")
        return false;
      try {
        return rulesIn(dirname(path)).ignores(basename(path), stats.isDirectory());
      } catch {
        return false;
      }
    },
    close() {
      for (const file of top.files) unwatchFile(file, listener);
    },
  };
}
