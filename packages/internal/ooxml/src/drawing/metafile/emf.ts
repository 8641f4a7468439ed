import { decodeSymbols } from "../text/symbol-fonts.js";
import type { DrawnText } from "./drawn-text.js";

/** Record types (MS-EMF 2.1.1). */
const MOVE_TO = 27;
const SELECT_OBJECT = 37;
const CREATE_FONT = 82;
const TEXT_OUT = 84;
/** The string holds a font's glyph numbers, which mean nothing without the font. */
const GLYPH_INDEX = 0x10;
/** Each character has a vertical advance after its horizontal one. */
const PAIRED_ADVANCES = 0x2000;

export function isEmf(bytes: Buffer): boolean {
  return bytes.toString("latin1", 40, 44) === " EMF";
}

/** The strings of an Enhanced Metafile. Throws `RangeError` at a record that is cut short. */
export function* emfText(bytes: Buffer): Iterable<DrawnText> {
  const faces = new Map<number, string>();
  let face: string | undefined;
  let pen = { x: 0, y: 0 };
  for (let at = 0, size = 0; at + 8 <= bytes.length; at += size) {
    const type = bytes.readUInt32LE(at);
    size = bytes.readUInt32LE(at + 4);
    if (size < 8) return;
    if (type === MOVE_TO) pen = { x: bytes.readInt32LE(at + 8), y: bytes.readInt32LE(at + 12) };
    if (type === SELECT_OBJECT) face = faces.get(bytes.readUInt32LE(at + 8)) ?? face;
    if (type === CREATE_FONT) {
      faces.set(
        bytes.readUInt32LE(at + 8),
        bytes.toString("utf16le", at + 40, at + 104).split("\0")[0] ?? "",
      );
    }
    if (type === TEXT_OUT) yield drawn(bytes.subarray(at, at + size), face, pen);
  }
}

/** MS-EMF 2.3.5.8 and 2.2.5. Text without a position of its own starts at the pen. */
function drawn(record: Buffer, face: string | undefined, pen: { x: number; y: number }): DrawnText {
  const [x, y] = [record.readInt32LE(36), record.readInt32LE(40)];
  const [count, start, options] = [record.readUInt32LE(44), record.readUInt32LE(48), record.readUInt32LE(52)];
  const written = options & GLYPH_INDEX ? "" : record.toString("utf16le", start, start + count * 2);
  const { text } = decodeSymbols(written, face);
  // Bounds, where given, are true to the page. The position may be under a transform that changes with each string.
  const [left, right] = [record.readInt32LE(8), record.readInt32LE(16)];
  if (right > left) return { text, x: left, y: record.readInt32LE(20), width: right - left };
  const advances = record.readUInt32LE(72);
  const step = options & PAIRED_ADVANCES ? 8 : 4;
  let width = 0;
  if (advances > 0 && advances + written.length * step <= record.length) {
    for (let index = 0; index < written.length; index++) width += record.readInt32LE(advances + index * step);
  }
  return { text, width, ...(x === 0 && y === 0 ? pen : { x, y }) };
}
