import { decodeSymbols } from "@citable/core/internal";
import type { DrawnText } from "./drawn-text.js";

const PLACEABLE_KEY = "\xd7\xcd\xc6\x9a";
const PLACEABLE_BYTES = 22;
const HEADER_BYTES = 18;
/** Record types (MS-WMF 2.1.1.1). */
const MOVE_TO = 0x214;
const SELECT_OBJECT = 0x12d;
const DELETE_OBJECT = 0x1f0;
const CREATE_FONT = 0x2fb;
const TEXT_OUT = 0x521;
const EXTENDED_TEXT_OUT = 0xa32;
/** Palettes, brushes, pens and regions share one table of objects with fonts. */
const CREATE_OTHER = new Set([0xf7, 0x142, 0x1f9, 0x2fa, 0x2fc, 0x6ff]);
/** Real drawings hold a few objects at a time. This bounds the search for a free slot. */
const MOST_OBJECTS = 1024;
/** With either option, a rectangle precedes the string. */
const OPAQUE_OR_CLIPPED = 0x6;
/** The ANSI, default and symbol character sets. */
const LAST_WESTERN_CHARSET = 2;
/** Windows-1252 from 0x80, where it departs from Latin-1. */
const WINDOWS_1252 = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

interface Font {
  face: string;
  charset: number;
  size: number;
}

/** A string as its record holds it. */
type Written = Omit<DrawnText, "text" | "size"> & { text: string };

export function isWmf(bytes: Buffer): boolean {
  return [PLACEABLE_KEY, "\x01\0\x09\0", "\x02\0\x09\0"].includes(bytes.toString("latin1", 0, 4));
}

/** The strings of a Windows Metafile. Throws `RangeError` at a record that is cut short. */
export function* wmfText(bytes: Buffer): Iterable<DrawnText> {
  const objects: (Font | "other" | undefined)[] = [];
  const create = (object: Font | "other") => {
    const free = objects.indexOf(undefined);
    if (free >= 0) objects[free] = object;
    else if (objects.length < MOST_OBJECTS) objects.push(object);
  };
  let font: Font | undefined;
  let pen = { x: 0, y: 0 };
  const first = HEADER_BYTES + (bytes.toString("latin1", 0, 4) === PLACEABLE_KEY ? PLACEABLE_BYTES : 0);
  for (let at = first, size = 0; at + 6 <= bytes.length; at += size) {
    size = bytes.readUInt32LE(at) * 2;
    if (size < 6) return;
    const type = bytes.readUInt16LE(at + 4);
    const fields = bytes.subarray(at + 6, at + size);
    if (type === MOVE_TO) pen = pointAt(fields, 0);
    else if (type === CREATE_FONT) create(fontOf(fields));
    else if (CREATE_OTHER.has(type)) create("other");
    else if (type === DELETE_OBJECT)
      objects.fill(undefined, fields.readUInt16LE(0), fields.readUInt16LE(0) + 1);
    else if (type === SELECT_OBJECT) {
      const object = objects[fields.readUInt16LE(0)];
      if (typeof object === "object") font = object;
    } else if (type === TEXT_OUT || type === EXTENDED_TEXT_OUT) {
      const piece = type === TEXT_OUT ? plain(fields) : extended(fields);
      const place = piece.x === 0 && piece.y === 0 && pen;
      yield { ...piece, ...place, text: decoded(piece.text, font), size: font?.size ?? 0 };
    }
  }
}

function fontOf(fields: Buffer): Font {
  const face = fields.toString("latin1", 18, 50).split("\0")[0] ?? "";
  return { face, charset: fields.readUInt8(13), size: Math.abs(fields.readInt16LE(0)) };
}

/** MS-WMF 2.3.3.20. */
function plain(fields: Buffer): Written {
  const count = fields.readUInt16LE(0);
  return {
    text: fields.toString("latin1", 2, 2 + count),
    width: 0,
    ...pointAt(fields, 2 + count + (count % 2)),
  };
}

/** MS-WMF 2.3.3.5. */
function extended(fields: Buffer): Written {
  const count = fields.readUInt16LE(4);
  const start = fields.readUInt16LE(6) & OPAQUE_OR_CLIPPED ? 16 : 8;
  const advances = fields.subarray(start + count + (count % 2));
  let width = 0;
  if (advances.length >= count * 2)
    for (let at = 0; at < count * 2; at += 2) width += advances.readInt16LE(at);
  return { text: fields.toString("latin1", start, start + count), width, ...pointAt(fields, 0) };
}

function pointAt(fields: Buffer, at: number): { x: number; y: number } {
  return { y: fields.readInt16LE(at), x: fields.readInt16LE(at + 2) };
}

/** Text in another code page stays part of the picture, rather than come out as the wrong letters. */
function decoded(written: string, font: Font | undefined): string | undefined {
  if (font && font.charset > LAST_WESTERN_CHARSET && /[\x80-\xff]/.test(written)) return undefined;
  return decodeSymbols(written, font?.face).text.replace(/[\x80-\x9f]/g, (byte) =>
    WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80),
  );
}
