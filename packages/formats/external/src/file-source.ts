import { open, readFile, stat } from "node:fs/promises";
import type { Source } from "@citable/core";

const PIECE_BYTES = 64 * 1024;

/** A file on disk as a source that goes by `path`. */
export async function openSource(file: string, path: string): Promise<Source & { close(): Promise<void> }> {
  const { size } = await stat(file);
  const handle = await open(file);
  const read = async (position: number, length: number) => {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
    return buffer.subarray(0, (await handle.read(buffer, 0, buffer.length, position)).bytesRead);
  };
  return {
    path,
    size,
    read,
    bytes: () => readFile(file),
    async *stream() {
      for (let at = 0; at < size; at += PIECE_BYTES) yield await read(at, PIECE_BYTES);
    },
    close: () => handle.close(),
  };
}
