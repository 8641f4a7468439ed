import { hash } from "node:crypto";
import { mkdir, realpath, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, isAbsolute, join, resolve } from "node:path";
import { StoreError } from "@citable/store";
import { UsageError } from "../exit.js";
import { statusAfter } from "../failure.js";
import type { Options } from "../flags.js";
import { tell } from "../output.js";
import { repeatedJob } from "./repeat.js";
import { folderCollections, runSync } from "./sync.js";
import { type SyncFlags, syncJobOf } from "./sync-job.js";

/** The flags of `citable ask --in` that concern its sync. */
export type AskInFlags = Omit<SyncFlags, "db" | "collection"> & {
  db?: string;
  collection?: string | readonly string[];
};

/**
 * Syncs the folder that a question is about, and gives the flags with which to search it. Settings are repeated from
 * its last sync, since a question must not drop a collection's OCR text, or add what it excludes.
 */
export async function syncForAsking(
  given: string,
  options: Options,
  typed: AskInFlags,
): Promise<{ status: number; flags: SyncFlags }> {
  const stats = await stat(given).catch(() => undefined);
  if (!stats) throw new StoreError("not_found", `There is no folder ${given}.`);
  if (!stats.isDirectory()) throw new UsageError(`--in takes a folder, and ${given} is a file.`);
  const [named, ...more] = [typed.collection ?? []].flat();
  if (more.length > 0) throw new UsageError("--in syncs into one collection. Give --collection once.");

  const real = await realpath(given);
  const db = typed.db || (await cachedIndexOf(real));
  if (!typed.db && !typed.quiet) tell(`The index is kept in ${db}\n`);
  const folder = typed.db ? resolve(given) : real;
  const earlier = await collectionOf(db, [folder, real], named);
  const collection = earlier?.name ?? named ?? (basename(folder) || "root");
  const flags = { ...typed, db, collection };
  const job = await (earlier ? repeatedJob(earlier, options, flags) : syncJobOf(folder, options, flags));
  const status = await runSync(job, { quiet: typed.quiet, hidesCounts: true }).catch((error) => {
    // The text is stored before the model is asked, and can still answer.
    if (error instanceof StoreError && error.code === "model_failed") return statusAfter(error);
    throw error;
  });
  return { status, flags: job.flags };
}

/** The collection that the folder has been synced into, under any of its paths. */
async function collectionOf(db: string, paths: string[], named: string | undefined) {
  const all = await folderCollections(db).catch((error) => {
    if (error instanceof StoreError && error.code === "not_found") return [];
    throw error;
  });
  for (const each of all) {
    const isSame = paths.includes(await realpath(each.folder).catch(() => each.folder));
    if (isSame && each.name === (named?.normalize("NFC") ?? each.name)) return each;
  }
  return undefined;
}

/** One file for each folder, where only the user can read it: it holds the documents' text. */
async function cachedIndexOf(folder: string): Promise<string> {
  const indexes = join(cacheFolder(), "citable", "indexes");
  await mkdir(indexes, { recursive: true, mode: 0o700 });
  const name = basename(folder)
    .replace(/[^\w-]+/g, "_")
    .slice(0, 40);
  return join(indexes, `${name}-${hash("sha256", folder).slice(0, 16)}.db`);
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}
