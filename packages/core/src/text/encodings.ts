import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

/** Turns bytes into text piece by piece, holding back a character that a piece cuts. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** Loaded on first need: its tables would double the start-up time of a UTF-8 read. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite");

/** Labels that files use for a narrower encoding than they are written in (WHATWG Encoding, 4.2). */
const WIDER: readonly (readonly [RegExp, string])[] = [
  [/^utf-?8(-sig)?$/, "utf-8"],
  [/^(utf-?16(le)?|ucs-?2|unicode)$/, "utf-16le"],
  [/^((us-)?ascii|ansi|latin-?1|iso[-_]?8859-1|cp-?1252)$/, "windows-1252"],
  [/^iso[-_]?8859-9$/, "windows-1254"],
  [/^iso-8859-8-i$/, "iso-8859-8"],
  [/^(gb2312|gbk)$/, "gb18030"],
  [/^x-sjis$/, "shift_jis"],
];

/** The name under which an encoding is decoded and reported. */
export function canonicalEncoding(label: string): string {
  const name = label.trim().toLowerCase();
  return WIDER.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

export function isKnownEncoding(label: string): boolean {
  const name = canonicalEncoding(label);
  if (name === "utf-8" || name === "iso-2022-jp") return true;
  return !/^(base64|hex|binary)$/.test(name) && iconv().encodingExists(name);
}

/** A decoder that drops a leading byte-order mark. Node's own reads windows-1252 as Latin-1 in version 20. */
export function decoderFor(encoding: string): Decoder {
  if (encoding === "utf-8" || encoding === "iso-2022-jp") {
    const native = new TextDecoder(encoding);
    return { write: (bytes) => native.decode(bytes, { stream: true }), end: () => native.decode() };
  }
  const decoder = iconv().getDecoder(encoding as Iconv.Encoding);
  return {
    write: (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    end: () => decoder.end() ?? "",
  };
}
