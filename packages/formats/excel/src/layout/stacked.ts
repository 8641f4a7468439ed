import { plainText } from "@citable/core";
import {
  bandEnd,
  differsInKind,
  differsInStyle,
  gapBetween,
  holdsWords,
  isLone,
  opensAsNote,
  SAMPLE_ROWS,
  share,
  standsOut,
  startsNextTable,
} from "@citable/core/internal";
import type { Row } from "../sheet/row.js";
import { definedAt, type Hints, type SheetHeader, sheetHeaderAt } from "./header.js";
import { isSubstantial, type Section, type Table } from "./section.js";

/** A title, a subtitle, a date and a unit. More lines than this are prose or a list. */
const MOST_LEAD_ROWS = 4;
/** A title further than this above a table is not its title. */
const WIDEST_LEAD_GAP = 3;
/** One-cell rows as long as this are sentences, not entries of a list or labels in a form. */
const PROSE_CHARS = 80;
/** A header that only its position marks needs this many rows under it, unless it opens the sheet. */
const ROWS_FOR_PLAIN_HEADER = 2;
/** After a gap, rows go on under the header above when this share of their cells is in its columns. */
const FITTING = 0.75;

/** Divides rows, top to bottom, into tables and lines of text. */
export function stackedSections(rows: readonly Row[], hints: Hints): Section[] {
  const sections: Section[] = [];
  let isFirstTable = true;
  for (let at = 0, row = rows[0]; row; row = rows[at]) {
    const table = !isFirstTable && isNoteApart(rows, at) ? undefined : tableAt(rows, at, hints, isFirstTable);
    if (table) {
      isFirstTable = false;
      at = extend(table, rows, at + table.lead.length + table.header.length + table.rows.length, hints);
      if (table.header.length === 0) {
        adoptFirstLabel(table, sections);
        if (isSubstantial(table)) adoptTitles(table, sections);
      }
    } else at++;
    sections.push(table ?? { type: "line", row });
  }
  return sections;
}

/** A note with a blank row under it belongs to the table above, and does not lead the next. */
function isNoteApart(rows: readonly Row[], at: number): boolean {
  const end = bandEnd(rows, at, MOST_LEAD_ROWS * 2);
  return (
    opensAsNote(plainText(rows[at]?.cells[0]?.content ?? "").trim()) && rows.slice(at, end).every(isLone)
  );
}

/** Where a table has section labels, a line like them that touches it is the first of them. */
function adoptFirstLabel({ rows }: Table, above: Section[]): void {
  const line = above.at(-1);
  const isLabel = (row: Row) => isLone(row) && row.cells.every(standsOut);
  if (line?.type !== "line" || !isLabel(line.row) || isLone(rows[0])) return;
  if (gapBetween(line.row, rows[0]) > 0 || !rows.some(isLabel)) return;
  rows.unshift(line.row);
  above.pop();
}

/** Without a header to mark where a table starts, only bold or shaded lines above it count as its title. */
function adoptTitles(table: Table, above: Section[]): void {
  for (
    let line = above.at(-1);
    line?.type === "line" && table.lead.length < MOST_LEAD_ROWS;
    line = above.at(-1)
  ) {
    const isNear = gapBetween(line.row, table.lead[0] ?? table.rows[0]) <= WIDEST_LEAD_GAP;
    if (!isNear || !line.row.cells.every(standsOut)) return;
    table.lead.unshift(line.row);
    above.pop();
  }
}

/** Adds to a table the rows from `start` that go on with it, and gives the index of the first that does not. */
export function extend(table: Table, rows: readonly Row[], start: number, hints: Hints): number {
  let last = table.rows.at(-1) ?? table.header.at(-1);
  let at = start;
  for (let row = rows[at]; row && goesOn(table, last, rows, at, hints); row = rows[++at]) {
    table.rows.push(row);
    for (const cell of row.cells) table.used.add(cell.column);
    last = row;
  }
  return at;
}

function tableAt(rows: readonly Row[], at: number, hints: Hints, isFirst: boolean): Table | undefined {
  const titled = titledHeaderAt(rows, at, hints);
  if (
    titled &&
    (titled.header.verdict === "certain" || isFirst || hasBody(rows, titled.at + titled.header.height))
  ) {
    return newTable(rows, at, titled.at, titled.header);
  }
  if (isLone(rows[at])) return listAt(rows, at, hints);
  return newTable(rows, at, at, { height: hints.firstRowIsHeader ? 1 : 0 });
}

function hasBody(rows: readonly Row[], at: number): boolean {
  return bandEnd(rows, at, ROWS_FOR_PLAIN_HEADER) - at === ROWS_FOR_PLAIN_HEADER;
}

/** The header at `from`, or under the few one-cell rows that start there. */
function titledHeaderAt(rows: readonly Row[], from: number, hints: Hints) {
  for (let at = from; at <= from + MOST_LEAD_ROWS; at++) {
    if (at > from && gapBetween(rows[at - 1], rows[at]) > WIDEST_LEAD_GAP) break;
    const header = sheetHeaderAt(rows, at, hints);
    if (header && !yieldsToNext(rows, at, header, hints)) return { at, header };
    if (!isLone(rows[at])) break;
  }
  return undefined;
}

/** A few labels above a fuller header are a remark on the table, not its header. */
function yieldsToNext(
  rows: readonly Row[],
  at: number,
  { height, defined }: SheetHeader,
  hints: Hints,
): boolean {
  const [last, next] = [rows[at + height - 1], rows[at + height]];
  if (defined || !last || !next) return false;
  if (definedAt(next, hints.tables)) return true;
  // A header may leave its corner blank, so one cell more proves nothing.
  return (
    next.cells.length > last.cells.length + 1 &&
    sheetHeaderAt(rows, at + height, hints)?.verdict === "certain"
  );
}

