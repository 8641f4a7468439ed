import { setMaxListeners } from "node:events";
import { resolve } from "node:path";
import { messageOf } from "@citable/core/internal";
import type { Store, SyncResult } from "@citable/store";
import { EXIT } from "../exit.js";
import { inFlagWords } from "../flags.js";
import { tell } from "../output.js";
import type { SyncJob } from "./sync-job.js";
import { type ReportFlags, SyncReport } from "./sync-report.js";

let interrupted: AbortSignal | undefined;

/** One for all the watches of a process. */
function interruption(): AbortSignal {
  if (interrupted) return interrupted;
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
  setMaxListeners(0, stop.signal);
  interrupted = stop.signal;
  return interrupted;
}

/** `citable sync --watch`. After the first sync it speaks only of those that did something, and of a failure once while it lasts. */
export async function watch(
  store: Store,
  { reader, folder, options }: SyncJob,
  shown: ReportFlags,
): Promise<number> {
  /** The failures that have been told and are not known to be over, by path and message. */
  let told = new Set<string>();
  const keyOf = (path: string, message = "") => `${path}\0${message}`;
  let report: SyncReport | undefined;
  const current = () => {
    report ??= new SyncReport(shown);
    return report;
  };
  let isFirst = true;
  let hasNewFailure = false;
  const results = store.watch(reader, folder, {
    ...options,
    signal: interruption(),
    onChangedSettings: (changed) => (isFirst || !options.dryRun ? current().announce(changed) : undefined),
    onProgress(event) {
      if (event.kind === "source" && (event.status === "failed" || event.status === "unlisted")) {
        const failure = keyOf(event.path, event.warnings.at(-1)?.message);
        if (told.has(failure)) return current().passOver(event);
        told.add(failure);
        hasNewFailure = true;
      }
      current().add(event);
    },
    onError(error) {
      report?.bar.clear();
      report = undefined;
      tell(`error: ${inFlagWords(messageOf(error))} Trying again.\n`);
    },
  });
  for await (const result of results) {
    // The first result waits for its vectors, and so may be older than a failure that has been told.
    const lasting = new Set(result.warnings.map(({ path, message }) => keyOf(path, message)));
    const before = told.size;
    if (!isFirst) told = new Set([...told].filter((failure) => lasting.has(failure)));
    if (isFirst || hasNewFailure || told.size < before || didSomething(result)) await current().close(result);
    report?.bar.clear();
    if (isFirst && !shown.quiet) tell(`Watching ${resolve(folder)}. Press Ctrl+C to stop.\n`);
    [report, isFirst, hasNewFailure] = [undefined, false, false];
  }
  return EXIT.done;
}

function didSomething({ sources, embedded }: SyncResult): boolean {
  return sources.added + sources.changed + sources.removed + embedded > 0;
}
