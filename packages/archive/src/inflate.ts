import { pipeline, Readable } from "node:stream";
import { createInflateRaw, inflateRawSync } from "node:zlib";
import type { Source } from "@citable/core";

const PIECE_BYTES = 64 * 1024;
/** Up to this size one synchronous call is several times cheaper than a stream. */
const SMALL_ENTRY_BYTES = 1024 * 1024;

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
    const whole = inflateIfSound(await source.read(start, length));
    if (whole) {
      for (let at = 0; at < whole.length; at += PIECE_BYTES) yield whole.subarray(at, at + PIECE_BYTES);
      return;
    }
  }
  const stored = Readable.from(storedPieces(source, start, length), { objectMode: false });
  // Errors reach the caller through the iteration, so the callback has nothing to do.
  yield* pipeline(stored, createInflateRaw({ chunkSize: PIECE_BYTES }), () => {});
}

/** Undefined when the entry is damaged or larger than declared: the stream then saves what it can. */
function inflateIfSound(deflated: Uint8Array): Buffer | undefined {
  try {
    return inflateRawSync(deflated, { maxOutputLength: SMALL_ENTRY_BYTES });
  } catch {
    return undefined;
  }
}
