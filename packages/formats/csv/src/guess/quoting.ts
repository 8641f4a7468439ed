import type { ReadContext } from "@citable/core";
import { share } from "@citable/core/internal";
import { isFilled, usualWidth } from "../cells.js";
import type { CsvRecord, Dialect } from "../dialect.js";
import { parseLeniently } from "../records/lenient.js";
import type { Sample } from "./sample.js";

/** The sample as one dialect reads it, without blank lines. */
export interface Reading {
  dialect: Dialect;
  records: CsvRecord[];
  width: number;
}

/** Single quotes around values in fewer of the rows than this are the values' own. */
const QUOTED_ROWS = 0.25;

/** Reads the sample with a delimiter, and the quote and escape that leave fewest faults. The usual ones win a tie. */
export function readWith(delimiter: string, sample: Sample, options: ReadContext["options"]): Reading {
  // `Ship\'s` shows the escape, unless backslashes serve for something else too, as in paths.
  const escapesQuotesOnly = /\\['"]\p{L}|\p{L}\\' /u.test(sample.text) && !/\\[^'"]/.test(sample.text);
  return dialectsOf(delimiter, sample.text, options)
    .map((dialect) => {
      const records = recordsOf(sample.text, dialect, sample.isWhole);
      // A quote that outlasts the sample must not hide the lines that it covers.
      const shown = records.length > 1 ? records : recordsOf(sample.text, dialect, true);
      const reading = { dialect, records: shown, width: usualWidth(shown) };
      return {
        reading,
        faults: faultsOf(reading) + (escapesQuotesOnly && dialect.escape !== "\\" ? 1 / shown.length : 0),
      };
    })
    .reduce((best, next) => (next.faults < best.faults ? next : best)).reading;
}

function recordsOf(text: string, dialect: Dialect, isLast: boolean): CsvRecord[] {
  const { records } = parseLeniently(text, 1, dialect, isLast);
  return records.filter(({ cells }) => cells.length > 1 || cells.some(isFilled));
}

function dialectsOf(delimiter: string, text: string, options: ReadContext["options"]): Dialect[] {
  const { csvQuote, csvEscape } = options;
  const opens = (quote: string) =>
    text.startsWith(quote) ||
    ["\n", delimiter || "\n", `${delimiter} `].some((s) => text.includes(s + quote));
  const hasSingle = opens("'");
  const quotes = csvQuote !== undefined ? [csvQuote] : hasSingle ? ['"', "'"] : ['"'];
  return quotes.flatMap((quote) => {
    const hasBackslash = [quote, "'", delimiter].some((mark) => mark !== "" && text.includes(`\\${mark}`));
    const escapes = csvEscape !== undefined ? [csvEscape] : hasBackslash ? [quote, "\\"] : [quote];
    return escapes.flatMap((mark) =>
      (delimiter === " " ? [false, true] : [false]).map((aligned) => ({
        delimiter,
        quote,
        escape: mark,
        aligned,
      })),
    );
  });
}

function faultsOf({ dialect, records, width }: Reading): number {
  const rowsWith = (pattern: RegExp) =>
    share(records, ({ cells }) => cells.some((cell) => pattern.test(cell)));
  const singleQuoted = dialect.quote === "'" ? 0 : rowsWith(/^ *'.*' *$/s);
  return (
    share(records, ({ cells }) => cells.length !== width) +
    share(records, ({ fault }) => fault !== undefined) +
    (dialect.quote === '"' ? 0 : rowsWith(/^ *".*" *$/s)) +
    (singleQuoted < QUOTED_ROWS ? 0 : singleQuoted) +
    (dialect.delimiter === " " ? rowsWith(/^$/) / 2 : 0)
  );
}
