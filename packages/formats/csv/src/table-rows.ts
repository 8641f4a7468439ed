import type { Block, Place, TableBlock, TableRow, Warning } from "@citable/core";
import { BOTTOM_ROWS, TableBody } from "@citable/core/internal";
import { filledWidth } from "./cells.js";
import type { CsvRecord } from "./dialect.js";
import type { Layout } from "./guess/layout.js";

/** A batch ends at this many rows or characters. A table that fits one reports its row count. */
const BATCH_ROWS = 2000;
/** Rows that die young cost the garbage collector nothing. */
const LATER_BATCH_ROWS = 200;
const BATCH_CHARS = 2 ** 20;
/** A file with a fault in every row would otherwise give as many warnings. */
const MOST_WARNINGS = 20;

/** How many rows of a file have had each fault. */
export interface Faults {
  unclosed: number;
  wide: number;
}

/** Turns the records of one table into batches of rows. */
export class TableRows {
  readonly #body = new TableBody();
  readonly #header: TableRow[] = [];
  #rows: TableRow[] = [];
  /** The rows of this batch that have a blank row above them. */
  #apart = new Set<TableRow>();
  #chars = 0;
  #continued = false;

  /** `first` is what the table's first block says besides its rows. */
  constructor(
    private readonly layout: Layout,
    private readonly first: Pick<TableBlock, "title" | "cut" | "location">,
    private readonly delimiter: string,
    private readonly faults: Faults,
  ) {}

  /** Takes the next record, from the header's first on. It gives a batch where one is full. */
  add(record: CsvRecord, isApart: boolean): Block[] | undefined {
    const isFull =
      this.#rows.length >= (this.#continued ? LATER_BATCH_ROWS : BATCH_ROWS) || this.#chars >= BATCH_CHARS;
    // Notes are known by the rows above them and labels by those below, so a batch ends between two full rows if it can.
    const waits = isFull && (this.#endsInLabel || (filledWidth(record.cells) <= 2 && this.layout.width > 2));
    const batch =
      isFull && !(waits && this.#rows.length < BATCH_ROWS + BOTTOM_ROWS && this.#chars < 2 * BATCH_CHARS)
        ? this.#batch(false)
        : undefined;
    const row = this.#rowOf(record);
    if (isApart) this.#apart.add(row);
    (this.#header.length < this.layout.headerRows ? this.#header : this.#rows).push(row);
    return batch;
  }

  get #endsInLabel(): boolean {
    return (
      this.layout.width > 1 && (this.#rows.at(-1)?.cells.filter((cell) => cell !== "").length ?? 0) === 1
    );
  }

  /** The last batch, and the notes under it. */
  end(): Block[] {
    return this.#rows.length + this.#header.length > 0 ? this.#batch(true) : [];
  }

  #rowOf(record: CsvRecord): TableRow {
    const { width, headerRows } = this.layout;
    const { startLine, endLine } = record;
    let { cells } = record;
    const isFirst = !this.#continued && this.#rows.length + this.#header.length === 0;
    if (cells.length > width) cells = cells.slice(0, Math.max(width, filledWidth(cells)));
    if (record.cells.length !== width && /^#+ /.test(cells[0] ?? "") && cells.length !== width) {
      cells = [cells.slice(0, filledWidth(cells)).join(this.delimiter)];
    }
    // Core takes the width of a table from its first row.
    while (isFirst && cells.length < width) cells.push("");
    const row: TableRow = { cells, location: { startLine, endLine } };
    if (record.fault === "unclosed") {
      row.warnings = this.#warn(
        "unclosed",
        `A quote on line ${startLine} is never closed, so it was read as text. Set csvQuote or csvEscape if the file quotes in another way.`,
      );
    } else if (headerRows > 0 && cells.length > width) {
      row.warnings = this.#warn(
        "wide",
        `The row on line ${startLine} has ${cells.length} values and the header has ${width}, so some may stand under the wrong name.`,
      );
    }
    for (const cell of cells) this.#chars += cell.length + 1;
    return row;
  }

  #warn(fault: keyof Faults, message: string): Warning[] | undefined {
    const count = ++this.faults[fault];
    if (count > MOST_WARNINGS) return undefined;
    const tail = count === MOST_WARNINGS ? " Later rows with this fault are not reported." : "";
    return [{ code: "damaged_part", message: message + tail }];
  }

  #batch(isLast: boolean): Block[] {
    const [rows, apart] = [this.#rows, this.#apart];
    const header = this.#continued ? [] : this.#header;
    const location: Place = {
      ...this.first.location,
      startLine: (header[0] ?? rows[0])?.location?.startLine,
      endLine: (rows.at(-1) ?? header[0])?.location?.endLine,
    };
    const block: TableBlock = this.#continued
      ? { type: "table", rows, location, continued: true }
      : {
          type: "table",
          ...this.first,
          header,
          rows,
          location,
          totalRowCount: isLast ? rows.length : "unknown",
        };
    [this.#rows, this.#apart, this.#chars, this.#continued] = [[], new Set(), 0, true];
    const lookOf = (at: number) =>
      apart.size > 0 && apart.has(rows[at] as TableRow) ? { afterGap: true } : undefined;
    const blocks = this.#body.withNotes(block, { isLast, lookOf, cannotMerge: true });
    for (const note of blocks.slice(1)) note.location = { ...this.first.location, ...note.location };
    return blocks;
  }
}
