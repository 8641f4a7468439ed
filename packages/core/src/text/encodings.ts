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
  [/^((cs)?iso[-_]?2022[-_]?jp([-_]?([123]|2004|ext|ms))?|cp-?5022[012])$/, "iso-2022-jp"],
  [/^((cs)?iso[-_]?2022[-_]?kr|cp-?50225)$/, "iso-2022-kr"],
  [/^(cs)?iso[-_]?2022[-_]?cn([-_]?ext)?$/, "iso-2022-cn"],
  [/^hz(-gb-?2312)?$/, "hz-gb-2312"],
  [/^(unicode-1-1-)?utf-?7$/, "utf-7"],
];

/** Whether an encoding, by its canonical name, writes all text in bytes of ASCII. */
export function isSevenBit(name: string): boolean {
  return /^(iso-2022-(jp|kr|cn)|hz-gb-2312|utf-7)$/.test(name);
}

/** Whether an encoding, by its canonical name, is a legacy one that keeps ASCII and adds to it. */
export function isCodePage(name: string): boolean {
  return !name.startsWith("utf") && !isSevenBit(name);
}

/** The name under which an encoding is decoded and reported. */
export function canonicalEncoding(label: string): string {
  const name = label.trim().toLowerCase();
  return WIDER.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

export function isKnownEncoding(label: string): boolean {
  const name = canonicalEncoding(label);
  try {
    return FURTHER.test(name) || isSevenBit(name) || Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

/** A decoder that drops a leading byte-order mark. Node's own reads windows-1252 as Latin-1 in version 20. */
export async function decoderFor(encoding: string): Promise<Decoder> {
  if (encoding.startsWith("iso-2022")) return new (await import("./iso-2022.js")).Iso2022Decoder(encoding);
  if (encoding === "hz-gb-2312") return new (await import("./iso-2022.js")).HzDecoder();
  const decoder = encoding === "utf-8" ? undefined : (await import("./iconv.js")).iconvDecoder(encoding);
  if (decoder) return decoder;
  const native = new TextDecoder(encoding);
  return { write: (bytes) => native.decode(bytes, { stream: true }), end: () => native.decode() };
}
