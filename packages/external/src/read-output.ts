import { open, readFile } from "node:fs/promises";
import type { Block, Handler, InnerFile, ReadContext, Source } from "@citable/core";

const PIECE_BYTES = 64 * 1024;

/** The blocks of a converted file, with their places, under the original's path. */
export async function* readOutput(
  file: string,
  path: string,
  handler: Handler,
  context: ReadContext,
): AsyncIterable<Block | InnerFile> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const read = async (position: number, length: number) => {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
      return buffer.subarray(0, (await handle.read(buffer, 0, buffer.length, position)).bytesRead);
    };
    const source: Source = {
      path,
      size,
      read,
      bytes: () => readFile(file),
      async *stream() {
        for (let at = 0; at < size; at += PIECE_BYTES) yield await read(at, PIECE_BYTES);
      },
    };
    // The caller's `encoding` is about the original.
    yield* handler.read(source, { ...context, options: { ...context.options, encoding: undefined } });
  } finally {
    await handle.close();
  }
}
