/** Shorter runs are keys, hashes and tokens, which someone may look for. */
const SHORTEST_BLOB = 256;
/** Encoders wrap at 64 or 76 characters. Shorter lines are words or codes. */
const SHORTEST_LINE = 60;
const DATA_URI = /data:[\w.+/;=-]{0,100};base64,[A-Za-z\d+/=]+/g;
const STAND_IN = "(binary data)";

/** The text with a stand-in for base64 data, whether that is all of it or a `data:` address within it. */
export function withoutBase64(text: string): string {
  if (text.length >= SHORTEST_BLOB && isBlob(text.trim())) return STAND_IN;
  return text.includes(";base64,") ? text.replace(DATA_URI, STAND_IN) : text;
}

/** The warning for what `withoutBase64` removed. */
export function base64Warning(line: number): { code: "unsupported_content"; message: string } {
  return { code: "unsupported_content", message: `Base64 data on line ${line} was left out.` };
}

/** Hexadecimal, digits and gene sequences use the same alphabet, but not both its cases. */
function isBlob(text: string): boolean {
  if (text.length < SHORTEST_BLOB || /[^A-Za-z\d+/=\s]/.test(text)) return false;
  if (!/[g-z]/.test(text) || !/[G-Z]/.test(text) || !/[\d+/=]/.test(text)) return false;
  return text
    .split(/\s+/)
    .every((line, at, lines) => line.length >= SHORTEST_LINE || at === lines.length - 1);
}
