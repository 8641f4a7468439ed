import type { FolderOptions, ProgressEvent, SourceResult, Warning } from "@citable/core";
import { EXIT } from "./exit.js";
import { inFlagWords } from "./flags.js";
import { forThisInstallation } from "./install-advice.js";
import { tell } from "./output.js";
import { ProgressBar } from "./progress-bar.js";
import { SkippedFiles } from "./skipped-files.js";

/** Past this many of one code in one file, warnings are counted rather than listed. */
const WARNINGS_LISTED = 3;

type Outcome = Pick<SourceResult, "path" | "status" | "warnings" | "chunksProduced">;

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** All that a run says on stderr: progress, warnings and the closing summary. */
export class Report {
  readonly bar: ProgressBar;
  readonly #startedAt = performance.now();
  readonly #skipped = new SkippedFiles();
  #parsed = 0;
  #failed = 0;
  #chunks = 0;
  #warnings = 0;

  constructor(private readonly quiet = false) {
    this.bar = new ProgressBar(quiet);
  }

  /** The options that make a folder read report here. */
  get folderOptions(): FolderOptions {
    const onProgress = (event: ProgressEvent) => {
      if (event.result) this.add(event.result);
      if (event.kind === "fileStarted")
        this.bar.draw(event.filesScanned - 1, event.filesTotal ?? 0, event.path);
    };
    return { onProgress, countFiles: this.bar.isShown };
  }

  add({ path, status, warnings, chunksProduced }: Outcome): void {
    this.#chunks += chunksProduced;
    if (status === "skipped") {
      this.#skipped.add(path, warnings[0]);
      return;
    }
    const failure =
      status === "parsed" || warnings[0]?.code === "limit_reached" ? undefined : warnings.at(-1);
    this.warn(path, failure ? warnings.slice(0, -1) : warnings);
    if (status === "parsed") this.#parsed++;
    if (!failure) return;
    this.#failed++;
    this.#say(`error: ${path}: ${forThisInstallation(inFlagWords(failure.message))} [${failure.code}]`);
  }

  /** Writes the summary, and gives the exit status. */
  close(verb: "Read" | "Converted"): number {
    const into = verb === "Read" ? ` into ${counted(this.#chunks, "chunk")}` : "";
    return this.closeWith(`${verb} ${counted(this.#parsed, "file")}${into}`);
  }

  /** The same, for a summary that starts with the given words. */
  closeWith(start: string): number {
    this.bar.clear();
    const seconds = ((performance.now() - this.#startedAt) / 1000).toFixed(1);
    if (!this.quiet) {
      this.#say(
        `${start} in ${seconds} s: ${counted(this.#warnings, "warning")}, ${this.#failed} failed, ${this.#skipped.summary}.`,
      );
      for (const line of this.#skipped.advice) this.#say(line);
    }
    return this.#failed > 0 ? EXIT.failed : EXIT.done;
  }

  warn(path: string, warnings: readonly Warning[]): void {
    this.#warnings += warnings.length;
    if (this.quiet) return;
    const seen = new Map<string, number>();
    for (const { code, message } of warnings) {
      const count = (seen.get(code) ?? 0) + 1;
      seen.set(code, count);
      if (count <= WARNINGS_LISTED)
        this.#say(`warning: ${path}: ${forThisInstallation(inFlagWords(message))} [${code}]`);
    }
    for (const [code, count] of seen) {
      if (count > WARNINGS_LISTED)
        this.#say(`warning: ${path}: ${count - WARNINGS_LISTED} more of this kind. [${code}]`);
    }
  }

  #say(line: string): void {
    this.bar.clear();
    tell(`${line}\n`);
  }
}
