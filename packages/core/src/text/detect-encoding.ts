import { isAscii, isUtf8 } from "node:buffer";
import type { Source } from "../handler.js";
import { canonicalEncoding, isKnownEncoding } from "./encodings.js";
import { markedEncodingOf, unicodeEncodingOf, wholeUtf8Length } from "./unicode.js";

const PIECE_BYTES = 2 ** 20;
const SAMPLE_BYTES = 64 * 1024;

/** An encoding, and whether anything but statistics speaks for it. */
export interface DetectedEncoding {
  name: string;
  guessed: boolean;
}

/** In order: byte-order mark, the caller's choice, UTF-16 by its zeros, the file's declaration, UTF-8, a code page. */
export async function detectEncoding(
  source: Source,
  chosen: string | undefined,
  declared: string | undefined,
): Promise<DetectedEncoding> {
  const head = await source.read(0, 4096);
  const known = markedEncodingOf(head) ?? (chosen && canonicalEncoding(chosen)) ?? unicodeEncodingOf(head);
  if (known) return { name: known, guessed: false };

  const { sample, accented } = await scanUtf8(source);
  // A file saved again as UTF-8 often keeps its old declaration, and valid UTF-8 accents are no accident.
  const label = declared !== undefined && isKnownEncoding(declared) ? canonicalEncoding(declared) : "utf-8";
  if (!label.startsWith("utf") && (sample || !accented)) return { name: label, guessed: false };
  if (!sample || isMostlyUtf8(sample)) return { name: "utf-8", guessed: false };
  const { guessCodePage } = await import("./code-page.js");
  return { name: guessCodePage(sample), guessed: true };
}

/** Checks to the end, since the first accent may come late. Gives a sample of the first piece that is not UTF-8. */
async function scanUtf8(source: Source): Promise<{ sample?: Buffer; accented: boolean }> {
  let accented = false;
  for (let at = 0; at < source.size; ) {
    const piece = await source.read(at, PIECE_BYTES);
    const whole = at + piece.length === source.size ? piece : piece.subarray(0, wholeUtf8Length(piece));
    if (!isUtf8(whole)) return { sample: linesWithHighBytes(whole), accented };
    accented ||= !isAscii(whole);
    at += whole.length;
  }
  return { accented };
}

/** Lines of ASCII say nothing about the code page, and would drown out those that do. */
function linesWithHighBytes(bytes: Uint8Array): Buffer {
  const lines = Buffer.from(bytes)
    .toString("latin1")
    .split(/[\r\n]+/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  const start = Math.max(0, telling.search(/[\x80-\xff]/) - 200);
  return Buffer.from(telling.slice(start, start + SAMPLE_BYTES), "latin1");
}

/** A damaged or truncated UTF-8 file, which a code page would garble throughout. */
function isMostlyUtf8(sample: Buffer): boolean {
  const text = sample.toString("utf8");
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  const sound = text.match(/[\x80-\ufffc]/g)?.length ?? 0;
  return sound >= broken * 3;
}
