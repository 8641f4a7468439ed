import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { type Input, ReaderError } from "@citable/core";

/** A PDF's header may follow this much junk, less its own length. */
const HEAD_BYTES = 1032;

/** A path, bytes or a stream of bytes. */
export type ViewInput = string | Uint8Array | AsyncIterable<Uint8Array>;

/** An input for the reader, whose bytes can be had again afterwards if they are a PDF's. */
export interface Rereadable {
  input: Input;
  pdfBytes(): Promise<Uint8Array | undefined>;
}

/** A file is read twice. Streams and named pipes cannot be, so a PDF that comes through one is kept as it passes. */
export async function rereadable(input: ViewInput): Promise<Rereadable> {
  if (typeof input === "string") return atPath(input);
  if (input instanceof Uint8Array)
    return { input, pdfBytes: async () => (startsPdf(input) ? input : undefined) };
  if (input?.[Symbol.asyncIterator]) return keeping(input);
  throw new ReaderError("invalid_input", "The input of a view must be a path, a Uint8Array or a stream.");
}

async function atPath(given: string): Promise<Rereadable> {
  const path = given.startsWith("file://") ? fileURLToPath(given) : given;
  if ((await stat(path).catch(() => undefined))?.isFIFO()) return keeping(createReadStream(path));
  const head = () => buffer(createReadStream(path, { end: HEAD_BYTES }));
  return { input: given, pdfBytes: async () => (startsPdf(await head()) ? readFile(path) : undefined) };
}

function keeping(stream: AsyncIterable<Uint8Array>): Rereadable {
  const kept: Uint8Array[] = [];
  async function* input() {
    let [size, isWanted] = [0, true];
    for await (const piece of stream) {
      if (isWanted) kept.push(piece);
      if (size < HEAD_BYTES && size + piece.length >= HEAD_BYTES) isWanted = startsPdf(Buffer.concat(kept));
      size += piece.length;
      yield piece;
    }
  }
  const pdfBytes = async () => {
    const bytes = Buffer.concat(kept.splice(0));
    return startsPdf(bytes) ? bytes : undefined;
  };
  return { input: input(), pdfBytes };
}

/** An archive whose first entry is a stored PDF has the header early too. */
function startsPdf(bytes: Uint8Array): boolean {
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString("latin1");
  return head.includes("%PDF") && !head.startsWith("PK\x03\x04");
}
