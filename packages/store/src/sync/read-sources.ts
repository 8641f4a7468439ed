import type { DocumentReader, FolderOptions, ProgressEvent, SourceResult } from "@citable/core";
import { FOLDER_FAULTS } from "@citable/core/internal";
import { rowOf } from "./chunk-row.js";
import { RowSpool } from "./row-spool.js";

/** One file's outcome, and the rows of its chunks. Warning chunks are not among them. */
export interface SourceRead {
  result: Pick<
    SourceResult,
    "path" | "status" | "warnings" | "sourceHash" | "sourceLengthBytes" | "pageCount" | "failedPaths"
  >;
  rows: RowSpool;
}

/** A folder file by file, in bounded memory. A file's rows can be used until the next one is asked for. */
export async function* readSources(
  reader: DocumentReader,
  folder: string,
  options: FolderOptions,
): AsyncIterable<SourceRead> {
  const ended: SourceRead[] = [];
  let current = { path: "", rows: new RowSpool() };
  const onProgress = (event: ProgressEvent) => {
    options.onProgress?.(event);
    if (event.kind === "fileStarted") current = { path: event.path, rows: new RowSpool() };
    if (event.result) ended.push({ result: event.result, rows: current.rows });
  };
  async function* handOver() {
    for (let [read] = ended; read; [read] = ended) {
      yield read;
      await ended.shift()?.rows.close();
    }
  }

  try {
    for await (const chunk of reader.readFolder(folder, { ...options, root: folder, onProgress })) {
      const { kind, warnings, location } = chunk;
      if (kind !== "warning") await current.rows.add(rowOf(chunk, current.path));
      else if (FOLDER_FAULTS.includes(warnings[0]?.code ?? ""))
        ended.push({ result: { path: location.path, status: "unlisted", warnings }, rows: new RowSpool() });
      if (ended.length > 0) yield* handOver();
    }
    yield* handOver();
  } finally {
    for (const { rows } of [current, ...ended]) await rows.close();
  }
}
