import { LONGEST_NAME, NEARLY_ALL, type Vote, voteOf, WEIGHTS } from "./column-votes.js";
import {
  cellsOf,
  cellsUnder,
  cellText,
  type GridCell,
  type GridRow,
  isLone,
  leftOf,
  share,
  standsOut,
} from "./grid.js";
import { areYears, isScale, readsAsScale } from "./scales.js";
import { holdsWords, isYear, kindOfCell } from "./value-kinds.js";
import { isColumnName } from "./wording.js";

/**
 * Whether a row names the columns below it. `certain`: it cannot be one more row of them. `likely`: its wording or
 * its look says so. `unclear`: words above words, with nothing to choose by.
 */
export type RowVerdict = "certain" | "likely" | "unclear" | "data";

/** Columns past this many add nothing to the verdict. */
const JUDGED_COLUMNS = 100;
/** Looks are compared with this many rows, since the rows further down may belong to another table. */
const STYLE_ROWS = 8;
/** Half the rows of a striped table are shaded, so a header stands out only over clearly fewer. */
const FEW = 0.35;
/** The share of names that must recur as values to make a row data. One of many may do so by chance. */
const REPEATED_NAMES = 0.25;
/** A name with a digit in it, such as `Option 2`, is no longer than this. */
const LONGEST_SERIAL = 20;
/** A header that is set apart may be wordier than a plain one, but it is not a paragraph. */
const LONGEST_MARKED_NAME = 250;

/** Judges a row against those below it. `isMarked` says that the format sets it apart, as a frozen pane does. */
export function judgeRow(row: GridRow, below: readonly GridRow[], isMarked = false): RowVerdict {
  const cells = row.cells.slice(0, JUDGED_COLUMNS);
  if (cells.length === 0 || opensNumbering(row, below) || isLabelAndValue(row)) return "data";
  const body = recordsAmong(below, row);
  const votes = votesOf(cells, body);
  const shareOf = (vote: Vote) => share(votes, (each) => each === vote);
  const hasBlankCorner = body.length > 0 && (cells[0]?.column ?? 0) > leftOf(body);

  if (hasBlankCorner && /^yes,no(?:,n\/?a)?$/i.test(cells.map(cellText).join())) return "certain";
  if (isMarked || differsInStyle(row, below)) {
    if (cells.some((cell) => cellText(cell).length > LONGEST_MARKED_NAME) || shareOf("repeated") >= 0.5) {
      return votes.includes("typed") ? "likely" : "data";
    }
    if (shareOf("value") <= 1 - NEARLY_ALL) return "certain";
    const values = cells.filter((_, at) => votes[at] === "value");
    return readsAsScale(row, values, hasBlankCorner) || sum(votes) > 0 ? "likely" : "data";
  }
  if (shareOf("repeated") >= REPEATED_NAMES || isListOfFields(row, body, votes)) return "data";
  const weight = sum(votes) + Number(hasBlankCorner && !votes.includes("value") && hasRowLabels(body));
  const periods = votes.filter((vote) => vote === "period").length;
  if (weight > 0) {
    const isTyped = votes.includes("typed") || periods > 1;
    return isTyped && shareOf("value") <= 1 - NEARLY_ALL ? "certain" : "likely";
  }
  if (weight < 0 || votes.includes("value")) return "data";
  if (body.length > 0 && share(cells, (cell) => isColumnName(cellText(cell))) === 1) return "likely";
  const isName = (cell: GridCell) => holdsWords(cell) && cellText(cell).length <= LONGEST_NAME;
  return share(cells, isName) > 0.5 ? "unclear" : "data";
}

/** Whether the row is bold, shaded or centred, and those below it are not. */
export function differsInStyle(row: GridRow, below: readonly GridRow[]): boolean {
  const full = below.filter((other) => !isLone(other));
  const body = (full.length > 0 ? full : below).slice(0, STYLE_ROWS);
  return (["bold", "shaded", "centred"] as const).some((mark) => {
    const marked = (cell: GridCell) => cell.style?.[mark] === true;
    if (share(row.cells, marked) < NEARLY_ALL) return false;
    if (share(cellsOf(body), marked) < FEW) return true;
    // Row labels and totals may be marked too, but then the next row is not marked throughout.
    const isWhole = (other: GridRow) => share(other.cells, marked) >= NEARLY_ALL;
    return !isLone(row) && !body.slice(0, 1).some(isWhole) && share(body, isWhole) < FEW;
  });
}

/** Whether words, or a run of periods, stand over columns of other values. */
export function differsInKind(row: GridRow, below: readonly GridRow[]): boolean {
  const votes = votesOf(row.cells.slice(0, JUDGED_COLUMNS), recordsAmong(below, row));
  return votes.includes("typed") || votes.filter((vote) => vote === "period").length > 1;
}

/** The vote of each cell's column. Numbers that run along the row as a scale does count as periods. */
export function votesOf(cells: readonly GridCell[], body: readonly GridRow[]): Vote[] {
  const votes = cells.map((cell) => voteOf(cell, cellsUnder(cell, body)));
  const years = cells.filter((cell, at) => votes[at] === "period" && isYear(cellText(cell)));
  if (!areYears(years.map((cell) => Number(cellText(cell))))) {
    for (const cell of years) votes[cells.indexOf(cell)] = "value";
  }
  // Numbers above words name columns only as a series. One alone is the value of a field.
  const numbers = cells.filter((cell, at) => votes[at] === "unlike" && kindOfCell(cell) !== "words");
  if (numbers.length === 1) votes[cells.indexOf(numbers[0] as GridCell)] = "value";
  const first = cells.findIndex((cell) => kindOfCell(cell) === "figure");
  const scale = cells.slice(first).filter((cell) => kindOfCell(cell) !== "words");
  if (first >= 0 && isScale(scale, body)) for (const cell of scale) votes[cells.indexOf(cell)] = "period";
  return votes;
}

