import type { CsvRecord, Dialect } from "../dialect.js";
import { readQuotedField, unescaped } from "./quoted-field.js";

/** The complete records at the start of a text, and the characters that they take. */
export interface Parsed {
  records: CsvRecord[];
  length: number;
}

/**
 * Reads what papaparse misreads: stray and unclosed quotes, space before a quote, escapes and aligned columns.
 * `text` ends with a newline, and begins on `firstLine`.
 */
export function parseLeniently(text: string, firstLine: number, dialect: Dialect, isLast: boolean): Parsed {
  const records: CsvRecord[] = [];
  const plainEnd = plainFieldEnds(text, dialect);
  let length = 0;
  let record: CsvRecord = { cells: [], startLine: firstLine, endLine: firstLine };
  for (let at = 0; at < text.length; ) {
    const start = afterPadding(text, at, dialect);
    const quoted = text[start] === dialect.quote ? readQuotedField(text, start, dialect, isLast) : undefined;
    if (quoted?.type === "incomplete") break;
    if (quoted?.fault && record.fault !== "unclosed") record.fault = quoted.fault;
    const end = quoted?.type === "closed" ? quoted.end : plainEnd(start);
    if (quoted?.type === "closed") {
      record.cells.push(quoted.value);
      record.endLine += countNewlines(quoted.value);
    } else if (!dialect.aligned || end > start || record.cells.length === 0) {
      record.cells.push(unescaped(text.slice(dialect.aligned ? start : at, end), dialect));
    }
    if (text[end] === "\n") {
      records.push(record);
      record = { cells: [], startLine: record.endLine + 1, endLine: record.endLine + 1 };
      at = length = end + 1;
    } else at = end + dialect.delimiter.length;
  }
  return { records, length };
}

/** The newlines in a text. */
export function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function afterPadding(text: string, from: number, { delimiter, aligned }: Dialect): number {
  let at = from;
  if (aligned || !delimiter.startsWith(" ")) while (text[at] === " ") at++;
  return at;
}

/** Finds the ends of unquoted fields, from left to right, searching each stretch of the text once. */
function plainFieldEnds(text: string, dialect: Dialect): (from: number) => number {
  const { delimiter } = dialect;
  const hasEscape = dialect.escape !== dialect.quote;
  let nextDelimiter = delimiter === "" ? text.length : -1;
  let nextNewline = -1;
  const isEscaped = (at: number, from: number) => {
    let before = at;
    while (before > from && text[before - 1] === dialect.escape) before--;
    return (at - before) % 2 === 1;
  };
  return (from) => {
    if (nextNewline < from) nextNewline = text.indexOf("\n", from);
    while (
      nextDelimiter < from ||
      (hasEscape && nextDelimiter < nextNewline && isEscaped(nextDelimiter, from))
    ) {
      const found = text.indexOf(delimiter, Math.max(from, nextDelimiter + 1));
      nextDelimiter = found < 0 ? text.length : found;
    }
    return Math.min(nextDelimiter, nextNewline);
  };
}
