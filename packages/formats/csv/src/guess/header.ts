import { isFilled, kindOf, shareOf } from "../cells.js";
import type { CsvRecord } from "../dialect.js";

/** The share of a column's values that must be alike for the column to have a kind. */
const ALIKE = 0.8;
/** Column names are seldom longer. */
const LONGEST_NAME = 80;
/** The share of names that must recur as values to count against a header. One of many may do so by chance. */
const REPEATED_NAMES = 0.25;
/** Columns past this many add nothing to the verdict. */
const JUDGED_COLUMNS = 100;

/** `unclear` is a row of words above rows of words. */
export type HeaderVerdict = "header" | "data" | "unclear";

/** Whether a row names the columns below it: each column votes on whether its top cell is like the rest. */
export function judgeHeader(cells: readonly string[], below: readonly CsvRecord[]): HeaderVerdict {
  if (isNumberedAxis(cells, below)) return "header";
  const names = cells.slice(0, JUDGED_COLUMNS).map((cell) => cell.trim());
  let votes = 0;
  let repeated = 0;
  names.forEach((name, column) => {
    const values = below
      .map((row) => row.cells[column]?.trim() ?? "")
      .filter((cell) => kindOf(cell) !== "empty");
    // Files joined end to end repeat their header, which is then no evidence against it.
    const repeats = below.some((row) => row.cells[column]?.trim() === name && !isSameRow(row.cells, cells));
    if (repeats && kindOf(name) === "text") repeated++;
    else votes += voteOf(name, values);
  });
  if (repeated >= names.filter(isFilled).length * REPEATED_NAMES) votes -= repeated;
  if (votes !== 0) return votes > 0 ? "header" : "data";
  const isName = (name: string) => name.length <= LONGEST_NAME && kindOf(name) === "text";
  return shareOf(names.filter(isFilled), isName) > 0.5 ? "unclear" : "data";
}

function voteOf(name: string, values: readonly string[]): number {
  const kind = kindOf(name);
  if (kind === "empty" || values.length === 0) return 0;
  if (kind !== "text") {
    const isPeriod = isYear(name) ? !values.some(isYear) : kind === "date";
    return isPeriod && values.every((value) => kindOf(value) === "number") ? 1 : -1;
  }
  // A word above numbers outweighs a number above numbers, since some names are numbers and few numbers are words.
  if (shareOf(values, (value) => kindOf(value) !== "text") >= ALIKE) return 2;
  if (shareOf(values, (value) => /\d/.test(value)) < ALIKE) return 0;
  if (!/\d/.test(name)) return 1;
  return values.some((value) => shapeOf(value) === shapeOf(name)) ? -1 : 0;
}

/** A label or a blank, then numbers that count up by one, as ages or indexes do, above rows that do not. */
function isNumberedAxis(cells: readonly string[], below: readonly CsvRecord[]): boolean {
  const countsUp = (row: readonly string[]) =>
    row.length > 3 &&
    row.slice(1).every((cell, at) => isFilled(cell) && Number(cell) === Number(row[1]) + at);
  return kindOf(cells[0] ?? "") !== "number" && countsUp(cells) && !below.some((row) => countsUp(row.cells));
}

function isYear(cell: string): boolean {
  return /^(?:19|20)\d\d$/.test(cell);
}

function shapeOf(cell: string): string {
  return cell.replace(/\p{L}+/gu, "a").replace(/\d+/g, "9");
}

function isSameRow(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((cell, at) => cell === b[at]);
}
