import { decodeSymbols } from "@citable/core/internal";
import type { DrawnText } from "./drawn-text.js";

/** Record types (MS-EMF 2.1.1). */
const MOVE_TO = 27;
const SELECT_OBJECT = 37;
const DELETE_OBJECT = 40;
const COMMENT = 70;
const CREATE_FONT = 82;
const TEXT_OUT = 84;
const SMALL_TEXT_OUT = 108;
/** The string holds a font's glyph numbers, which mean nothing without the font. */
const GLYPH_INDEX = 0x10;
/** Each character has a vertical advance after its horizontal one. */
const PAIRED_ADVANCES = 0x2000;
const NO_RECTANGLE = 0x100;
const SMALL_CHARACTERS = 0x200;
/** The EMF+ records that draw text, DrawString and DrawDriverString (MS-EMFPLUS 2.1.1.1). */
const PLUS_TEXT = new Set([0x401c, 0x4036]);
const PLUS_HEADER_BYTES = 12;

export function isEmf(bytes: Buffer): boolean {
  return bytes.toString("latin1", 40, 44) === " EMF";
}

interface Font {
  face?: string;
  size: number;
}

type Point = Pick<DrawnText, "x" | "y">;

/** The strings of an Enhanced Metafile. Throws `RangeError` at a record that is cut short. */
export function* emfText(bytes: Buffer): Iterable<DrawnText> {
  const fonts = new Map<number, Font>();
  let font: Font = { size: 0 };
  let pen = { x: 0, y: 0 };
  let [hasText, hasPlusText] = [false, false];
  for (let at = 0, size = 0; at + 8 <= bytes.length; at += size) {
    const type = bytes.readUInt32LE(at);
    size = bytes.readUInt32LE(at + 4);
    if (size < 8) break;
    hasText ||= type === TEXT_OUT || type === SMALL_TEXT_OUT;
    hasPlusText ||= type === COMMENT && drawsPlusText(bytes.subarray(at, at + size));
    if (type === MOVE_TO) pen = { x: bytes.readInt32LE(at + 8), y: bytes.readInt32LE(at + 12) };
    else if (type === SELECT_OBJECT) font = fonts.get(bytes.readUInt32LE(at + 8)) ?? font;
    else if (type === DELETE_OBJECT) fonts.delete(bytes.readUInt32LE(at + 8));
    else if (type === CREATE_FONT) {
      const face = bytes.toString("utf16le", at + 40, at + 104).split("\0")[0];
      fonts.set(bytes.readUInt32LE(at + 8), { face, size: Math.abs(bytes.readInt32LE(at + 12)) });
    } else if (type === TEXT_OUT) yield drawn(bytes.subarray(at, at + size), font, pen);
    else if (type === SMALL_TEXT_OUT) yield drawnSmall(bytes.subarray(at, at + size), font);
  }
  // Most drawings with EMF+ records repeat their text in the older records.
  if (hasPlusText && !hasText) yield { text: undefined, x: 0, y: 0, width: 0, size: 0 };
}

/** Whether a comment holds EMF+ records (MS-EMF 2.3.3.2), and one of them draws text. */
function drawsPlusText(comment: Buffer): boolean {
  if (comment.toString("latin1", 12, 16) !== "EMF+") return false;
  for (let at = 16; at + PLUS_HEADER_BYTES <= comment.length; ) {
    if (PLUS_TEXT.has(comment.readUInt16LE(at))) return true;
    at += Math.max(PLUS_HEADER_BYTES, comment.readUInt32LE(at + 4));
  }
  return false;
}

/** MS-EMF 2.3.5.8 and 2.2.5. Text without a position of its own starts at the pen. */
function drawn(record: Buffer, { face, size }: Font, pen: Point): DrawnText {
  const [x, y] = [record.readInt32LE(36), record.readInt32LE(40)];
  const [count, start, options] = [record.readUInt32LE(44), record.readUInt32LE(48), record.readUInt32LE(52)];
  const written = record.toString("utf16le", start, start + count * 2);
  const text = decoded(written, options, face);
  // Bounds, where given, are true to the page. The position may be under a transform that changes with each string.
  const [left, top] = [record.readInt32LE(8), record.readInt32LE(12)];
  const [right, bottom] = [record.readInt32LE(16), record.readInt32LE(20)];
  if (right > left) return { text, x: left, y: bottom, width: right - left, size: Math.abs(bottom - top) };
  const advances = record.readUInt32LE(72);
  const step = options & PAIRED_ADVANCES ? 8 : 4;
  let width = 0;
  if (advances > 0 && advances + written.length * step <= record.length) {
    for (let index = 0; index < written.length; index++) width += record.readInt32LE(advances + index * step);
  }
  return { text, width, size, ...(x === 0 && y === 0 ? pen : { x, y }) };
}

/** MS-EMF 2.3.5.37. */
function drawnSmall(record: Buffer, { face, size }: Font): DrawnText {
  const [count, options] = [record.readUInt32LE(16), record.readUInt32LE(20)];
  const start = options & NO_RECTANGLE ? 36 : 52;
  const written =
    options & SMALL_CHARACTERS
      ? record.toString("latin1", start, start + count)
      : record.toString("utf16le", start, start + count * 2);
  const text = decoded(written, options, face);
  return { text, x: record.readInt32LE(8), y: record.readInt32LE(12), width: 0, size };
}

/** A lone glyph is a space or a bullet, and no loss worth a warning. */
function decoded(written: string, options: number, face: string | undefined): string | undefined {
  if (!(options & GLYPH_INDEX)) return decodeSymbols(written, face).text;
  return written.length > 1 ? undefined : "";
}
