import { share } from "@citable/core/internal";
import { kindOf } from "../cells.js";
import type { Reading } from "./quoting.js";

/** Delimiters that seldom stand between values unless they delimit them. */
export const COMMON_DELIMITERS = [",", ";", "\t", "|", "\x1f", "\x01"];
/** Delimiters that are more often part of the text, and so must split nearly every row alike. */
export const RARE_DELIMITERS = [":", " ", "^", "~", "#", "=", "¦", "§", "،", "，", "；"];

/** The share of rows with the usual width that makes a reading regular. */
export const REGULAR = 0.9;
/** What a reading is worth beside an equally regular one by a common delimiter. */
const RARE_WEIGHT = 0.7;
const ONE_COLUMN_WEIGHT = 0.55;
/** A first row of another width may be a title, but is more likely a sign of the wrong delimiter. */
const ODD_FIRST_ROW_WEIGHT = 0.75;
/** For commas that are all followed by a space and split the rows unevenly, as in sentences. */
const PROSE_WEIGHT = 0.5;
/** Cells are judged in this many rows, and this many in each. */
const JUDGED = 100;

/** What a cell of text is worth when it holds a sign of having been split by the wrong delimiter. */
const BLEMISHES: readonly (readonly [RegExp, number])[] = [
  [/\S *\t\s*\S/, 0.1],
  [/"[,;|: ]"|^ *"[^"]*$|^[^"]*[^"\d]" *$/, 0.2],
  [/\||::|;(?! )/, 0.3],
  [/,(?! )/, 0.5],
  [/;/, 0.7],
  [/,/, 0.9],
];

/** The share of a reading's rows that have its usual width. */
export function regularity({ records, width }: Reading): number {
  return share(records, ({ cells }) => cells.length === width);
}

/** From 0 to 1, how much a reading looks like a table: rows of one width, and cells that look like values. */
export function scoreOf(reading: Reading, text: string): number {
  const { dialect, records, width } = reading;
  if (dialect.delimiter === "") return ONE_COLUMN_WEIGHT * cleanliness(reading, text);
  const isRare = RARE_DELIMITERS.includes(dialect.delimiter) && !isMatrix(reading);
  if (isRare && (width < 2 || records.length < 2 || regularity(reading) < REGULAR - 1 / records.length))
    return 0;
  const split = share(records, ({ cells }) => cells.length > 1);
  const widest = share(records, ({ cells }) => cells.length > 1 && cells.length === width);
  return (
    ((split + widest) / 2) *
    cleanliness(reading, text) *
    (isRare ? RARE_WEIGHT : 1) *
    (records[0]?.cells.length === width ? 1 : ODD_FIRST_ROW_WEIGHT) *
    (isPunctuation(reading) && regularity(reading) < REGULAR ? PROSE_WEIGHT : 1)
  );
}

/** Whether spaces part rows of numbers. Below a lone name they may be one value each, as telephone numbers are. */
export function isMatrix({ records, dialect }: Reading): boolean {
  const [first = [], second = []] = records.slice(0, 2).map(({ cells }) => cells);
  const isNumber = (cell: string) => kindOf(cell) === "number";
  if (dialect.delimiter !== " " || (first.length < 3 && !first.some(isNumber) && second.every(isNumber)))
    return false;
  const rows = records.length > 3 ? records.slice(2, JUDGED) : records;
  return share(rows, ({ cells }) => cells.length > 1 && cells.slice(0, JUDGED).every(isNumber)) >= REGULAR;
}

/** Whether a space follows every delimiter, and no number stands alone after one. */
export function isPunctuation({ records, dialect }: Reading): boolean {
  if (dialect.delimiter === "\t") return false;
  const later = records.slice(0, JUDGED).flatMap(({ cells }) => cells.slice(1, JUDGED));
  return (
    later.every((cell) => cell.startsWith(" ")) && share(later, (cell) => kindOf(cell) === "number") < 0.2
  );
}

/** The mean worth of the cells. A quoted cell may hold anything. */
export function cleanliness({ records, dialect }: Reading, text: string): number {
  const cells = records.slice(0, JUDGED).flatMap((record) => record.cells.slice(0, JUDGED));
  const { quote } = dialect;
  const isQuoted = (cell: string) =>
    quote !== "" && text.includes(quote + cell.replaceAll(quote, dialect.escape + quote) + quote);
  const worth = (cell: string) => {
    const value = BLEMISHES.find(([pattern]) => pattern.test(cell))?.[1] ?? 1;
    return value === 1 || kindOf(cell) !== "text" || isQuoted(cell) ? 1 : value;
  };
  return cells.reduce((sum, cell) => sum + worth(cell), 0) / Math.max(1, cells.length);
}
