import { crc32, deflateSync } from "node:zlib";
import type { PageBitmap } from "../engine/engine.js";
import { withPalette } from "./palette.js";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** PNG's colour types (ISO/IEC 15948, 11.2.2). */
const [GREY, TRUE_COLOR, INDEXED] = [0, 2, 3];

/** A bitmap as a PNG file, with nothing lost. */
export function pngOf(bitmap: Pick<PageBitmap, "pixels" | "width" | "height" | "channels">): Uint8Array {
  const { pixels, width, channels } = bitmap;
  return fileOf(bitmap, 8, channels === 1 ? GREY : TRUE_COLOR, byteRows(pixels, width * channels));
}

/** A much smaller PNG file of at most 256 colours. A black-and-white page takes half a byte for each pixel. */
export function palettePngOf(bitmap: PageBitmap): Uint8Array {
  const { palette, indexes } = withPalette(bitmap);
  const depth = palette.length <= 16 * 3 ? 4 : 8;
  const rows = depth === 4 ? halfByteRows(indexes, bitmap.width) : byteRows(indexes, bitmap.width);
  return fileOf(bitmap, depth, INDEXED, rows, [section("PLTE", palette)]);
}

/** Each row follows a zero, for "no filter": filters make pages of type larger. */
function byteRows(values: Uint8Array, length: number): Uint8Array {
  const rows = new Uint8Array(values.length + values.length / length);
  for (let from = 0, to = 1; from < values.length; from += length, to += length + 1)
    rows.set(values.subarray(from, from + length), to);
  return rows;
}

function halfByteRows(values: Uint8Array, length: number): Uint8Array {
  const rows = new Uint8Array((values.length / length) * (Math.ceil(length / 2) + 1));
  for (let start = 0, to = 1; start < values.length; start += length, to++) {
    for (let from = start; from < start + length; from += 2)
      rows[to++] = ((values[from] ?? 0) << 4) | (from + 1 < start + length ? (values[from + 1] ?? 0) : 0);
  }
  return rows;
}

function fileOf(
  { width, height }: Pick<PageBitmap, "width" | "height">,
  depth: number,
  type: number,
  rows: Uint8Array,
  more: Buffer[] = [],
): Uint8Array {
  const header = Buffer.concat([uint32(width), uint32(height), Buffer.of(depth, type, 0, 0, 0)]);
  return Buffer.concat([
    SIGNATURE,
    section("IHDR", header),
    ...more,
    section("IDAT", deflateSync(rows)),
    section("IEND", Buffer.of()),
  ]);
}

function section(name: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(name, "latin1"), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
