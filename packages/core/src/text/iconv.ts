// Imported only when needed: iconv-lite would add a tenth to the start-up time of a UTF-8 read.
import iconv from "iconv-lite";
import type { Decoder } from "./encodings.js";

/** Undefined for an encoding that iconv-lite does not have. */
export function iconvDecoder(encoding: string): Decoder | undefined {
  if (!iconv.encodingExists(encoding)) return undefined;
  const decoder = iconv.getDecoder(encoding);
  const piecewise: Decoder = {
    write: (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    end: () => decoder.end() ?? "",
  };
  return encoding === "utf-7" ? withWholeBase64(piecewise) : piecewise;
}

/** A longer run of base64 is passed on unfinished, so that memory stays bounded. */
const MOST_HELD_BYTES = 2 ** 20;

/** iconv-lite loses the characters of a run in UTF-7 if a piece ends just before the run's closing dash. */
function withWholeBase64(decoder: Decoder): Decoder {
  let held = Buffer.alloc(0);
  return {
    write(bytes) {
      const all = Buffer.concat([held, bytes]);
      const whole = all.findLastIndex((byte) => !/[A-Za-z\d+/]/.test(String.fromCharCode(byte))) + 1;
      const end = all.length - whole > MOST_HELD_BYTES ? all.length : whole;
      held = all.subarray(end);
      return decoder.write(all.subarray(0, end));
    },
    end: () => decoder.write(held) + decoder.end(),
  };
}
