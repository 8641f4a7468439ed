import { createHash } from "node:crypto";
import { read as readCallback } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { promisify } from "node:util";
import { fileSystemError, ReaderError } from "../errors.js";
import type { Source } from "../handler.js";

const PIECE_BYTES = 64 * 1024;

/** A source as its owner sees it. */
export interface OpenSource extends Source {
  close(): Promise<void>;
  /** The same bytes for another thread, good until `close`. */
  share(): SharedBytes;
}

/** Bytes to copy, or an open file, whose descriptor all threads share. */
export type SharedBytes = Uint8Array | { fd: number; size: number };

const readFd = promisify(readCallback);

export function sharedSource(path: string, shared: SharedBytes): Source {
  return shared instanceof Uint8Array
    ? memorySource(path, shared)
    : fileSource(path, { fd: shared.fd, close: async () => {} }, shared.size);
}

export function memorySource(path: string, bytes: Uint8Array): OpenSource {
  const read = async (position: number, length: number) => bytes.subarray(position, position + length);
  // Cloning a view would clone all of the buffer under it.
  const share = () => (bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes));
  return { ...sourceOver(path, bytes.length, read), close: async () => {}, share };
}

/** Takes over the handle. */
export function fileSource(path: string, handle: Pick<FileHandle, "fd" | "close">, size: number): OpenSource {
  async function readAt(position: number, length: number): Promise<Uint8Array> {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
    for (let filled = 0; filled < buffer.length; ) {
      const { bytesRead } = await readFd(
        handle.fd,
        buffer,
        filled,
        buffer.length - filled,
        position + filled,
      ).catch((error) => {
        throw fileSystemError(error);
      });
      if (bytesRead === 0)
        throw new ReaderError("unreadable", "The file became shorter while it was being read.");
      filled += bytesRead;
    }
    return buffer;
  }
  // A ZIP file is read in many small steps that lie close together.
  let held: { position: number; bytes: Uint8Array } = { position: 0, bytes: new Uint8Array() };
  async function read(position: number, length: number): Promise<Uint8Array> {
    if (length >= PIECE_BYTES) return readAt(position, length);
    let block = held;
    if (
      position < block.position ||
      Math.min(size, position + length) > block.position + block.bytes.length
    ) {
      block = held = { position, bytes: await readAt(position, PIECE_BYTES) };
    }
    return block.bytes.subarray(position - block.position, position - block.position + length);
  }
  return {
    ...sourceOver(path, size, read),
    close: () => handle.close(),
    share: () => ({ fd: handle.fd, size }),
  };
}

function sourceOver(path: string, size: number, read: Source["read"]): Source {
  return {
    path,
    size,
    read,
    bytes: () => read(0, size),
    async *stream() {
      for (let at = 0; at < size; at += PIECE_BYTES) yield await read(at, PIECE_BYTES);
    },
  };
}

/** SHA-256 of the source's bytes. */
export async function hashSource(source: Source, throwIfAborted: () => void): Promise<string> {
  const step = 16 * PIECE_BYTES;
  const hash = createHash("sha256");
  for (let at = 0; at < source.size; at += step) {
    throwIfAborted();
    hash.update(await source.read(at, step));
  }
  return hash.digest("hex");
}

/** Throws `too_large` past the limit. */
export function checkSize(size: number, limit: number): void {
  if (size <= limit) return;
  throw new ReaderError(
    "too_large",
    `The file is larger than the limit of ${limit} bytes. Raise maxInputBytes to read it.`,
  );
}
