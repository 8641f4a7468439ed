import type { ReadContext } from "@citable/core";
import { headerHeight, judgeRow, type RowVerdict } from "@citable/core/internal";
import { filledWidth, isFilled, kindOf, looksLikeComment, usualWidth } from "../cells.js";
import type { CsvRecord } from "../dialect.js";
import { blanksBetween, gridOfRecords, usualBlanks } from "./grid.js";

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
  headerRows: number;
  /** The header is known by its wording or its values, and not only by its place. */
  isEvident: boolean;
  /** Its columns, without those that a delimiter at the end of each line leaves empty. */
  width: number;
}

/** Finds the titles and the header among records that are not blank. */
export function guessLayout(
  records: readonly CsvRecord[],
  options: Pick<ReadContext["options"], "csvSkipRows" | "csvHeadersInFirstRow">,
): Layout {
  const { csvSkipRows, csvHeadersInFirstRow } = options;
  let start = csvSkipRows !== undefined || csvHeadersInFirstRow === true ? 0 : tableStart(records);
  const isFound = csvHeadersInFirstRow === undefined;
  while (isFound && start > 0 && stackAt(records, start - 1) > stackAt(records, start)) start--;
  const height = isFound ? stackAt(records, start) : 1;
  let verdict = height > 1 ? "certain" : verdictAt(records, start);
  if (isFound && csvSkipRows === undefined && verdict === "data" && isFirstLabel(records, start - 1)) start--;
  else if (height === 1 && isFirstLabel(records, start)) verdict = "data";
  const headerRows = records.length > 0 && (csvHeadersInFirstRow ?? verdict !== "data") ? height : 0;
  const rows = records.slice(start);
  const filled = Math.max(1, ...rows.map(({ cells }) => filledWidth(cells)));
  return {
    start,
    headerRows,
    isEvident: headerRows > 0 && namesColumns(verdict),
    width: Math.min(filled, rows[headerRows - 1]?.cells.length ?? usualWidth(rows)),
  };
}

/** The rows that a header would take from here. Group labels fill as many fields as the names under them. */
function stackAt(records: readonly CsvRecord[], at: number): number {
  const [first, second] = [records[at], records[at + 1]];
  if (!first || isComment(first) || first.cells.length !== second?.cells.length) return 1;
  const rows = gridOfRecords(records.slice(at, at + COMPARED_ROWS), usualBlanks(records));
  return headerHeight(rows, 0, { cannotMerge: true });
}

/** Whether a record of one value is the first of a table's section labels, and so neither its title nor its header. */
function isFirstLabel(records: readonly CsvRecord[], at: number): boolean {
  const isLabel = (index: number) => {
    const [record, next] = [records[index], records[index + 1]];
    if (!record || !next || isComment(record) || blanksBetween(record, next) > 0) return false;
    return (
      filledWidth(record.cells) === 1 &&
      filledWidth(next.cells) > 1 &&
      record.cells.length === next.cells.length
    );
  };
  return isLabel(at) && records.some((_, index) => index > at + 2 && isLabel(index));
}

function verdictAt(records: readonly CsvRecord[], at: number): RowVerdict {
  const [row, ...below] = gridOfRecords(records.slice(Math.max(0, at), at + 1 + COMPARED_ROWS), 0);
  return row ? judgeRow(row, below) : "data";
}

function namesColumns(verdict: RowVerdict): boolean {
  return verdict === "certain" || verdict === "likely";
}

function tableStart(records: readonly CsvRecord[]): number {
  const plain = records.filter((record) => !isComment(record));
  if (plain.length === 0) return 0;
  const width = usualWidth(plain);
  const firstPlain = records.findIndex((record) => !isComment(record));
  // `#id,name` is a header, and `#tag,12` is data.
  const fits = (at: number) => width > 1 && filledWidth(records[at]?.cells ?? []) === width;
  let start = firstPlain;
  if (fits(start - 1) && verdictAt(records, start) !== "certain") {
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
  if (verdict === "certain" || titles.every((title) => title.cells.length === 1 && isWords(title)))
    return end;
  if (verdict !== "data" && (hasGapAfter(end - 1) || (used > 2 && titles.every(isWords)))) return end;
  // What remains may be a title above a header that names only its first columns.
  return (
    from +
    Math.max(
      0,
      titles.findIndex((title) => title.cells.length > 1 || !isWords(title)),
    )
  );
}
