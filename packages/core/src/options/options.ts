import type { Stats } from "node:fs";
import type { ProgressEvent } from "../folder/results.js";
import type { Chunking, ResolvedChunking } from "./chunking.js";
import type { LegacyOptions } from "./legacy.js";

declare global {
  /**
   * The read options that handlers declare, as a handler gets them: one with a default is not optional. A handler's
   * module adds its own. It is global so that one declaration serves both `citable` and `@citable/core`.
   */
  interface CitableReadOptions extends LegacyOptions {}
}

/** A page on which slow work is starting. */
export interface PageProgress {
  path: string;
  page: number;
  pageCount: number;
}

/** Options for reading one file. */
export interface ReadOptions extends Partial<CitableReadOptions> {
  /** Names bytes, a Blob or a stream: gives `location.path` and the extension. */
  name?: string;
  /** How to cut: `structure` (the default), `page`, `fixed`, `sliding`, `recursive` or `semantic`, alone or with settings. */
  chunking?: Chunking;
  /** Longest `markdown` and `text` of a chunk, in UTF-16 units. Default 2000, or none with `maxTokens`. */
  maxChars?: number;
  /** Most tokens in a chunk's `markdown`. Makes the limits hard, as `oversize: "split"` does. */
  maxTokens?: number;
  /** Counts tokens for `maxTokens`. Default: the estimate behind `tokenEstimate`. */
  countTokens?: (text: string) => number;
  /** What becomes of a code block, Markdown paragraph or row over the limit. Default `keep`: whole, with a warning. */
  oversize?: "keep" | "split";
  /** Most table rows in one chunk. Rows are never dropped. Default 200. */
  maxTableRows?: number;
  /** Whether chunks have `sourceHash`, `contentHash` and `chunkHash`. Default true. */
  computeHashes?: boolean;
  /** Largest file to read. Default: the handler's `defaultMaxInputBytes`. */
  maxInputBytes?: number;
  /** Most bytes that one file may inflate to, nested containers included. Default: 100 times its size, or 256 MiB if that is more. */
  maxInflatedBytes?: number;
  /** Most entries in one file, nested containers included. Default 200,000. */
  maxArchiveEntries?: number;
  /** Most levels of files within files. Default 8. */
  maxArchiveDepth?: number;
  /** Longest time to spend reading one file. Time in the caller's loop body does not count. */
  timeoutMs?: number;
  /** Cancels the read, which then throws with code `aborted`. */
  signal?: AbortSignal;
  /** Called before each page that takes long, as in OCR. */
  onPage?: (progress: PageProgress) => void;
  /** The encoding of text files without a byte-order mark, and of names in a ZIP that declare none. Default: detect it. */
  encoding?: string;
  /** Makes `location.path`, and so every id, relative to this folder. */
  root?: string;
  /** Mixed into `sourceId`, to keep equal paths of different tenants or collections apart. */
  namespace?: string;
  /** Gives image blocks their `bytes` in `readDocument`. Default false. */
  includeImageBytes?: boolean;
}

/** A file that a folder read has found and not opened. */
export interface FoundFile {
  /** As its chunks would cite it. */
  path: string;
  /** Where it is on disk. */
  file: string;
  stats: Stats;
}

/** Options for reading a folder. */
export interface FolderOptions extends Omit<ReadOptions, "name"> {
  /** Read subfolders. Default true. */
  recurse?: boolean;
  /** Stop, with a warning, rather than read more files than this. Files with no handler do not count. */
  maxFiles?: number;
  /** Stop, with a warning, rather than read more bytes than this. */
  maxTotalBytes?: number;
  /** Leave symbolic links alone. Default true. Loops are safe when false. */
  skipSymlinks?: boolean;
  /** Pass over dot-folders, `node_modules`, recycle bins, snapshots, and lock and temporary files. Default true. */
  skipHidden?: boolean;
  /** Pass over what a repository's .gitignore files and .git/info/exclude name, and package lock files. Default false. */
  gitignore?: boolean;
  /** Read each folder in order of name. Default true. */
  deterministicOrder?: boolean;
  /** Read only files with these extensions. */
  extensions?: readonly string[];
  /** Read only files that match one of these globs. One without a slash matches the name at any depth. */
  include?: readonly string[];
  /** Pass over files and folders that match one of these globs. */
  exclude?: readonly string[];
  /** Asked about each file that the options above let through. One that it refuses is passed over, and counts against no limit. */
  filter?: (found: FoundFile) => boolean | Promise<boolean>;
  /** How many threads read files. The output is the same for every value. Default: the cores, up to 8, if the folder is large. */
  concurrency?: number;
  /** Called as each file starts and ends, and once at the end. */
  onProgress?: (event: ProgressEvent) => void;
  /** List the folder before reading it, so that progress events have `filesTotal`. Default false. */
  countFiles?: boolean;
  /** Whether `readFolderDetailed` returns the chunks. Default false. */
  includeChunks?: boolean;
  /** Whether `readFolderDocuments` gives each file's whole `markdown` too. Default false. */
  includeMarkdown?: boolean;
}

/** The defaults of core's own options. */
export const DEFAULTS = {
  oversize: "keep" as "keep" | "split",
  maxChars: 2000,
  maxTableRows: 200,
  computeHashes: true,
  maxArchiveEntries: 200_000,
  maxArchiveDepth: 8,
  namespace: "",
  includeImageBytes: false,
  recurse: true,
  skipSymlinks: true,
  skipHidden: true,
  deterministicOrder: true,
  countFiles: false,
  includeChunks: false,
  includeMarkdown: false,
};

/** Options after checking, with every default filled in. */
export type ResolvedOptions = Readonly<
  Omit<ReadOptions & FolderOptions, "chunking"> &
    typeof DEFAULTS &
    CitableReadOptions & { chunking: ResolvedChunking }
>;
