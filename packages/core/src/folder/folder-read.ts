import type { Chunk } from "../chunk.js";
import { citedPath } from "../input/cited-path.js";
import type { ResolvedOptions } from "../options/options.js";
import { abortedError } from "../read/deadline.js";
import type { HandlerTable } from "../registry.js";
import type { Pool } from "../threads/pool.js";
import { plan } from "./plan.js";
import type { EntryEvent } from "./read-entry.js";
import type { FolderCounts, FolderResult, ProgressEvent, SourceDocument, SourceResult } from "./results.js";
import { schedule } from "./schedule.js";
import { walk } from "./walk.js";

/** The read of one folder, in the three shapes that the reader offers. */
export class FolderRead {
  readonly #counts: FolderCounts = {
    filesScanned: 0,
    filesParsed: 0,
    filesSkipped: 0,
    filesFailed: 0,
    bytesRead: 0,
    chunksProduced: 0,
  };
  #filesTotal: number | undefined;

  constructor(
    private readonly folder: string,
    private readonly handlers: HandlerTable,
    private readonly options: ResolvedOptions,
    private readonly pool: Pool,
  ) {}

  async *chunks(): AsyncIterable<Chunk> {
    for await (const event of this.#events()) if (event.type === "chunk") yield event.chunk;
  }

  async *documents(): AsyncIterable<SourceDocument> {
    const chunks: Chunk[] = [];
    for await (const event of this.#events()) {
      if (event.type === "chunk") chunks.push(event.chunk);
      if (event.type !== "end") continue;
      const { result, markdown } = event;
      yield { ...result, chunks: chunks.splice(0), ...(markdown !== undefined && { markdown }) };
    }
  }

  async detailed(): Promise<FolderResult> {
    const files: SourceResult[] = [];
    const chunks: Chunk[] | undefined = this.options.includeChunks ? [] : undefined;
    const warnings: FolderResult["warnings"] = [];
    for await (const event of this.#events()) {
      if (event.type === "chunk") chunks?.push(event.chunk);
      if (event.type !== "end") continue;
      const { result } = event;
      if (result.status !== "unlisted") files.push(result);
      if (result.status !== "skipped")
        for (const warning of result.warnings) warnings.push({ path: result.path, ...warning });
    }
    return { files, ...(chunks && { chunks }), ...this.#counts, warnings };
  }

  async *#events(): AsyncIterable<EntryEvent> {
    const { folder, handlers, options } = this;
    const { signal } = options;
    if (options.countFiles) {
      this.#filesTotal = 0;
      for await (const entry of walk(folder, options)) if (entry.status !== "unlisted") this.#filesTotal++;
    }
    for await (const event of schedule(plan(folder, handlers, options), handlers, options, this.pool)) {
      if (signal?.aborted) throw abortedError(signal);
      this.#count(event);
      yield event;
    }
    if (signal?.aborted) throw abortedError(signal);
    this.#report("completed", citedPath(folder, options.root));
  }

  #count(event: EntryEvent): void {
    const counts = this.#counts;
    if (event.type === "chunk") {
      counts.chunksProduced++;
    } else if (event.type === "start" && event.isFile) {
      counts.filesScanned++;
      this.#report("fileStarted", event.path);
    } else if (event.type === "end" && event.result.status !== "unlisted") {
      const { result } = event;
      counts[result.parsed ? "filesParsed" : "filesSkipped"]++;
      if (result.parsed) counts.bytesRead += result.sourceLengthBytes ?? 0;
      if (result.status === "failed") counts.filesFailed++;
      this.#report(result.parsed ? "fileCompleted" : "fileSkipped", result.path, result);
    }
  }

  #report(kind: ProgressEvent["kind"], path: string, result?: SourceResult): void {
    const filesTotal = this.#filesTotal;
    this.options.onProgress?.({
      kind,
      path,
      ...this.#counts,
      ...(result && { result }),
      ...(filesTotal !== undefined && { filesTotal }),
    });
  }
}
