import type { CsvRecord, Dialect } from "../dialect.js";

/** A quote that is still open after this many characters is taken for a mistake, so that memory stays flat. */
export const LONGEST_QUOTED_FIELD = 4 * 2 ** 20;
/** How far a field is followed past a quote that is not escaped. The bound keeps damaged lines linear. */
const LONGEST_MENDED_TAIL = 4096;

/** What became of an opening quote. `end` is the delimiter or line end after the field. */
export type QuotedField =
  | { type: "closed"; value: string; end: number; fault?: "stray" }
  | { type: "literal"; fault: CsvRecord["fault"] }
  | { type: "incomplete" };

/** Reads the field whose quote is at `open`. `text` ends with a newline, and `isLast` says that none follows it. */
export function readQuotedField(text: string, open: number, dialect: Dialect, isLast: boolean): QuotedField {
  const { quote, delimiter } = dialect;
  let limit = open + LONGEST_QUOTED_FIELD;
  let strays = 0;
  let firstStray = -1;
  let fallback: QuotedField | undefined;
  const closed = (at: number, end: number): QuotedField => ({
    type: "closed",
    value: unescaped(text.slice(open + 1, at), dialect, true),
    end,
    fault: strays > 0 ? "stray" : undefined,
  });

  for (let at = open + 1; at < limit; at++) {
    const char = text[at];
    if (char === undefined && !isLast) return { type: "incomplete" };
    if (char === undefined || (char === "\n" && strays % 2 === 1)) break;
    if (char !== quote) {
      if (char === dialect.escape && text[at + 1] !== "\n") at++;
      continue;
    }
    // In `"a "b""`, the last two quotes close the inner quotation and the field.
    if (text[at + 1] === quote && (strays % 2 === 0 || fieldEnd(text, at + 2, dialect) < 0)) {
      at++;
      continue;
    }
    const end = fieldEnd(text, at + 1, dialect);
    if (end >= 0 && strays % 2 === 0) return closed(at, end);
    if (end >= 0 && (firstStray < 0 || !text.slice(open, firstStray).includes("\n")))
      fallback ??= closed(at, end);
    if (end < 0 && opensField(text, at, delimiter)) break;
    if (strays++ === 0) [firstStray, limit] = [at, at + LONGEST_MENDED_TAIL];
  }
  // `"Best" offer` is ordinary text, and nothing is in doubt unless its quotation would have been cut apart.
  const quotation = text.slice(open, Math.max(open, firstStray));
  const isWhole = firstStray >= 0 && !quotation.includes("\n") && !quotation.includes(delimiter || "\n");
  return fallback ?? { type: "literal", fault: isWhole ? "stray" : "unclosed" };
}

/** The text without the escapes before quotes, delimiters and escapes. Others stay, as in `C:\temp`. */
export function unescaped(text: string, dialect: Dialect, isQuoted = false): string {
  const { quote, delimiter, escape: mark } = dialect;
  if (mark === quote || !text.includes(mark)) return isQuoted ? text.replaceAll(quote + quote, quote) : text;
  const escapable = new Set([mark, quote, delimiter, '"', "'"]);
  let value = "";
  for (let at = 0; at < text.length; at++) {
    const [char, next] = [text[at], text[at + 1]];
    const isDoubled = isQuoted && char === quote && next === quote;
    if (isDoubled || (char === mark && next !== undefined && escapable.has(next))) at++;
    value += text[at];
  }
  return value;
}

/** Where the field ends if only padding follows `from`, or -1. */
function fieldEnd(text: string, from: number, { delimiter }: Dialect): number {
  for (let at = from; ; at++) {
    if (text[at] === "\n" || (delimiter !== "" && text.startsWith(delimiter, at))) return at;
    if (text[at] !== " " && text[at] !== "\t") return -1;
  }
}

function opensField(text: string, at: number, delimiter: string): boolean {
  return text[at - 1] === "\n" || (delimiter !== "" && text.endsWith(delimiter, at));
}
