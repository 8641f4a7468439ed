import type { CsvRecord } from "./dialect.js";

/** What a cell looks like. Values are never converted: this only informs the guesses. */
export type CellKind = "empty" | "number" | "date" | "address" | "text";

/** Longer cells are text, which bounds the patterns' work. */
const LONGEST_VALUE = 300;
const CLOCK = String.raw`\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[+-]\d\d:?\d\d))?`;
const DAY = String.raw`\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{4}[-/]\d\d|(?:\d{1,2}[- ])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- ](?:\d{1,2}, )?\d{2,4}`;
const KINDS: readonly (readonly [CellKind, RegExp])[] = [
  ["empty", /^(?:|-+|\?|n\/?a|nan|null|\\N)$/i],
  [
    "number",
    /^[-+−(]?(?:\p{Sc} ?)?-?(?:\d+(?:\.\d*|,\d+)?|\.\d+|\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,3}(?:[.'\u00a0\u202f]\d{3})+(?:[.,]\d+)?)(?:e[-+]?\d+)?(?:\s?[%\p{Sc}])?[-)]?$/iu,
  ],
  ["date", new RegExp(`^(?:(?:${DAY})(?:[T ]${CLOCK})?|${CLOCK})$`, "i")],
  [
    "address",
    /^(?:[a-z]+:\/\/[^\s,;|]+|[\w.+-]+@[\w-]+\.[\w.-]+|[a-z]:\\[^,;|\t]*|(?:[\da-f]{2}:){5}[\da-f]{2})$/i,
  ],
];

/** The kind of value that a cell holds. */
export function kindOf(cell: string): CellKind {
  if (cell.length > LONGEST_VALUE) return "text";
  const value = cell.trim();
  return KINDS.find(([, pattern]) => pattern.test(value))?.[0] ?? "text";
}

/** Whether a cell shows anything. */
export function isFilled(cell: string): boolean {
  return /[^\s\p{Cc}]/u.test(cell);
}

/** The number of cells up to the last that is filled. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && !isFilled(cells[width - 1] ?? "")) width--;
  return width;
}

/** Whether a line or first cell begins as comments do. `#` alone, `#12` and `#ff0000` are names and values. */
export function looksLikeComment(text: string): boolean {
  return /^(?:#(?![\da-fA-F]+\b|N\/A)|\/\/|% )/.test(text);
}

/** Whether a line is a Markdown fence, as is left around a table that was copied from a page or a chat. */
export function isFence(line: string): boolean {
  return /^```\w*\s*$/.test(line);
}

/** The commonest number of cells among the records, and the larger on a tie. */
export function usualWidth(records: readonly CsvRecord[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of records) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 1;
}
