import { stat } from "node:fs/promises";
import type {
  Chunk,
  DocumentReader,
  FolderOptions,
  Input,
  Location,
  ReadOptions,
  Warning,
} from "@citable/core";
import { BaseDocumentLoader } from "@langchain/core/document_loaders/base";
import { Document } from "@langchain/core/documents";
import { createReader } from "./create-reader.js";

/** A warning, with the file and the place that it is about. */
export interface LoaderWarning extends Warning {
  source: string;
  citation: string;
}

/** The options of a file or folder read, and the loader's own. */
export interface CitableLoaderOptions extends ReadOptions, FolderOptions {
  /** Default: `createReader()`. */
  reader?: DocumentReader;
  /** Told of every warning, and of each file that a folder read leaves out. Default: `process.emitWarning`. */
  onWarning?: (warning: LoaderWarning) => void;
}

/** Strings, numbers and booleans only, which is all that some vector stores take. What does not apply is absent. */
export type CitableMetadata = Omit<Location, "path" | "headingPath" | "boxes"> &
  Pick<
    Chunk,
    "citation" | "kind" | "sourceId" | "sourceHash" | "contentHash" | "chunkHash" | "tokenEstimate"
  > & {
    /** The chunk's `location.path`. */
    source: string;
    /** Joined with ` > `. */
    headingPath?: string;
    /** As JSON. */
    boxes?: string;
    /** The codes of the chunk's warnings, joined with commas. */
    warnings?: string;
  };

/** Loads a file, a folder, bytes or a stream as LangChain documents, one for each chunk. */
export class CitableLoader extends BaseDocumentLoader {
  readonly #input: Input;
  readonly #reader: DocumentReader;
  readonly #onWarning: (warning: LoaderWarning) => void;
  readonly #options: ReadOptions & FolderOptions;

  constructor(input: Input, { reader, onWarning, ...options }: CitableLoaderOptions = {}) {
    super();
    this.#input = input;
    this.#reader = reader ?? createReader();
    this.#onWarning = onWarning ?? emitWarning;
    this.#options = options;
  }

  /** All the documents. One file that cannot be read throws `ReaderError`; in a folder it is a warning. */
  override async load(): Promise<Document<CitableMetadata>[]> {
    const documents: Document<CitableMetadata>[] = [];
    for await (const document of this.lazyLoad()) documents.push(document);
    return documents;
  }

  /** The same documents as they are read. Leaving the loop closes the files. */
  async *lazyLoad(): AsyncGenerator<Document<CitableMetadata>, void> {
    for await (const chunk of await this.#chunks()) {
      const { id, markdown, citation, location } = chunk;
      for (const warning of chunk.warnings) this.#onWarning({ ...warning, source: location.path, citation });
      if (chunk.kind !== "warning")
        yield new Document({ id, pageContent: markdown, metadata: metadataOf(chunk) });
    }
  }

  async #chunks(): Promise<AsyncIterable<Chunk>> {
    const input = this.#input;
    const isPath = typeof input === "string" || input instanceof URL;
    if (!isPath || !(await isFolder(input))) return this.#reader.read(input, this.#options);
    return this.#reader.readFolder(input, {
      ...this.#options,
      onProgress: (event) => {
        const { path, result } = event;
        // A skipped file has no chunk to carry its reason.
        if (result?.status === "skipped")
          for (const warning of result.warnings)
            this.#onWarning({ ...warning, source: path, citation: path });
        this.#options.onProgress?.(event);
      },
    });
  }
}

/** False for a path that cannot be looked at, so that reading it says why. */
async function isFolder(path: string | URL): Promise<boolean> {
  try {
    return (await stat(String(path).startsWith("file://") ? new URL(path) : path)).isDirectory();
  } catch {
    return false;
  }
}

function metadataOf(chunk: Chunk): CitableMetadata {
  const { citation, kind, sourceId, sourceHash, contentHash, chunkHash, tokenEstimate, warnings } = chunk;
  const { path, headingPath, boxes, ...place } = chunk.location;
  const metadata = {
    source: path,
    citation,
    kind,
    sourceId,
    sourceHash,
    contentHash,
    chunkHash,
    tokenEstimate,
    ...place,
    headingPath: headingPath?.join(" > ") || undefined,
    boxes: boxes && JSON.stringify(boxes),
    warnings: [...new Set(warnings.map(({ code }) => code))].join(",") || undefined,
  };
  return Object.fromEntries(
    Object.entries(metadata).filter(([, value]) => value !== undefined),
  ) as CitableMetadata;
}

function emitWarning({ citation, code, message }: LoaderWarning): void {
  process.emitWarning(`${citation}: ${message}`, { type: "CitableWarning", code });
}
