const EXCERPT_CHARS = 120;
const CONTEXT_CHARS = 40;

/** Characters that would be unseen, or would reorder the text around them. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Co}\uFEFF\u2028\u2029\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu;

/** The text on one line, with unseen characters written as `\u{0}`. */
const visible = (text: string) =>
  text
    .replace(/[ \t\r\n]+/g, " ")
    .replace(UNSEEN, (character) => `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`);

const isLowSurrogate = (text: string, at: number) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** A visible stretch of at most `length` units, which starts a little before `around`. */
export function excerptOf(text: string, around = 0, length = EXCERPT_CHARS): string {
  let from = Math.max(0, Math.min(around - CONTEXT_CHARS, text.length - length));
  let to = from + length;
  if (from > 0 && isLowSurrogate(text, from)) from++;
  if (isLowSurrogate(text, to)) to--;
  return (from > 0 ? "…" : "") + visible(text.slice(from, to)).trim() + (to < text.length ? "…" : "");
}

/** Long enough for any real path or message, and a bound on the report's size. */
const FIELD_CHARS = 400;

export const clipped = (text: string) => excerptOf(text, 0, FIELD_CHARS);
