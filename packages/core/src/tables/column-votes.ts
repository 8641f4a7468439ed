import { cellText, type GridCell, share } from "./grid.js";
import { isYear, kindOfCell, shapeOf, type ValueKind } from "./value-kinds.js";
import { isColumnName, isSentence, standsForAmount } from "./wording.js";

/** The share of a column's values that must be alike for the column to have a kind. */
export const NEARLY_ALL = 0.8;
/** Column names are seldom longer. */
export const LONGEST_NAME = 80;

/** What one column says about the cell at its top, and how much that weighs for a header. */
export const WEIGHTS = {
  /** Words above figures, dates or ticks. */
  typed: 2,
  /** A year or date above other values. */
  period: 1,
  /** A usual name for a column, or a cell that is in some other way unlike those below. */
  unlike: 1,
  silent: 0,
  /** Words that are written as those below are, such as two names of people or two links. */
  alike: -1,
  /** The same on firmer evidence: two codes of one pattern, or two sentences. */
  patterned: -2,
  /** Words that are also a value further down. */
  repeated: -1,
  /** A figure, date or tick above more of them. */
  value: -2,
} as const;

/** The finding of one column. */
export type Vote = keyof typeof WEIGHTS;

/** Compares a cell with the cells below it. */
export function voteOf(top: GridCell, below: readonly GridCell[]): Vote {
  const kind = kindOfCell(top);
  const values: Value[] = [];
  for (const cell of below) {
    const own = kindOfCell(cell);
    if (own !== "nil") values.push({ kind: own, text: cellText(cell) });
  }
  if (kind === "nil" || values.length === 0) return "silent";
  const text = cellText(top);
  const worded = share(values, (value) => value.kind === "words");
  if (holdsLink(top) && below.every(holdsLink)) return "alike";
  if (kind === "words") {
    if (1 - worded < NEARLY_ALL) return voteOfWords(text, values);
    return standsForAmount(text) ? "alike" : "typed";
  }
  if (kind === "period" && isPeriodOver(text, values)) return "period";
  if (kind === "token") {
    if (values.some((value) => value.kind === "token" && isWord(value.text) === isWord(text))) return "value";
    // `Yes` is a value above `No`, and a name above ticks.
    return worded < 1 ? "typed" : /^\p{L}+$/u.test(text) ? "silent" : "value";
  }
  return worded === 1 && values.length > 1 && !values.some(hasDigit) ? "unlike" : "value";
}

interface Value {
  kind: ValueKind;
  text: string;
}

function isWord(text: string): boolean {
  return /^\p{L}{2,}$/u.test(text);
}

/** One amount in a column may look like a year. In a column of years or dates, the top one is another of them. */
function isPeriodOver(text: string, values: readonly Value[]): boolean {
  const periods = values.filter((value) => value.kind === "period");
  return isYear(text) ? periods.length * 3 < values.length : periods.every((value) => isYear(value.text));
}

function voteOfWords(text: string, values: readonly Value[]): Vote {
  if (values.some((value) => value.text === text)) return "repeated";
  if (isColumnName(text))
    return share(values, (value) => isColumnName(value.text)) < 0.5 ? "unlike" : "silent";
  if (/\d/.test(text)) {
    const shape = shapeOf(text);
    if (values.some((value) => shapeOf(value.text) === shape)) return "patterned";
  } else if (share(values, hasDigit) >= NEARLY_ALL) return "unlike";
  if (isProse(text))
    return share(values, (value) => value.text.length * 2 > text.length) > 0.3 ? "patterned" : "silent";
  if (isFullName(text) && share(values, (value) => isFullName(value.text)) >= NEARLY_ALL) return "alike";
  const isSmall = (value: Value) => /^\p{Ll}/u.test(value.text);
  if (/^\p{Lu}/u.test(text) && values.length > 1 && values.every(isSmall)) return "unlike";
  const words = wordCount(text);
  const isTerse = share(values, (value) => wordCount(value.text) >= words * 2 + 2) >= NEARLY_ALL;
  return isTerse && words <= 2 ? "unlike" : "silent";
}

function holdsLink({ content }: GridCell): boolean {
  return typeof content !== "string" && content.some((span) => span.href !== undefined && !span.script);
}

function hasDigit({ text }: Value): boolean {
  return /\d/.test(text);
}

function isProse(text: string): boolean {
  return text.length > LONGEST_NAME || isSentence(text);
}

/** Two or three words with capitals, as the names of people and firms are. */
function isFullName(text: string): boolean {
  return /^\p{Lu}[\p{Ll}.'’-]+(?: \p{Lu}[\p{L}.'’-]+){1,2}$/u.test(text);
}

function wordCount(text: string): number {
  return text.split(/\s+/, 8).length;
}
