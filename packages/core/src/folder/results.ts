import type { Chunk } from "../chunk.js";
import type { Warning } from "../warnings.js";

/** What became of one file of a folder. A subfolder that cannot be listed and a reached limit get one too. */
export interface SourceResult {
  path: string;
  sourceId: string;
  /** Absent with `computeHashes: false`, and when the file was not opened. */
  sourceHash?: string;
  sourceLengthBytes?: number;
  /** ISO 8601. */
  sourceLastWriteUtc?: string;
  /** Whether the file was read to its end. */
  parsed: boolean;
  /**
   * `skipped`: no handler reads it, or it is a link that was not followed. `failed`: it should have been read.
   * `unlisted`: not a file, but a folder whose listing is incomplete, because of a fault or a limit.
   */
  status: "parsed" | "skipped" | "failed" | "unlisted";
  /** Present for an archive some of whose entries failed: their paths, as their chunks would have them. */
  failedPaths?: string[];
  /** Pages or slides, where the format has a fixed number. */
  pageCount?: number;
  chunksProduced: number;
  tokenEstimateTotal: number;
  /** Those of its chunks, each once, and the reason if it was not parsed. */
  warnings: Warning[];
}

/** One file of a folder, with its chunks. */
export interface SourceDocument extends SourceResult {
  chunks: Chunk[];
  /** The whole document, with `includeMarkdown`. After a failure, as much as was read. */
  markdown?: string;
}

/** The counts of a folder read. `filesScanned` is `filesParsed` plus `filesSkipped`, once no file is in progress. */
export interface FolderCounts {
  filesScanned: number;
  filesParsed: number;
  /** Every file that was not parsed, whether it had no handler or failed. */
  filesSkipped: number;
  /** Those of the skipped files that failed. */
  filesFailed: number;
  /** The size of the parsed files. */
  bytesRead: number;
  chunksProduced: number;
}

/** A step of a folder read, with the counts so far. */
export interface ProgressEvent extends FolderCounts {
  /** Each file has `fileStarted`, then `fileCompleted` if it was parsed and `fileSkipped` if not. */
  kind: "fileStarted" | "fileCompleted" | "fileSkipped" | "completed";
  /** The file, or the folder for `completed`. */
  path: string;
  /** What became of the file, for `fileCompleted` and `fileSkipped`. */
  result?: SourceResult;
  /** How many files the folder holds, with `countFiles`. Those that `filter` will refuse are included. */
  filesTotal?: number;
}

/** The whole outcome of a folder read. */
export interface FolderResult extends FolderCounts {
  /** One for each file scanned. */
  files: SourceResult[];
  /** With `includeChunks`. */
  chunks?: Chunk[];
  /** Every warning but the reasons of files that no handler reads, which are in `files`. */
  warnings: (Warning & { path: string })[];
}
