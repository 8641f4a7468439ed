// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2022 is written with them.

/** An escape sequence that names an East Asian set. Terminals write others, such as ESC ( B after a colour. */
const MARK = /\x1b(?:\$(?:[@AB]|[()*+][@-Q])|\(I|\.[AF]\x1bN)/;
/** A piece must overlap the one before by this much for no mark to be missed. */
export const LONGEST_MARK = 5;

/** Whether text holds the escape sequences of ISO 2022. */
export function hasIso2022Mark(text: string): boolean {
  return text.includes("\x1b") && MARK.test(text);
}

/** The variant of ISO 2022 that the first mark in the bytes belongs to, if they have one. */
export function iso2022EncodingOf(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mark = buffer.includes(0x1b) ? MARK.exec(buffer.toString("latin1"))?.[0] : undefined;
  if (mark === undefined) return undefined;
  return mark.endsWith("$)C") ? "iso-2022-kr" : /\$[)*+]/.test(mark) ? "iso-2022-cn" : "iso-2022-jp";
}

/** The bytes, as Latin-1, with a letter for each stretch of double-byte text, whose bytes look like commas and quotes. */
export function withoutIso2022Text(text: string): string {
  return text
    .replace(/\x1b\$[)*+][@-Q]/g, "")
    .replace(/\x1b(?:\$\(?[@-Q]|\(I)[^\x1b\n]*|\x0e[^\x0f\n]*\x0f?/g, "x")
    .replace(/\x1b\([BJ]/g, "");
}
