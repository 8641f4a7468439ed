import type { ReadContext } from "@citable/core";
import { share } from "@citable/core/internal";
import { kindOf } from "../cells.js";
import type { Dialect } from "../dialect.js";
import { type Reading, readWith } from "./quoting.js";
import type { Sample } from "./sample.js";
import {
  COMMON_DELIMITERS,
  cleanliness,
  isMatrix,
  isPunctuation,
  RARE_DELIMITERS,
  REGULAR,
  regularity,
  scoreOf,
} from "./score.js";

/** A dialect, and another delimiter that would explain the file about as well. */
export interface Guess {
  dialect: Dialect;
  rival?: string;
}

/** A reading that scores this share of the best one is its rival. */
const CLOSE = 0.85;
/** What the delimiter that the extension names gains: enough to settle a close call. */
const HINT_WEIGHT = 1.25;
/** This many rows of three or more words each, all of one length, are no accident. */
const TELLING_ROWS = 5;

/** Cells this clean leave no room for a second delimiter: at most some hold a comma and a space. */
const CLEAN = 0.93;
const CLOCK = /(?:^|[ T[])\d\d?:\d\d(?::\d\d)?(?:[ \]Z]|$)/;

/** Finds the dialect. `hint` is the delimiter that the file's extension names. */
export function guessDialect(
  sample: Sample,
  hint: string | undefined,
  options: ReadContext["options"],
): Guess {
  const whole = readWith("", sample, options);
  const splits = candidatesIn(sample.text).map((delimiter) => readWith(delimiter, sample, options));
  const scored = (reading: Reading) => ({
    reading,
    score: scoreOf(reading, sample.text) * (reading.dialect.delimiter === hint ? HINT_WEIGHT : 1),
  });
  const [best = scored(whole), ...others] = [...splits.filter((split) => !cutsValues(split, whole)), whole]
    .map(scored)
    .sort((a, b) => b.score - a.score);
  const { reading } = best;
  const rival =
    others.find((other) => other.score >= best.score * CLOSE && isPlausible(other.reading, reading))
      ?.reading ??
    splits.find((split) => split !== reading && fitsAsWell(split, reading, sample.text)) ??
    (reading.dialect.delimiter === "," && isOneValueEach(whole.records) ? whole : undefined);
  return { dialect: reading.dialect, rival: rival?.dialect.delimiter };
}

function candidatesIn(text: string): string[] {
  return [...COMMON_DELIMITERS, ...RARE_DELIMITERS]
    .filter((mark) => text.includes(mark))
    .map((mark) =>
      "|:".includes(mark) && !text.replaceAll(mark + mark, "").includes(mark) ? mark + mark : mark,
    );
}

function isOneValueEach(records: Reading["records"]): boolean {
  return records.length > 0 && records.every(({ cells }) => kindOf(cells[0] ?? "") !== "text");
}

/** Whether the delimiter only cuts up the values of a single column: decimal commas, times, names or addresses. */
function cutsValues(split: Reading, whole: Reading): boolean {
  const { delimiter } = split.dialect;
  const isRare = RARE_DELIMITERS.includes(delimiter);
  if (isMatrix(split)) return false;
  if (delimiter === ":" && share(whole.records, ({ cells }) => CLOCK.test(cells[0] ?? "")) > 0.5) return true;
  const isHeadedByOne = split.records[0]?.cells.length === 1;
  if (isOneValueEach(whole.records.slice(1)) && (isHeadedByOne || isRare || regularity(split) < REGULAR))
    return true;
  if (isHeadedByOne && (isRare || isPunctuation(split))) return !hasHeaderOverNumbers(split);
  if (delimiter !== " ") return false;
  const hasQuoted = share(split.records, ({ cells }) => cells.some((cell) => cell.includes(" "))) > 0;
  return !hasQuoted && !hasNumbers(split) && (split.width < 3 || split.records.length < TELLING_ROWS);
}

function hasNumbers({ records }: Reading): boolean {
  return share(records.slice(1), ({ cells }) => cells.some((cell) => kindOf(cell) === "number")) >= REGULAR;
}

/** Whether a title is followed by a header and numbers, or by numbers alone. */
function hasHeaderOverNumbers(split: Reading): boolean {
  const [, second, ...rest] = split.records;
  const kinds = new Set(second?.cells.map(kindOf));
  return (
    second?.cells.length === split.width &&
    kinds.size === 1 &&
    hasNumbers({ ...split, records: [second, ...rest] })
  );
}

function isPlausible(other: Reading, chosen: Reading): boolean {
  if (chosen.dialect.delimiter === "\t" && regularity(chosen) >= REGULAR) return false;
  if (other.dialect.delimiter === "") {
    return regularity(chosen) < REGULAR && (chosen.width === 1 || isPunctuation(chosen));
  }
  return (
    COMMON_DELIMITERS.includes(other.dialect.delimiter) ||
    !COMMON_DELIMITERS.includes(chosen.dialect.delimiter)
  );
}

/** Whether another delimiter splits every row alike, and the chosen reading does not account for it. */
function fitsAsWell(other: Reading, chosen: Reading, text: string): boolean {
  const { delimiter } = chosen.dialect;
  if (other.width < 2 || other.records.length < 2 || delimiter === "\t") return false;
  const isCommon = COMMON_DELIMITERS.includes(other.dialect.delimiter);
  if (delimiter !== "") {
    if (regularity(other) < 1) return false;
    if (isCommon) return cleanliness(chosen, text) < CLEAN;
    return other.dialect.delimiter !== " " && isPunctuation(chosen);
  }
  const rows = isCommon ? other.records.slice(1) : other.records;
  return !isOneValueEach(chosen.records.slice(1)) && rows.every(({ cells }) => cells.length === other.width);
}