/** Whether a row is bold words throughout, as a header is and a row of totals is not. */
export function isBoldLabels(row: Row): boolean {
  return row.cells.every((cell) => cell.style.bold && cell.kind === "text");
}

/** Tables may follow one another with no blank row, when the second has a bold header over numbers. */
function interruptsTable(table: Table, last: Row, rows: readonly Row[], at: number, hints: Hints): boolean {
  const row = rows[at];
  if (!row || table.rows.length === 0) return false;
  if (isLone(row) && definedAt(rows[at + 1], hints.tables)) return true;
  if (!isBoldLabels(row) || isBoldLabels(last)) return false;
  const found = titledHeaderAt(rows, at, hints);
  const header = found && rows[found.at + found.header.height - 1];
  if (!found || !header || !isBoldLabels(header)) return false;
  const start = found.at + found.header.height;
  return differsInKind(header, rows.slice(start, bandEnd(rows, start, MOST_LEAD_ROWS)));
}

function newTable(
  rows: readonly Row[],
  from: number,
  at: number,
  { height, defined }: Omit<SheetHeader, "verdict">,
): Table {
  const own = rows.slice(at, at + Math.max(1, height));
  return {
    type: "table",
    lead: rows.slice(from, at),
    header: height > 0 ? own : [],
    rows: height > 0 ? [] : own,
    used: new Set(own.flatMap(({ cells }) => cells.map((cell) => cell.column))),
    defined,
  };
}

/** A table of one column: short entries, one under another. */
function listAt(rows: readonly Row[], at: number, hints: Hints): Table | undefined {
  const band = rows.slice(at, bandEnd(rows, at, MOST_LEAD_ROWS * 2));
  const [first, ...body] = band;
  const cell = first?.cells[0];
  if (!first || !cell || body.length < ROWS_FOR_PLAIN_HEADER) return undefined;
  if (band.some((row) => !isLone(row) || row.cells[0]?.column !== cell.column || isProse(row)))
    return undefined;
  const marked = differsInKind(first, body) || differsInStyle(first, body);
  if (!marked && band.length <= MOST_LEAD_ROWS && band.length < rows.length) return undefined;
  const headed = hints.firstRowIsHeader || (holdsWords(cell) && (marked || at === 0));
  return newTable(rows, at, at, { height: headed ? 1 : 0 });
}

function isProse(row: Row): boolean {
  return isLone(row) && plainText(row.cells[0]?.content ?? "").length > PROSE_CHARS;
}

function goesOn(
  table: Table,
  last: Row | undefined,
  rows: readonly Row[],
  at: number,
  hints: Hints,
): boolean {
  const row = rows[at];
  if (!row || !last) return false;
  const { defined } = table;
  if (defined && row.number <= defined.bottom) return true;
  if (definedAt(row, hints.tables)) return false;
  const gap = gapBetween(last, row);
  const endsDefined = defined !== undefined && last.number <= defined.bottom;
  if (gap > 0 && defined) return false;
  if (gap > 0 || endsDefined) return resumes(table, last, rows, at, hints);
  if (table.header.length > 0 && table.used.size > 1) return !interruptsTable(table, last, rows, at, hints);
  return !interruptsLooseRows(table, last, rows, at, hints);
}

/** Rows without a header end where a real table starts, with no blank row needed, and at a paragraph. */
function interruptsLooseRows(
  table: Table,
  last: Row,
  rows: readonly Row[],
  at: number,
  hints: Hints,
): boolean {
  const row = rows[at];
  if (!row) return true;
  if (isProse(row) && table.header.length === 0) return true;
  const mayStartTable = isLone(row) ? !isLone(rows[at + 1]) : row.cells.length > last.cells.length;
  // A header closes a preamble, so a long run of rows is not searched for one.
  const isPreamble = table.rows.length <= MOST_LEAD_ROWS * 5;
  if (!isPreamble || !(mayStartTable || isBoldLabels(row))) return false;
  const found = titledHeaderAt(rows, at, hints);
  if (!found) return false;
  const isWider = (rows[found.at]?.cells.length ?? 0) > table.used.size;
  return found.header.verdict === "certain" || (isWider && hasBody(rows, found.at + found.header.height));
}

/** Whether the rows after a gap belong to the table above it. */
function resumes(table: Table, last: Row, rows: readonly Row[], at: number, hints: Hints): boolean {
  const ahead = rows.slice(at, at + MOST_LEAD_ROWS + 1);
  const row = ahead.find((candidate) => !isLone(candidate));
  const first = ahead[0];
  if (!first || isProse(first)) return false;
  const awaitsBody = table.rows.length === 0 && table.header.length > 0;
  const found = titledHeaderAt(rows, at, hints);
  if (found?.header.defined) return false;
  if (found && !(awaitsBody && found.header.verdict !== "certain")) {
    const above = {
      header: table.header,
      rows: table.rows.length > 0 ? table.rows.slice(-SAMPLE_ROWS) : [last],
    };
    if (startsNextTable(above, rows, found.at, found.header, found.at > at)) return false;
  }
  if (!row) {
    const isData = table.used.size === 1 ? gapBetween(last, first) === 1 : first.cells[0]?.kind !== "text";
    return (awaitsBody || isData) && fit(table, first) === 1;
  }
  const needed = table.header.length === 0 ? 1 : FITTING;
  return fit(table, row) >= (awaitsBody ? 0.5 : needed);
}

function fit(table: Table, row: Row): number {
  return share(row.cells, (cell) => table.used.has(cell.column));
}
