import { hash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "citable-compare");
const KEPT_MS = 3 * 24 * 3600 * 1000;
const DONE = ".done";

/** The folder that `fill` made for this key, now or in an earlier run. */
export function cachedFolder(
  kind: string,
  key: unknown,
  fill: (folder: string) => void,
  isFresh = false,
): string {
  mkdirSync(CACHE, { recursive: true });
  const prefix = `${kind}-${hash("sha256", JSON.stringify(key)).slice(0, 20)}-`;
  const finished = readdirSync(CACHE)
    .filter((name) => name.startsWith(prefix))
    .map((name) => join(CACHE, name))
    .filter((folder) => existsSync(join(folder, DONE)));
  if (finished[0] && !isFresh) {
    utimesSync(finished[0], new Date(), new Date());
    return finished[0];
  }
  for (const folder of finished) rmSync(join(folder, DONE), { force: true });
  // Each run fills a folder of its own and marks it last, so runs side by side never use half of one.
  const folder = mkdtempSync(join(CACHE, prefix));
  try {
    fill(folder);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  writeFileSync(join(folder, DONE), "");
  return folder;
}

/** Removes what no run has used for three days. */
export function pruneCache(): void {
  for (const name of readdirSync(CACHE)) {
    const usedAt = statSync(join(CACHE, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - usedAt > KEPT_MS) rmSync(join(CACHE, name), { recursive: true, force: true });
  }
}
