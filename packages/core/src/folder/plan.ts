import { open } from "node:fs/promises";
import { chooseHandler } from "../detect/choose-handler.js";
import { fileSystemError, warningOf } from "../errors.js";
import { citedPath } from "../input/cited-path.js";
import { fileSource, type OpenSource } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import type { HandlerTable } from "../registry.js";
import { type Entry, walk } from "./walk.js";

type Found = Extract<Entry, { status: "found" }>;

/** The walk, with files that no handler reads marked as skipped, ending where `maxFiles` or `maxTotalBytes` says. */
export async function* plan(
  folder: string,
  handlers: HandlerTable,
  options: ResolvedOptions,
): AsyncIterable<Entry> {
  const { maxFiles = Infinity, maxTotalBytes = Infinity } = options;
  let files = 0;
  let bytes = 0;
  for await (const walked of walk(folder, options)) {
    if (options.filter && walked.status === "found") {
      const { file, stats } = walked;
      if (!(await options.filter({ path: citedPath(file, options.root), file, stats }))) continue;
    }
    const entry =
      walked.status === "found" && !handlers.forPath(walked.file)
        ? await byContent(walked, handlers)
        : walked;
    if (entry.status === "found") {
      files++;
      // A file over its own limit is refused unread, and so costs nothing of the total.
      if (entry.stats.size <= (options.maxInputBytes ?? Infinity)) bytes += entry.stats.size;
    }
    if (files <= maxFiles && bytes <= maxTotalBytes) {
      yield entry;
      continue;
    }
    const limit = files > maxFiles ? `maxFiles (${maxFiles})` : `maxTotalBytes (${maxTotalBytes})`;
    const message = `Stopped at the limit ${limit}: ${citedPath(entry.file, folder)} and the files after it were not read.`;
    return yield { file: folder, status: "unlisted", reason: { code: "limit_reached", message } };
  }
}

/** Looks into a file whose extension no handler claims. */
async function byContent(entry: Found, handlers: HandlerTable): Promise<Entry> {
  let source: OpenSource | undefined;
  try {
    source = fileSource(entry.file, await open(entry.file, "r"), entry.stats.size);
    await chooseHandler(source, handlers);
    return entry;
  } catch (error) {
    return { ...entry, status: "skipped", reason: warningOf(fileSystemError(error)) };
  } finally {
    await source?.close();
  }
}
