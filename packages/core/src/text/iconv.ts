// Imported only when needed: iconv-lite would add a tenth to the start-up time of a UTF-8 read.
import iconv from "iconv-lite";
import type { Decoder } from "./encodings.js";

/** Undefined for an encoding that iconv-lite does not have. */
export function iconvDecoder(encoding: string): Decoder | undefined {
  if (!iconv.encodingExists(encoding)) return undefined;
  const decoder = iconv.getDecoder(encoding);
  return {
    write: (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    end: () => decoder.end() ?? "",
  };
}
