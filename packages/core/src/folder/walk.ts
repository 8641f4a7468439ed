import { type Dirent, type Stats, statSync } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { errorAt, fileSystemError, ReaderError, warningOf } from "../errors.js";
import { citedPath } from "../input/cited-path.js";
import type { ResolvedOptions } from "../options/options.js";
import { abortedError } from "../read/deadline.js";
import { eventLoopTurn } from "../read/turns.js";
import type { Warning } from "../warnings.js";
import { createFilter, type Filter } from "./filter.js";
import type { Gitignore } from "./gitignore.js";
import { loadGitignore } from "./load-gitignore.js";

/** Something found in a folder: a file to read, or the reason why it will not be. `file` is its path on disk. */
export type Entry = { file: string; stats?: Stats } & (
  | { status: "found"; stats: Stats }
  | { status: "skipped" | "failed" | "unlisted"; reason: Warning }
);

interface Walk {
  options: ResolvedOptions;
  filter: Filter;
  /** The real paths of the folders entered so far, kept only when links are followed. */
  entered: Set<string>;
}

/** What a folder holds, and with the `gitignore` option, what git ignores there. */
interface Listing {
  entries: readonly Dirent[];
  gitignore: Gitignore | undefined;
}

const IGNORED_FOLDER: Warning = {
  code: "folder_ignored",
  message: "Git ignores this folder, so nothing in it was read. Set gitignore to false to read it.",
};

/** A folder's files, depth first. Throws only if the folder itself cannot be listed. */
export async function* walk(folder: string, options: ResolvedOptions): AsyncIterable<Entry> {
  const state: Walk = { options, filter: await createFilter(options), entered: new Set() };
  const listing = await list(folder, state, () => loadGitignore(folder)).catch(async (error) => {
    const isFile = (await stat(folder).catch(() => undefined))?.isFile();
    const cause = isFile
      ? new ReaderError("invalid_input", "This is a file. Read it with read.")
      : fileSystemError(error);
    throw errorAt(citedPath(folder, undefined), cause);
  });
  if (listing.gitignore?.isIgnored) yield { file: folder, status: "unlisted", reason: IGNORED_FOLDER };
  else yield* visit(folder, "", listing, state);
}

async function list(
  folder: string,
  { options, entered }: Walk,
  rulesOf: () => Promise<Gitignore> | Gitignore | undefined,
): Promise<Listing> {
  const entries = await readdir(folder, { withFileTypes: true });
  const gitignore = options.gitignore ? await rulesOf() : undefined;
  if (!options.skipSymlinks) entered.add(await realpath(folder));
  return { entries: options.deterministicOrder ? inNameOrder(entries) : entries, gitignore };
}

function inNameOrder(listing: readonly Dirent[]): Dirent[] {
  // By NFC code units: the same on every file system and in every locale.
  const keyed = listing.map((entry) => ({ entry, key: `${entry.name.normalize("NFC")}\0${entry.name}` }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ entry }) => entry);
}

async function* visit(
  folder: string,
  prefix: string,
  { entries, gitignore }: Listing,
  state: Walk,
): AsyncIterable<Entry> {
  const { options, filter } = state;
  for (const entry of entries) {
    const turn = eventLoopTurn();
    if (turn) await turn;
    if (options.signal?.aborted) throw abortedError(options.signal);
    if (gitignore?.ignores(entry.name, entry.isDirectory())) continue;
    const file = join(folder, entry.name);
    const path = prefix + entry.name.normalize("NFC");
    const isLink = entry.isSymbolicLink();
    const isFolder = isLink ? (await stat(file).catch(() => undefined))?.isDirectory() : entry.isDirectory();
    if (!(isFolder ? filter.entersFolder(path, entry.name) : filter.takesFile(path, entry.name))) continue;

    if (isLink && options.skipSymlinks) {
      yield skippedLink(file, "This is a symbolic link. Set skipSymlinks to false to follow it.");
    } else if (!isFolder) {
      yield fileEntry(file);
    } else if (isLink && state.entered.has(await realpath(file).catch(() => ""))) {
      yield skippedLink(file, "This symbolic link leads to a folder that is being read already.");
    } else {
      const inner = await list(file, state, () => gitignore?.inside(entry.name)).catch(fileSystemError);
      if ("entries" in inner) yield* visit(file, `${path}/`, inner, state);
      else
        yield {
          file,
          status: "unlisted",
          reason: { code: "folder_unreadable", message: `The folder cannot be listed. ${inner.message}` },
        };
    }
  }
}

function skippedLink(file: string, message: string): Entry {
  return { file, status: "skipped", reason: { code: "symlink_skipped", message } };
}

/** Synchronous, because a trip to the thread pool for each of many small files doubles the time of a run. */
function fileEntry(file: string): Entry {
  try {
    const stats = statSync(file);
    if (stats.isFile()) return { file, status: "found", stats };
    return {
      file,
      status: "skipped",
      reason: { code: "unsupported_format", message: "This is a pipe, socket or device." },
    };
  } catch (error) {
    return { file, status: "failed", reason: warningOf(fileSystemError(error)) };
  }
}
