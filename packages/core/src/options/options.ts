import type { Stats } from "node:fs";
import type { ProgressEvent } from "../folder/results.js";
import type { Chunking, ResolvedChunking } from "./chunking.js";

/** Options that one format reads and the others ignore. */
interface FormatOptions {
  /** Word footnotes and endnotes. Default true. */
  includeWordFootnotes?: boolean;
  /** Word comments, beside their passage. Default false. */
  includeWordComments?: boolean;
  /** Text that Word hides, flagged in `location.hidden`. Default true. */
  includeWordHidden?: boolean;
  /** Speaker notes. Default true. */
  includePowerPointNotes?: boolean;
  /** Review comments on slides. Default false. */
  includePowerPointComments?: boolean;
  /** Hidden slides and shapes, flagged in `location.hidden`. Default true. */
  includePowerPointHidden?: boolean;
  /** Whether a table's first row is its header. Unset: find the header. */
  excelHeadersInFirstRow?: boolean;
  /** Most rows of a sheet in one chunk; `maxTableRows` applies too. Default 200. */
  excelChunkRows?: number;
  /** Read this sheet only. */
  excelSheetName?: string;
  /** Read these cells only: a range such as `A1:F40`, a defined name or a table's name. */
  excelA1Range?: string;
  /** Hidden sheets, rows and columns, flagged. Default true. */
  includeExcelHidden?: boolean;
  /** Cell comments. Default true. */
  includeExcelComments?: boolean;
  /** Start a chunk at each Markdown heading. Default true. */
  markdownChunkByHeadings?: boolean;
  /** Read these PDF pages only, such as `1-3,7,10-`. */
  pdfPages?: string;
  /** Navigation, page headers and footers, and the like, in HTML and EPUB. Default false. */
  includeHtmlBoilerplate?: boolean;
  /** What separates the fields of a CSV file. Unset: find it. */
  csvDelimiter?: string;
  /** What encloses its fields, or `""` for nothing. Unset: find it. */
  csvQuote?: string;
  /** What escapes a quote inside a quoted field. Unset: find it. */
  csvEscape?: string;
  /** Whether its first row, after `csvSkipRows`, is its header. Unset: find the header. */
  csvHeadersInFirstRow?: boolean;
  /** How many rows stand above its table. They are read as text. Unset: find them. */
  csvSkipRows?: number;
}

/** A page on which slow work is starting. */
export interface PageProgress {
  path: string;
  page: number;
  pageCount: number;
}

/** Options for reading one file. */
export interface ReadOptions extends FormatOptions {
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
  /** Opens encrypted PDFs. */
  password?: string;
  /** The encoding of text files without a byte-order mark. Default: detect it. */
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
  /** Pass over dot-folders, `node_modules`, `~$` lock files and `._` resource forks. Default true. */
  skipHidden?: boolean;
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

export const DEFAULTS = {
  oversize: "keep" as "keep" | "split",
  maxChars: 2000,
  maxTableRows: 200,
  computeHashes: true,
  maxArchiveEntries: 200_000,
  maxArchiveDepth: 8,
  namespace: "",
  includeImageBytes: false,
  includeWordFootnotes: true,
  includeWordComments: false,
  includeWordHidden: true,
  includePowerPointNotes: true,
  includePowerPointComments: false,
  includePowerPointHidden: true,
  excelChunkRows: 200,
  includeExcelHidden: true,
  includeExcelComments: true,
  markdownChunkByHeadings: true,
  includeHtmlBoilerplate: false,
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
  Omit<ReadOptions & FolderOptions, "chunking"> & typeof DEFAULTS & { chunking: ResolvedChunking }
>;
