import type { ReadContext } from "@citable/core";
import { filledWidth, isFilled, kindOf, looksLikeComment, usualWidth } from "../cells.js";
import type { CsvRecord } from "../dialect.js";
import { judgeHeader } from "./header.js";

/** The layout is found from this many records that are not blank. */
export const LAYOUT_RECORDS = 300;
/** A row is compared with this many below it. */
const COMPARED_ROWS = 100;
/** More short rows than this, comments aside, are the table's own. */
const MOST_TITLE_ROWS = 40;

/** Where a table begins among a file's first records. */
export interface Layout {
  /** The records before this one are text. */
  start: number;
  /** Two where a row of group labels stands above the names. */
  headerRows: 0 | 1 | 2;
  /** Its columns, without those that a delimiter at the end of each line leaves empty. */
  width: number;
}

/** Finds the titles and the header among records that are not blank. */
export function guessLayout(records: readonly CsvRecord[], options: ReadContext["options"]): Layout {
  const { csvSkipRows, csvHeadersInFirstRow } = options;
  let start = csvSkipRows !== undefined || csvHeadersInFirstRow === true ? 0 : tableStart(records);
  const isFound = csvHeadersInFirstRow === undefined;
  if (isFound && isGroupRow(records, start - 1)) start--;
  const isStacked = isFound && isGroupRow(records, start);
  const hasHeader = records.length > 0 && (csvHeadersInFirstRow ?? verdictAt(records, start) !== "data");
  const headerRows = isStacked ? 2 : hasHeader ? 1 : 0;
  const rows = records.slice(start);
  const filled = Math.max(1, ...rows.map(({ cells }) => filledWidth(cells)));
  return {
    start,
    headerRows,
    width: Math.min(filled, rows[headerRows - 1]?.cells.length ?? usualWidth(rows)),
  };
}

/** Whether a row holds a few labels, spread over a full row of names that has numbers below it. */
function isGroupRow(records: readonly CsvRecord[], at: number): boolean {
  const [groups, names, values] = [at, at + 1, at + 2].map((row) => records[row]?.cells);
  if (!groups || !names || !values || groups.length !== names.length) return false;
  const labels = groups.filter(isFilled);
  return (
    filledWidth(groups) > 1 &&
    labels.length <= Math.ceil(names.length / 2) &&
    !looksLikeComment(groups[0] ?? "") &&
    !groups[0]?.trimEnd().endsWith(":") &&
    records[at + 1]?.startLine === (records[at]?.endLine ?? 0) + 1 &&
    names.slice(1).every((name) => kindOf(name) === "text") &&
    values.some((value) => kindOf(value) === "number") &&
    verdictAt(records, at + 1) === "header"
  );
}

function verdictAt(records: readonly CsvRecord[], at: number) {
  return judgeHeader(records[at]?.cells ?? [], records.slice(at + 1, at + 1 + COMPARED_ROWS));
}

function tableStart(records: readonly CsvRecord[]): number {
  const plain = records.filter((record) => !isComment(record));
  if (plain.length === 0) return 0;
  const width = usualWidth(plain);
  const firstPlain = records.findIndex((record) => !isComment(record));
  // `#id,name` is a header, and `#tag,12` is data.
  const fits = (at: number) => width > 1 && filledWidth(records[at]?.cells ?? []) === width;
  let start = firstPlain;
  if (fits(start - 1) && verdictAt(records, start) !== "header") {
    start--;
    while (verdictAt(records, start) === "data" && fits(start - 1)) start--;
  }
  return width === 1 ? start : afterTitles(records, start, width);
}

function isComment({ cells }: CsvRecord): boolean {
  return looksLikeComment(cells[0] ?? "");
}

function afterTitles(records: readonly CsvRecord[], from: number, width: number): number {
  const used = Math.min(width, Math.max(...records.map(({ cells }) => filledWidth(cells))));
  const hasGapAfter = (at: number) => (records[at + 1]?.startLine ?? 0) > (records[at]?.endLine ?? 0) + 1;
  const isSparse = (at: number) => {
    const cells = records[at]?.cells ?? [];
    const filled = cells.filter(isFilled).length;
    if (filled === 1) return used > 2 || (filledWidth(cells) === 1 && (used > 1 || cells.length === 1));
    const isShort = filledWidth(cells) <= used / 2 || (filled === 2 && cells.length < used);
    return isShort || (cells.length !== width && hasGapAfter(at));
  };
  let end = from;
  while (end < records.length && end - from <= MOST_TITLE_ROWS && isSparse(end)) end++;
  if (end === from || end === records.length || end - from > MOST_TITLE_ROWS) return from;

  const titles = records.slice(from, end);
  const verdict = verdictAt(records, end);
  const isWords = ({ cells }: CsvRecord) => filledWidth(cells) === 1 && kindOf(cells[0] ?? "") === "text";
  if (verdict === "header" || titles.every((title) => title.cells.length === 1 && isWords(title))) return end;
  if (verdict === "unclear" && (hasGapAfter(end - 1) || (used > 2 && titles.every(isWords)))) return end;
  // What remains may be a title above a header that names only its first columns.
  return (
    from +
    Math.max(
      0,
      titles.findIndex((title) => title.cells.length > 1 || !isWords(title)),
    )
  );
}
