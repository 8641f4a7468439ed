import type { Source } from "../handler.js";

/** The part of a source that a container's reader needs. */
export type RandomAccess = Pick<Source, "size" | "read">;

/** Up to `length` bytes as a Buffer, without a copy. A negative position means the start. */
export async function readBuffer(source: RandomAccess, position: number, length: number): Promise<Buffer> {
  const bytes = await source.read(Math.max(0, position), length);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