/** Rows with values, without section labels, units and repeats of the header, which say nothing of a column. */
function recordsAmong(below: readonly GridRow[], header: GridRow): readonly GridRow[] {
  const isRepeat = ({ cells }: GridRow) =>
    cells.length === header.cells.length &&
    cells.every((cell, at) => cellText(cell) === cellText(header.cells[at]));
  const full = below.filter((row) => (isLone(header) || !isLone(row)) && !isRepeat(row));
  const valued = full.filter((row) => row.cells.some((cell) => kindOfCell(cell) !== "words"));
  return valued.length * 2 > full.length ? valued : full.length > 0 ? full : below;
}

/** A blank above numbers such as `1.` or `IV.` is no corner: that row has no number. */
function hasRowLabels(body: readonly GridRow[]): boolean {
  const left = leftOf(body);
  return !body.some(
    ({ cells: [cell] }) => cell?.column === left && /^(?:\d+|[IVX]+)\.$/.test(cellText(cell)),
  );
}

function sum(votes: readonly Vote[]): number {
  return votes.reduce((total, vote) => total + WEIGHTS[vote], 0);
}

const ITEM_NUMBER = /^\(?(\d{1,3}(?:\.\d{1,3})*|[a-z])(?:[.)]?$|[.)]\s)/i;

/** Whether the rows below count on from this one, as clause 1.1 or item 2 does from clause 1. */
function opensNumbering(row: GridRow, below: readonly GridRow[]): boolean {
  const [first, second] = row.cells;
  const numberIn = (cell: GridCell | undefined) => ITEM_NUMBER.exec(cellText(cell))?.[1]?.replace(/\.0$/, "");
  const number = numberIn(first);
  if (!first || number === undefined || (second && numberIn(second) !== undefined)) return false;
  if (/^[a-z]$/i.test(cellText(first))) return false;
  const next = numberIn(cellsUnder(first, below)[0]) ?? "";
  const successor = number.replace(/\d+$|^[a-z]$/i, (last) =>
    /\d/.test(last) ? String(Number(last) + 1) : String.fromCharCode(last.charCodeAt(0) + 1),
  );
  return next === successor || next.startsWith(`${number}.`) || (/\d/.test(number) && /^[a-z]$/.test(next));
}

/** Whether the row pairs labels with their values, as `Customer: | Acme` and a box to tick do. */
function isLabelAndValue({ cells: [label, value], cells }: GridRow): boolean {
  if (cells.some((cell) => /^[☐☒☑]\s*\p{L}|_{3}$/u.test(cellText(cell)))) return true;
  return (
    cells.length % 2 === 0 &&
    endsInColon(label) &&
    !endsInColon(value) &&
    !isColumnName(cellText(value)) &&
    cells.length <= 4
  );
}

function endsInColon(cell: GridCell | undefined): boolean {
  return /[:：]$/.test(cellText(cell));
}

/** Whether a plain row opens a list of fields and their values, in which the values are of no one kind. */
function isListOfFields({ cells }: GridRow, body: readonly GridRow[], votes: readonly Vote[]): boolean {
  const [label, value] = cells;
  if (!label || !value) return false;
  if (
    endsInColon(label) &&
    (!endsInColon(value) || body.length <= 1 || cellsUnder(label, body).some(endsInColon))
  )
    return true;
  if (isColumnName(cellText(value))) return false;
  // `Invoice number | INV-2041` stands above a date and an amount, which no one name would cover.
  if (votes.includes("typed"))
    return cells.length === 2 && holdsCode(value) && hasMixedKinds(cellsUnder(value, body));
  if (standsOut(label) && !standsOut(value) && cells.length % 2 === 0 && standsOut(cells.at(-2) ?? label))
    return !votes.includes("period");
  const isField = (cell: GridCell) => isColumnName(cellText(cell));
  const headsFields = (cell: GridCell) => isField(cell) && share(cellsUnder(cell, body), isField) >= 0.5;
  // A form may set two fields side by side.
  if (cells.length > 2)
    return cells.length === 4 && cells.every((cell, at) => (at % 2 ? !isField(cell) : headsFields(cell)));
  if (
    isAbbreviation(label) &&
    share(cellsUnder(label, body), isAbbreviation) >= NEARLY_ALL &&
    /\S \p{Ll}+ \p{Ll}/u.test(cellText(value))
  )
    return true;
  if (votes[1] === "period") return share(cellsUnder(value, body), holdsWords) > 0.5;
  if (/[\d@]/.test(cellText(value)) && cellText(value).length > LONGEST_SERIAL) return true;
  const worded = share(cellsUnder(value, body), holdsWords);
  return (worded > 0 && worded < NEARLY_ALL) || headsFields(label);
}

function holdsCode(cell: GridCell): boolean {
  return /^\S*\d{3}\S*$/.test(cellText(cell));
}

function hasMixedKinds(cells: readonly GridCell[]): boolean {
  const kinds = new Set(cells.filter((cell) => !isYear(cellText(cell))).map(kindOfCell));
  return kinds.has("period") && kinds.has("figure");
}

function isAbbreviation(cell: GridCell): boolean {
  return /^\p{Lu}{2,6}$/u.test(cellText(cell));
}
