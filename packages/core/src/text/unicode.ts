import { isUtf8 } from "node:buffer";

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The encoding that a byte-order mark names. */
export function markedEncodingOf(head: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, at) => head[at] === byte))?.[0];
}

/** The marked encoding, or UTF-16 where ASCII characters leave their zero bytes all on one side. */
export function unicodeEncodingOf(head: Uint8Array): string | undefined {
  return (
    markedEncodingOf(head) ?? (isUtf16(head, 1) ? "utf-16le" : isUtf16(head, 0) ? "utf-16be" : undefined)
  );
}

function isUtf16(head: Uint8Array, high: 0 | 1): boolean {
  let ascii = 0;
  let wrongSide = 0;
  let alphabetic = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    const upper = head[at + high] ?? 0;
    const lower = head[at + 1 - high] ?? 0;
    if (upper === 0 && (lower < 9 || (lower > 13 && lower < 27))) return false;
    if (upper === 0) ascii++;
    else if (lower === 0) wrongSide++;
    else if (upper < 9) alphabetic++;
  }
  if (ascii < 2 || wrongSide >= ascii) return false;
  // Chinese and Japanese hold little ASCII, but their UTF-16 is not valid UTF-8, as text with stray NULs is.
  return ascii + alphabetic > head.length / 3 || (ascii > head.length / 100 && !isUtf8Prefix(head));
}

/** The length of the bytes without a last character that may be incomplete. */
export function wholeUtf8Length(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - back;
  }
  return bytes.length;
}

/** Whether the bytes could be the start of a UTF-8 file. */
export function isUtf8Prefix(bytes: Uint8Array): boolean {
  return isUtf8(bytes.subarray(0, wholeUtf8Length(bytes)));
}
