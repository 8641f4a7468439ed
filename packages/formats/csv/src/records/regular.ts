import Papa from "papaparse";
import type { Dialect } from "../dialect.js";
import { countNewlines, type Parsed } from "./lenient.js";
import { LONGEST_QUOTED_FIELD } from "./quoted-field.js";

/** Reads well-formed text with papaparse. Gives nothing for text that needs `parseLeniently`. */
export function parseRegular(text: string, firstLine: number, dialect: Dialect): Parsed | undefined {
  if (!suitsPapaparse(text, dialect)) return undefined;
  const { delimiter, quote } = dialect;
  const isQuoted = quote !== "" && text.includes(quote);
  const parser = new Papa.Parser({ delimiter, newline: "\n", quoteChar: quote, fastMode: !isQuoted });
  const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
  if (errors.length > 0) return undefined;

  const spansLines = isQuoted && countNewlines(text) !== data.length;
  let line = firstLine;
  const records = data.map((cells) => {
    const startLine = line;
    if (spansLines) for (const cell of cells) line += countNewlines(cell);
    return { cells, startLine, endLine: line++ };
  });
  return { records, length: meta.cursor };
}

function suitsPapaparse(text: string, dialect: Dialect): boolean {
  const { delimiter, quote } = dialect;
  if (delimiter === "" || dialect.aligned || Papa.BAD_DELIMITERS.includes(delimiter)) return false;
  if (text.length > LONGEST_QUOTED_FIELD) return false;
  if (dialect.escape !== quote && text.includes(dialect.escape)) return false;
  return quote === "" || !hasPaddedQuote(text, dialect);
}

function hasPaddedQuote(text: string, { delimiter, quote }: Dialect): boolean {
  for (let at = text.indexOf(` ${quote}`); at >= 0; at = text.indexOf(` ${quote}`, at + 2)) {
    let start = at;
    while (text[start - 1] === " ") start--;
    if (start === 0 || text[start - 1] === "\n" || text.endsWith(delimiter, start)) return true;
  }
  return false;
}
