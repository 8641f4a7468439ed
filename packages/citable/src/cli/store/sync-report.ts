import type { Warning } from "@citable/core";
import { FOLDER_FAULTS } from "@citable/core/internal";
import type { ChangedSettings, SyncEvent, SyncResult } from "@citable/store";
import { tell, write } from "../output.js";
import type { ProgressBar } from "../progress-bar.js";
import { counted, Report } from "../report.js";
import { settingsNotice } from "./settings-notice.js";

/** How a sync is told of. */
export interface ReportFlags {
  json?: boolean;
  quiet?: boolean;
  dryRun?: boolean;
  /** Several collections are synced, so the counts say which one's they are. */
  namesCollection?: boolean;
  /** Stdout is for something else. */
  hidesCounts?: boolean;
}

/** All that one sync says: progress, warnings and a summary on stderr, and its counts on stdout. */
export class SyncReport {
  readonly bar: ProgressBar;
  readonly #report: Report;
  /** The result repeats these, and adds those about vectors and about files that no handler reads any more. */
  readonly #told = new Set<string>();
  #filesDone = 0;

  constructor(private readonly flags: ReportFlags) {
    this.#report = new Report(flags.quiet);
    this.bar = this.#report.bar;
  }

  readonly add = (event: SyncEvent): void => {
    if (event.kind === "embedding") {
      this.bar.draw(event.done, event.total, "embedding");
      return;
    }
    const { path, status, warnings, filesTotal } = event;
    if (status === "removed") return;
    const isRead = status === "added" || status === "changed" || status === "unchanged";
    this.#report.add({ path, status: isRead ? "parsed" : status, warnings, chunksProduced: 0 });
    if (status !== "skipped") this.passOver(event);
    this.#filesDone++;
    if (filesTotal !== undefined) this.bar.draw(this.#filesDone, filesTotal, path);
  };

  /** Said with `--quiet` too, since a forgotten flag in a scheduled job is just what it is for. */
  readonly announce = (changed: ChangedSettings): void => {
    this.bar.clear();
    tell(settingsNotice(changed, this.flags.dryRun));
  };

  /** Says nothing of these warnings at the close. */
  passOver({ path, warnings }: { path: string; warnings: readonly Warning[] }): void {
    for (const { message } of warnings) this.#told.add(path + message);
  }

  /** Gives the exit status. */
  async close(result: SyncResult): Promise<number> {
    const { json, dryRun, quiet, namesCollection, hidesCounts } = this.flags;
    for (const { path, ...warning } of result.warnings)
      if (!this.#told.has(path + warning.message)) this.#report.warn(path, [warning]);
    const status = this.#report.closeWith(`${dryRun ? "Compared" : "Synced"} "${result.collection}"`);
    const title = namesCollection ? `Collection ${result.collection}\n` : "";
    if (!hidesCounts) await write(json ? `${JSON.stringify(result)}\n` : title + countsOf(result, dryRun));
    if (!quiet && result.warnings.some(({ code }) => FOLDER_FAULTS.includes(code)))
      tell("The listing is incomplete, so no file was removed.\n");
    return status;
  }
}

function countsOf(result: SyncResult, dryRun = false): string {
  const { sources, chunks, embedded, embeddedTokens, pendingEmbeddings } = result;
  const listed = (counts: object) =>
    Object.entries(counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(", ");
  const lines = [
    dryRun && "Dry run: nothing was written. A sync would give:",
    `Files:    ${listed(sources)}`,
    `Chunks:   ${listed(chunks)}${dryRun ? `; about ${counted(result.insertedTokens, "new token")}` : ""}`,
    embedded + pendingEmbeddings > 0 &&
      `Embedded: ${counted(embedded, "text")}, about ${counted(embeddedTokens, "token")}` +
        (pendingEmbeddings > 0 ? `; ${pendingEmbeddings} left for the next sync` : ""),
  ];
  return lines.flatMap((line) => (line ? `${line}\n` : [])).join("");
}
