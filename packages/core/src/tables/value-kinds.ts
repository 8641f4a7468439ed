import { isFigure, namesColumn } from "./figure-text.js";
import { cellText, type GridCell } from "./grid.js";

/**
 * What a cell holds. A `period` is a year, a date or a time of day. A `token` is a value that is neither a figure
 * nor words: a tick, yes or no, an address. `nil` stands where a value is missing.
 */
export type ValueKind = "words" | "figure" | "period" | "token" | "nil";

/** Longer cells are words, which bounds the patterns' work. */
const LONGEST_VALUE = 300;
const NIL =
  /^(?:[-–—−.…?_]*|n\.?\/?[am]\.?|n\.?d\.?|nan|nil|none|null|\\N|tb[acd]|poa|unknown|pending|not (?:available|applicable|known)|on (?:request|application)|#(?:N\/A|[A-Z/0]+[!?]))$/i;
const MONTH =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\.?";
const CLOCK = String.raw`\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[+-]\d\d:?\d\d))?`;
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?";
const DAY = String.raw`\d{1,2}[-/.]\d{1,2}[-/.]\d\d(?:\d\d)?|\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?/\d\d?|\d\d?\.\d\d?\.|\d{1,2}[- ]${MONTH}(?:[- ]\d{2,4})?|${MONTH}[- ](?:\d{1,2},? )?\d{1,4}`;
const DATE = new RegExp(`^(?:${WEEKDAY}(?:${DAY})(?:[T ]${CLOCK})?|${CLOCK}(?: ?[-–] ?${CLOCK})?)$`, "i");
const SCIENTIFIC = /^[-+]?\d*\.?\d+e[-+]?\d+$/i;
const TOKEN =
  /^(?:[a-z]+:\/\/\S+|www\.\S+|[\w.+-]+@[\w-]+\.[\w.-]+|[a-z]:\\.*|(?:[\da-f]{2}:){5}[\da-f]{2}|true|false|yes|no|x|[✓✔✗✘✕☐☑☒✅❌●○•]\ufe0f?)$/iu;
/** `£'000`, `($m)`, `%` or `#`: they name a column, although they hold no word. */
const UNIT = /^\(?(?:(?:\p{Sc}|[A-Z]{3})? ?['’]?000['’]?s?|[%#№±Δ\p{Sc}]|\+\/-)\)?$/u;

/** The kind of value that some trimmed text shows. */
export function kindOfText(text: string): ValueKind {
  if (text.length > LONGEST_VALUE) return "words";
  if (NIL.test(text)) return "nil";
  if (!/\d/.test(text)) return TOKEN.test(text) ? "token" : "words";
  if (UNIT.test(text)) return "words";
  if (namesColumn(text) || DATE.test(text)) return "period";
  if (isFigure(text) || SCIENTIFIC.test(text)) return "figure";
  return TOKEN.test(text) ? "token" : "words";
}

/** The kind of value in a cell: by its stored type where that says more than its wording. */
export function kindOfCell(cell: GridCell): ValueKind {
  if (cell.kind === "date") return "period";
  if (cell.kind === "other") return "token";
  if (cell.kind === "number") return isYear(cellText(cell)) ? "period" : "figure";
  return kindOfText(cellText(cell));
}

/** Whether a cell holds words. */
export function holdsWords(cell: GridCell): boolean {
  return kindOfCell(cell) === "words" && /\p{L}/u.test(cellText(cell));
}

/** Whether text is a bare year, which an amount can look like. */
export function isYear(text: string): boolean {
  return /^(?:19|20)\d\d$/.test(text);
}

/** Text with its words and numbers reduced to signs, so that `AB-12` and `CD-345` are alike. */
export function shapeOf(text: string): string {
  return text.replace(/\p{L}+/gu, "a").replace(/\d+/g, "9");
}
