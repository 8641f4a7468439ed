import {
  gapBetween,
  headerAt,
  isLone,
  isSentence,
  kindOfText,
  opensAsNote,
  SAMPLE_ROWS,
  share,
  startsNextTable,
} from "@citable/core/internal";
import { filledWidth, isFilled } from "../cells.js";
import type { CsvRecord } from "../dialect.js";
import { blanksBetween, gridOfRecords, usualBlanks } from "./grid.js";

/** A title, a subtitle and a unit. */
const MOST_TITLE_ROWS = 3;
/** `TableEnd.isAt` looks at no more records than this. */
export const LOOKAHEAD_RECORDS = MOST_TITLE_ROWS + 2 * SAMPLE_ROWS;
/** The share of a column's values that are numbers, where a word in it may be a new header. */
const NUMERIC = 0.6;
const OPENS_WITH_DIGIT = /^\s*[-+(]?\p{Sc}?\s?[\d.]/u;

/** Watches a table's records for the start of another table. */
export class TableEnd {
  readonly #usualBlanks: number;
  /** A column of numbers, by which nearly all rows show at a glance that they are data. */
  readonly #numeric: number | undefined;
  readonly #recent: CsvRecord[] = [];

  /** `sample` is the table's first rows. */
  constructor(
    private readonly header: readonly CsvRecord[],
    sample: readonly CsvRecord[],
  ) {
    this.#usualBlanks = usualBlanks(sample);
    const rows = sample.filter(({ cells }) => filledWidth(cells) > 1).slice(0, SAMPLE_ROWS / 4);
    const column = rows[0]?.cells.findLastIndex(
      (_, at) => share(rows, ({ cells }) => OPENS_WITH_DIGIT.test(cells[at] ?? "")) >= NUMERIC,
    );
    this.#numeric = column === -1 ? undefined : column;
  }

  /** Whether a blank row stands between the table so far and this record. */
  isApart(record: CsvRecord): boolean {
    return blanksBetween(this.#recent.at(-1) ?? this.header.at(-1), record) > this.#usualBlanks;
  }

  /** A quick test, which nearly all records fail, for whether `isAt` is worth asking. */
  mayBeAt(record: CsvRecord): boolean {
    if (this.#recent.length === 0) return false;
    if (this.isApart(record) || record.cells.length !== this.#recent.at(-1)?.cells.length) return true;
    return this.#numeric !== undefined && !OPENS_WITH_DIGIT.test(record.cells[this.#numeric] ?? "");
  }

  /** Whether the record at `at` is the title or the header of another table. */
  isAt(records: readonly CsvRecord[], at: number): boolean {
    let titles = 0;
    while (titles < MOST_TITLE_ROWS && filledWidth(records[at + titles]?.cells ?? []) === 1) titles++;
    const [first, names] = [records[at], records[at + titles]];
    if (!first || !names) return false;
    const value = this.#numeric === undefined ? "" : (names.cells[this.#numeric] ?? "");
    const isAsWide = names.cells.length === this.#recent.at(-1)?.cells.length;
    if (isAsWide && kindOfText(value.trim()) === "figure") return false;
    const isApart = this.isApart(first);
    if (!isApart && !(names.cells.every(mayBeName) && this.#breaksPattern(names, records[at + titles + 1])))
      return false;

    const known = [...this.header, ...this.#recent.slice(-SAMPLE_ROWS)];
    const grid = gridOfRecords([...known, ...records.slice(at, at + LOOKAHEAD_RECORDS)], this.#usualBlanks);
    const rows = grid.slice(known.length);
    // A note, and any line that touches this table and stands apart from the next, is the end of this one.
    const text = first.cells[0]?.trim() ?? "";
    if (isLone(rows[0]) && gapBetween(rows[0], rows[1]) > 0 && (!isApart || isSentence(text))) return false;
    if (
      isLone(rows[0]) &&
      opensAsNote(text) &&
      (!isApart || isLone(rows[1]) || gapBetween(rows[0], rows[1]) > 0)
    )
      return false;
    const header = headerAt(rows, titles, { cannotMerge: true });
    const above = {
      header: grid.slice(0, this.header.length),
      rows: grid.slice(this.header.length, known.length),
    };
    return header !== undefined && startsNextTable(above, rows, titles, header, titles > 0);
  }

  /** Takes a record that is a row of the table. */
  pass(record: CsvRecord): void {
    if (this.#recent.push(record) > 2 * SAMPLE_ROWS) this.#recent.splice(0, SAMPLE_ROWS);
  }

  /** With no blank row above it, a header shows by a word where numbers were, or by a lasting change of width. */
  #breaksPattern({ cells }: CsvRecord, next: CsvRecord | undefined): boolean {
    // Files that were joined end to end repeat their header, and are still one table.
    if (cells.join() === this.header.at(-1)?.cells.join()) return false;
    const width = (this.header.at(-1) ?? this.#recent[0])?.cells.length;
    if (cells.length !== width && cells.length === next?.cells.length) return true;
    const isNumberAt = (record: CsvRecord | undefined) =>
      record?.cells.some((cell) => OPENS_WITH_DIGIT.test(cell));
    return this.#numeric !== undefined && cells.filter(isFilled).length > 1 && isNumberAt(next) === true;
  }
}

function mayBeName(cell: string): boolean {
  return !isFilled(cell) || kindOfText(cell.trim()) === "words" || /^\s*(?:19|20)\d\d\s*$/.test(cell);
}
