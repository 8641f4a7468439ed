import { CM_PER_INCH, damaged, type Header, type Resolution } from "./header.js";

const SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const CHUNK_FRAME_BYTES = 12;

/** The IHDR and pHYs chunks (PNG, sections 11.2.1 and 11.3.4.3). */
export function pngHeader(file: Buffer): Header {
  const chunks = new Map<string, Buffer>();
  for (let at = SIGNATURE_BYTES; at + CHUNK_FRAME_BYTES <= file.length; ) {
    const [length, type] = [file.readUInt32BE(at), file.toString("latin1", at + 4, at + 8)];
    if (type === "IDAT") break;
    if (type === "IHDR" || type === "pHYs") chunks.set(type, file.subarray(at + 8, at + 8 + length));
    at += length + CHUNK_FRAME_BYTES;
  }
  const size = chunks.get("IHDR");
  if (size?.length !== 13) throw damaged("PNG", "it has no whole header");
  const resolution = resolutionOf(chunks.get("pHYs"));
  return { format: "PNG", width: size.readUInt32BE(0), height: size.readUInt32BE(4), resolution };
}

function resolutionOf(chunk: Buffer | undefined): Resolution | undefined {
  if (chunk?.length !== 9) return undefined;
  const perInch = (at: number) => (chunk.readUInt32BE(at) * CM_PER_INCH) / 100;
  return { x: perInch(0), y: perInch(4), isAbsolute: chunk[8] === 1 };
}
