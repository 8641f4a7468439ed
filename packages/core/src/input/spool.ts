import { randomUUID } from "node:crypto";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { messageOf, ReaderError } from "../errors.js";
import type { Deadline } from "../read/deadline.js";
import type { WebStream } from "./input.js";
import { checkSize, fileSource, memorySource, type OpenSource } from "./source.js";

const MEMORY_BYTES = 32 * 2 ** 20;

/**
 * Reads a stream to its end, since the first chunk already carries the hash of the whole file.
 * Past 32 MB the bytes go to a private temporary file, which has no name once it is open.
 */
export async function spool(
  path: string,
  stream: WebStream | AsyncIterable<unknown>,
  maxBytes: number,
  deadline: Deadline,
): Promise<OpenSource> {
  let borrowed: Borrowed | undefined;
  let overflow: FileHandle | undefined;
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    borrowed = borrow(stream);
    for (let step = await deadline.run(borrowed.next); !step.done; step = await deadline.run(borrowed.next)) {
      const piece = copyOf(step.value);
      size += piece.length;
      checkSize(size, maxBytes);
      pieces.push(piece);
      if (size <= MEMORY_BYTES) continue;
      overflow ??= await openTemporaryFile();
      for (const held of pieces.splice(0)) await overflow.appendFile(held);
    }
    return overflow ? fileSource(path, overflow, size) : memorySource(path, Buffer.concat(pieces));
  } catch (error) {
    await overflow?.close();
    if (error instanceof ReaderError) throw error;
    throw new ReaderError("unreadable", `The stream failed: ${messageOf(error)}`, { cause: error });
  } finally {
    borrowed?.release();
  }
}

interface Borrowed {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  release(): void;
}

/** Reads from the caller's stream without ever closing it. */
function borrow(stream: WebStream | AsyncIterable<unknown>): Borrowed {
  if ("getReader" in stream) {
    const reader = stream.getReader();
    return { next: () => reader.read(), release: () => reader.releaseLock() };
  }
  if (stream instanceof Readable) {
    const iterator = stream.iterator({ destroyOnReturn: false });
    return { next: () => iterator.next(), release: () => void iterator.return?.().catch(() => {}) };
  }
  const iterator = stream[Symbol.asyncIterator]();
  return { next: () => iterator.next(), release: () => {} };
}

/** A copy, because a stream may fill the same buffer again. */
function copyOf(piece: unknown): Buffer {
  if (typeof piece === "string") return Buffer.from(piece);
  if (piece instanceof Uint8Array) return Buffer.from(piece);
  throw new ReaderError("invalid_input", "The stream must give bytes or strings, not objects.");
}

async function openTemporaryFile(): Promise<FileHandle> {
  const file = join(tmpdir(), `citable-${randomUUID()}`);
  const handle = await open(file, "wx+", 0o600);
  await unlink(file);
  return handle;
}
