import { pipeline, Readable } from "node:stream";
import { constants, createInflateRaw, inflateRawSync } from "node:zlib";
import type { Source } from "@citable/core";
import { inflateDeflate64 } from "./deflate64.js";

const PIECE_BYTES = 64 * 1024;
/** Up to this size one synchronous call is several times cheaper than a stream. */
const SMALL_ENTRY_BYTES = 4 * 2 ** 20;
/** Each step of a stream is a trip to another thread. */
const STREAM_STEP_BYTES = 4 * PIECE_BYTES;

/** The bytes of a stretch of the source, piece by piece. */
export async function* storedPieces(
  source: Source,
  start: number,
  length: number,
): AsyncIterable<Uint8Array> {
  for (let at = 0; at < length; at += PIECE_BYTES) {
    yield await source.read(start + at, Math.min(PIECE_BYTES, length - at));
  }
}

/** Inflates a stretch of the source. `declaredSize` picks the method and is not trusted. */
export async function* inflatedPieces(
  source: Source,
  start: number,
  length: number,
  declaredSize: number,
): AsyncIterable<Uint8Array> {
  if (length === 0) return;
  if (Math.max(length, declaredSize) <= SMALL_ENTRY_BYTES) {
    const whole = inflateIfSound(await source.read(start, length), declaredSize);
    if (whole) {
      for (const piece of inPieces(whole)) yield piece;
      return;
    }
  }
  const stored = Readable.from(storedPieces(source, start, length), { objectMode: false });
  // Errors reach the caller through the iteration, so the callback has nothing to do.
  const inflated = pipeline(stored, createInflateRaw({ chunkSize: STREAM_STEP_BYTES }), () => {});
  for await (const bytes of inflated) for (const piece of inPieces(bytes)) yield piece;
}

/** Inflates a stretch of the source that is in Deflate64, which Windows uses for large files. */
export async function* deflate64Pieces(
  source: Source,
  start: number,
  length: number,
): AsyncIterable<Uint8Array> {
  if (length === 0) return;
  for await (const bytes of inflateDeflate64(storedPieces(source, start, length)))
    for (const piece of inPieces(bytes)) yield piece;
}

function inPieces(bytes: Uint8Array): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) pieces.push(bytes.subarray(at, at + PIECE_BYTES));
  return pieces;
}

/** Undefined when the entry is damaged or larger than declared: the stream then saves what it can. */
function inflateIfSound(deflated: Uint8Array, declaredSize: number): Buffer | undefined {
  try {
    // With room to spare, zlib fills one buffer and copies nothing.
    const chunkSize = declaredSize + constants.Z_MIN_CHUNK;
    return inflateRawSync(deflated, { chunkSize, maxOutputLength: chunkSize });
  } catch {
    return undefined;
  }
}
