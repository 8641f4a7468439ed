import { fileURLToPath } from "node:url";
import { types } from "node:util";
import { ReaderError } from "../errors.js";
import type { ResolvedOptions } from "../options/options.js";
import { citedName, citedPath } from "./cited-path.js";

/** A web stream of bytes, typed by what the reader uses so that Node's and the DOM's both fit. */
export interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; releaseLock(): void };
}

/** A Blob or File, typed by what the reader uses. */
export interface BlobLike {
  readonly size: number;
  readonly name?: string;
  stream(): WebStream;
}

/** A path, a file URL, bytes, a Blob, or a Node or web stream. */
export type Input =
  string | URL | Uint8Array | ArrayBuffer | BlobLike | WebStream | AsyncIterable<Uint8Array | string>;

/** An input sorted by route, with the path that its chunks will cite. */
export type NamedInput = { path: string } & (
  | { route: "file"; file: string }
  | { route: "bytes"; bytes: Uint8Array }
  | { route: "stream"; stream: WebStream | AsyncIterable<unknown> }
);

const UNNAMED = "input";

export function nameInput(input: Input, options: ResolvedOptions): NamedInput {
  const { name, root } = options;
  const named = (fallback = UNNAMED) => citedName(name ?? fallback, root);
  if (typeof input === "string" || input instanceof URL) {
    const file = filePath(input);
    return { route: "file", file, path: name === undefined ? citedPath(file, root) : named() };
  }
  if (ArrayBuffer.isView(input)) {
    return {
      route: "bytes",
      bytes: new Uint8Array(input.buffer, input.byteOffset, input.byteLength),
      path: named(),
    };
  }
  if (types.isAnyArrayBuffer(input)) return { route: "bytes", bytes: new Uint8Array(input), path: named() };
  if (typeof input === "object" && input !== null) {
    if ("getReader" in input || Symbol.asyncIterator in input)
      return { route: "stream", stream: input, path: named() };
    if ("stream" in input && "size" in input) {
      return { route: "stream", stream: input.stream(), path: named(input.name || undefined) };
    }
  }
  throw new ReaderError("invalid_input", "The input must be a path, a file URL, bytes, a Blob or a stream.");
}

/** The file system path of a path or file URL. */
export function filePath(input: string | URL): string {
  if (typeof input !== "string" && !(input instanceof URL)) {
    throw new ReaderError("invalid_input", "The path must be a string or a file URL.");
  }
  const text = String(input);
  if (text.startsWith("file://")) return fileURLToPath(text);
  if (input instanceof URL || /^https?:\/\//i.test(text)) {
    throw new ReaderError(
      "invalid_input",
      "Only file URLs are read. Fetch the document and pass its bytes or body.",
    );
  }
  if (text === "") throw new ReaderError("invalid_input", "The path is empty.");
  return text;
}
