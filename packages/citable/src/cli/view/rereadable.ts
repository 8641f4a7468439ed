import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Input } from "@citable/core";

/** A PDF's header may follow this much junk, less its own length. */
const HEAD_BYTES = 1032;

/** An input for the reader, whose bytes can be had again afterwards if they are a PDF's. */
export interface Rereadable {
  input: Input;
  pdfBytes(): Promise<Uint8Array | undefined>;
}

/** A file is read twice. Stdin and other pipes cannot be, so a PDF that comes through one is kept as it passes. */
export async function rereadable(path: string): Promise<Rereadable> {
  if (path === "-") return keeping(process.stdin);
  if ((await stat(path).catch(() => undefined))?.isFIFO()) return keeping(createReadStream(path));
  const head = () => buffer(createReadStream(path, { end: HEAD_BYTES }));
  return { input: path, pdfBytes: async () => (startsPdf(await head()) ? readFile(path) : undefined) };
}

function keeping(stream: AsyncIterable<Buffer>): Rereadable {
  const kept: Buffer[] = [];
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
function startsPdf(bytes: Buffer): boolean {
  const head = bytes.toString("latin1", 0, HEAD_BYTES);
  return head.includes("%PDF") && !head.startsWith("PK\x03\x04");
}
