import { isAscii, isUtf8 } from "node:buffer";
import type { Source } from "../handler.js";
import { canonicalEncoding, isCodePage, isKnownEncoding, isSevenBit } from "./encodings.js";
import { iso2022EncodingOf, LONGEST_MARK } from "./iso-2022-marks.js";
import { markedEncodingOf, unicodeEncodingOf, wholeUtf8Length } from "./unicode.js";

const PIECE_BYTES = 2 ** 20;
const SAMPLE_BYTES = 64 * 1024;
/** So few high bytes cost less as U+FFFD than the Japanese or Korean around them would as escape sequences. */
const MOST_STRAY_BYTES = 8;

/** An encoding, and whether anything but statistics speaks for it. */
export interface DetectedEncoding {
  name: string;
  guessed: boolean;
}

/** In order: byte-order mark, the caller's choice, UTF-16 by its zeros, ISO 2022 by its escapes, the file's declaration, UTF-8, a code page. */
export async function detectEncoding(
  source: Source,
  chosen: string | undefined,
  declared: string | undefined,
): Promise<DetectedEncoding> {
  const head = await source.read(0, 4096);
  const known = markedEncodingOf(head) ?? (chosen && canonicalEncoding(chosen)) ?? unicodeEncodingOf(head);
  if (known) return { name: known, guessed: false };

  const { sample, accented, escaped } = await scanUtf8(source);
  if (escaped && (sample ? mayBeIso2022(sample) : !accented)) return { name: escaped, guessed: false };
  // A file saved again as UTF-8 often keeps its old declaration, and valid UTF-8 accents are no accident.
  const label = declared !== undefined && isKnownEncoding(declared) ? canonicalEncoding(declared) : "utf-8";
  const fits = isSevenBit(label) ? !sample && !accented : isCodePage(label) && (sample || !accented);
  if (fits) return { name: label, guessed: false };
  if (!sample || isMostlyUtf8(sample)) return { name: "utf-8", guessed: false };
  const { guessCodePage } = await import("./code-page.js");
  return { name: guessCodePage(sample), guessed: true };
}

/** Whether a code page that was chosen for an archive is not this entry's, because it is valid UTF-8 to its end. */
export async function overridesCodePage(entry: Source, chosen: string): Promise<boolean> {
  return isCodePage(canonicalEncoding(chosen)) && !(await scanUtf8(entry)).sample;
}

interface Scan {
  /** From the first piece that is not UTF-8. */
  sample?: Buffer;
  accented: boolean;
  /** The variant of ISO 2022 whose escape sequences were met. */
  escaped?: string;
}

/** Checks to the end, since the first accent may come late. */
async function scanUtf8(source: Source): Promise<Scan> {
  const scan: Scan = { accented: false };
  for (let at = 0; at < source.size; ) {
    const piece = await source.read(at, PIECE_BYTES + LONGEST_MARK);
    scan.escaped ??= iso2022EncodingOf(piece);
    const isLast = at + piece.length === source.size;
    const whole = isLast ? piece : piece.subarray(0, wholeUtf8Length(piece.subarray(0, PIECE_BYTES)));
    if (!isUtf8(whole)) return { ...scan, sample: linesWithHighBytes(whole) };
    scan.accented ||= !isAscii(whole);
    at += whole.length;
  }
  return scan;
}

/** ISO 2022 has no high bytes, but for the half-width kana of some Japanese programs, or one that strayed in. */
function mayBeIso2022(sample: Buffer): boolean {
  const high = sample.filter((byte) => byte >= 0x80);
  return high.length <= MOST_STRAY_BYTES || high.every((byte) => byte >= 0xa1 && byte <= 0xdf);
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
