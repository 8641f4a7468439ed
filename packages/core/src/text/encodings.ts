/** Turns bytes into text piece by piece, holding back a character that a piece cuts. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** What iconv-lite decodes beyond the labels that browsers know: UTF-32, and DOS, Windows and Mac pages by other names. */
const FURTHER =
  /^(utf-?32([lb]e)?|utf-?16be|(cp|ibm)-?(437|720|737|775|85[025-8]|86[0-69])|cp-?(874|93[26]|949|950|125[0-8])|mac-?roman)$/;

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
  try {
    return FURTHER.test(name) || Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

/** A decoder that drops a leading byte-order mark. Node's own reads windows-1252 as Latin-1 in version 20. */
export async function decoderFor(encoding: string): Promise<Decoder> {
  const decoder = encoding === "utf-8" ? undefined : (await import("./iconv.js")).iconvDecoder(encoding);
  if (decoder) return decoder;
  const native = new TextDecoder(encoding);
  return { write: (bytes) => native.decode(bytes, { stream: true }), end: () => native.decode() };
}
