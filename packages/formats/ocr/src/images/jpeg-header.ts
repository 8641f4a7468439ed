import { CM_PER_INCH, damaged, type Header, type Resolution } from "./header.js";

const APP0 = 0xe0;
/** The markers that start a frame (ITU-T T.81, table B.1). */
const FRAMES = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];

/** The frame's size, and the JFIF segment's resolution. */
export function jpegHeader(file: Buffer): Header {
  let resolution: Resolution | undefined;
  for (let at = 2; at + 4 <= file.length; ) {
    const marker = file.readUInt8(at + 1);
    // Padding may stand between segments.
    if (file[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    const end = at + 2 + file.readUInt16BE(at + 2);
    const body = file.subarray(at + 4, end);
    if (marker === APP0) resolution ??= resolutionOf(body);
    if (FRAMES.includes(marker) && body.length >= 5)
      return { format: "JPEG", width: body.readUInt16BE(3), height: body.readUInt16BE(1), resolution };
    at = end;
  }
  throw damaged("JPEG", "it has no whole header");
}

function resolutionOf(body: Buffer): Resolution | undefined {
  if (body.length < 12 || body.toString("latin1", 0, 5) !== "JFIF\0") return undefined;
  const scale = body[7] === 2 ? CM_PER_INCH : 1;
  return { x: body.readUInt16BE(8) * scale, y: body.readUInt16BE(10) * scale, isAbsolute: body[7] !== 0 };
}
