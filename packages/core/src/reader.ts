import type { Chunk } from "./chunk.js";
import type { ParsedDocument } from "./document/document.js";
import { readDocument } from "./document/read-document.js";
import { FolderRead } from "./folder/folder-read.js";
import type { FolderResult, SourceDocument } from "./folder/results.js";
import type { Handler } from "./handler.js";
import { filePath, type Input, nameInput } from "./input/input.js";
import { type Capability, type CapabilityFilter, type CapabilityManifest, manifestOf } from "./manifest.js";
import { warnOfIgnored } from "./options/ignored.js";
import type { FolderOptions, ReadOptions } from "./options/options.js";
import { resolveOptions } from "./options/resolve.js";
import { FileRead } from "./read/file-read.js";
import { HandlerTable } from "./registry.js";
import { plainTextHandler } from "./text/plain-text.js";
import { defaultConcurrency, hasDeadline } from "./threads/placement.js";
import { Pool } from "./threads/pool.js";

const FILTERS: (keyof CapabilityFilter)[] = ["includeBuiltIn", "includeCustom"];

/** The handlers that a reader has now. For core's own use. */
export let handlersOf: (reader: DocumentReader) => HandlerTable;

/** Reads files and folders into chunks, with the handlers registered on it. Readers share nothing. */
export class DocumentReader {
  #handlers = new HandlerTable();
  readonly #pools = new WeakMap<HandlerTable, { files: Pool; folders: Pool }>();

  static {
    handlersOf = (reader) => reader.#handlers;
  }

  /** The given handlers must not clash with each other. They may take extensions from the plain text handler. */
  constructor(options: { handlers?: Iterable<Handler> } = {}) {
    warnOfIgnored("new DocumentReader", options, ["handlers"]);
    const { handlers = [] } = options;
    const given = [...handlers];
    given.reduce((table, handler) => table.with(handler, false), this.#handlers);
    for (const handler of [plainTextHandler(), ...given])
      this.registerHandler(handler, { replaceExisting: true });
  }

  /** The chunks of one file. Lazy: leaving the loop releases the file. Throws `ReaderError`. */
  read(input: Input, options?: ReadOptions): AsyncIterable<Chunk> {
    return this.#file(input, options).run({ chunks: true });
  }

  /** One file whole: its metadata, its blocks nested in sections, and its Markdown. */
  async readDocument(input: Input, options?: ReadOptions): Promise<ParsedDocument> {
    return readDocument(this.#file(input, options));
  }

  /** The chunks of a folder. A file that cannot be read gives a chunk of kind `warning`, and the run goes on. */
  readFolder(path: string | URL, options?: FolderOptions): AsyncIterable<Chunk> {
    return this.#folder(path, options).chunks();
  }

  /** A folder file by file, each with its chunks, hashes and warnings. */
  readFolderDocuments(path: string | URL, options?: FolderOptions): AsyncIterable<SourceDocument> {
    return this.#folder(path, options).documents();
  }

  /** Reads a folder to its end, and gives each file's result and the totals. */
  async readFolderDetailed(path: string | URL, options?: FolderOptions): Promise<FolderResult> {
    return this.#folder(path, options).detailed();
  }

  /** Adds a handler. A taken id or extension throws unless replacing, which takes only the clashing extensions. */
  registerHandler(handler: Handler, options: { replaceExisting?: boolean } = {}): void {
    warnOfIgnored("registerHandler", options, ["replaceExisting"], handler?.readOptions);
    const { replaceExisting = false } = options;
    this.#handlers = this.#handlers.with(handler, replaceExisting);
  }

  /** Removes a handler, and says whether there was one with this id. */
  unregisterHandler(id: string): boolean {
    const before = this.#handlers.registrations.length;
    this.#handlers = this.#handlers.without(id);
    return this.#handlers.registrations.length < before;
  }

  /** What each registered handler can do, in order of id. */
  getCapabilities(filter?: CapabilityFilter): Capability[] {
    warnOfIgnored("getCapabilities", filter, FILTERS);
    return manifestOf(this.#handlers, filter).handlers;
  }

  /** The capabilities under their schema's id and version. */
  getCapabilityManifest(filter?: CapabilityFilter): CapabilityManifest {
    warnOfIgnored("getCapabilityManifest", filter, FILTERS);
    return manifestOf(this.#handlers, filter);
  }

  /** The manifest as JSON, the same text for the same handlers. */
  getCapabilityManifestJson(options?: CapabilityFilter & { indented?: boolean }): string {
    warnOfIgnored("getCapabilityManifestJson", options, [...FILTERS, "indented"]);
    return JSON.stringify(manifestOf(this.#handlers, options), undefined, options?.indented ? 2 : undefined);
  }

  #file(input: Input, given: ReadOptions | undefined): FileRead {
    const options = resolveOptions(given, this.#handlers.readOptions);
    const pool = hasDeadline(options) ? this.#poolsNow().files : undefined;
    return new FileRead(nameInput(input, options), this.#handlers, options, pool);
  }

  #folder(path: string | URL, given: FolderOptions | undefined): FolderRead {
    const folder = filePath(path);
    const options = resolveOptions(given, this.#handlers.readOptions);
    return new FolderRead(folder, this.#handlers, options, this.#poolsNow().folders);
  }

  /** A folder read limits its own threads. Single reads share a limit, since a caller may start thousands at once. */
  #poolsNow(): { files: Pool; folders: Pool } {
    const table = this.#handlers;
    const pools = this.#pools.get(table) ?? {
      files: new Pool(table, defaultConcurrency()),
      folders: new Pool(table, Infinity),
    };
    this.#pools.set(table, pools);
    return pools;
  }
}
