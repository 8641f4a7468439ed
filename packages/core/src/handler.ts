import type { Block } from "./blocks.js";
import type { Place } from "./location.js";
import type { ReadOptionDeclarations } from "./options/declaration.js";
import type { ResolvedOptions } from "./options/options.js";
import type { Warning } from "./warnings.js";

/** The bytes of one file, the same whichever way they came. Core opens and closes it. */
export interface Source {
  /** The path that chunks will cite. It is a name, and may not exist on disk. */
  readonly path: string;
  readonly size: number;
  /** Up to `length` bytes from `position`. Do not write to the result. */
  read(position: number, length: number): Promise<Uint8Array>;
  /** The whole file from its start, piece by piece. May be called more than once. */
  stream(): AsyncIterable<Uint8Array>;
  /** The whole file in memory, for parsers that need it. Do not write to the result. */
  bytes(): Promise<Uint8Array>;
}

/** What a document says about itself. Dates are ISO 8601 text. */
export interface Metadata {
  title?: string;
  author?: string;
  subject?: string;
  description?: string;
  keywords?: string;
  language?: string;
  created?: string;
  modified?: string;
  /** Pages or slides, where the format has a fixed number. */
  pageCount?: number;
  /** The character encoding in which a text file was read. */
  encoding?: string;
  /** Whatever else the file declares, such as its front matter. */
  properties?: Record<string, unknown>;
}

/** What core gives a handler for one read. */
export interface ReadContext {
  /** The caller's options, checked and with defaults filled in. */
  readonly options: ResolvedOptions;
  /** Aborted when the caller cancels, time runs out or the read ends. */
  readonly signal: AbortSignal;
  /** Throws if the read was cancelled or is out of time. Call it in long loops that yield nothing. */
  throwIfAborted(): void;
  /** Warns on the chunk that holds the next block yielded, or on the last chunk if none follows. */
  warn(code: Warning["code"], message: string): void;
  /** Tells the caller's `onPage` that slow work on a page, such as OCR, is starting. */
  reportPage(page: number, pageCount: number): void;
  /** Adds to the document's metadata. Empty and undefined values are ignored. */
  setMetadata(metadata: Metadata): void;
  /**
   * Heads the heading path of the blocks yielded from now on with a title that stands outside the body, as in front
   * matter. It adds no block and no text, and is left out where a heading shows it. An embedded file's is ignored.
   */
  setPathTitle(title: string): void;
  /** Counts what a container unpacks against the limits that nested containers share, and throws past them. */
  countUnpacked(amount: { bytes?: number; entries?: number }): void;
  /** The blocks of a file stored inside this one, from whichever handler reads it, without their places. */
  readEmbedded(bytes: Uint8Array, name: string): AsyncIterable<Block>;
}

/** A file in an archive. Core reads it as a source of its own, with the path `archive.zip::name`. */
export interface InnerFile {
  type: "file";
  /** With forward slashes. */
  name: string;
  /** Its bytes from the start. May be called more than once. */
  stream(): AsyncIterable<Uint8Array>;
}

/** How a handler reports trouble: as warnings, as errors, or as both. */
export type WarningBehavior = "Mixed" | "WarningChunksOnly" | "ExceptionsOnly";

/** Reads one format into blocks. */
export interface Handler {
  /** Unique within a reader. */
  readonly id: string;
  /** The `kind` of its chunks. */
  readonly kind: string;
  /** With the dot, such as `.docx`. Case does not matter. */
  readonly extensions: readonly string[];
  /** Lets detection by content find this handler when the extension is missing or wrong. */
  readonly mediaTypes?: readonly string[];
  readonly displayName?: string;
  readonly description?: string;
  /** The npm package that holds it. */
  readonly package?: string;
  /** Should change whenever the same bytes may give other blocks. */
  readonly version?: string;
  /** The versions of the libraries that decide its blocks, by name. A sync reads its files again when one changes. */
  readonly dependencies?: Readonly<Record<string, string>>;
  /** What its function was called with, as JSON. The manifest records it, so that the same handler can be made again. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The read options that it looks at, beside core's own, by name. Core checks them and fills in their defaults. */
  readonly readOptions?: ReadOptionDeclarations;
  /** The location fields that its chunks can have, beside `path` and those that core derives from blocks. */
  readonly locationFields?: readonly (keyof Place)[];
  /** Enforced by core unless the caller sets `maxInputBytes`. */
  readonly defaultMaxInputBytes?: number;
  /** Default `Mixed`. */
  readonly warningBehavior?: WarningBehavior;
  /** Whether the same bytes always give the same blocks. Default true. */
  readonly deterministicOutput?: boolean;
  /** Yields the file's blocks in reading order. Throws `ReaderError` when the file cannot be read at all. */
  read(source: Source, context: ReadContext): AsyncIterable<Block | InnerFile> | Iterable<Block | InnerFile>;
}
