import type { Block, ReadContext, TableBlock, TableRow, Warning } from "@citable/core";
import { filledWidth, isFence, isFilled, looksLikeComment } from "./cells.js";
import type { CsvRecord, Dialect } from "./dialect.js";
import { guessLayout, LAYOUT_RECORDS, type Layout } from "./guess/layout.js";

/** A batch ends at this many rows or characters. A table that fits one reports its row count. */
const BATCH_ROWS = 2000;
/** Rows that die young cost the garbage collector nothing. */
const LATER_BATCH_ROWS = 200;
const BATCH_CHARS = 2 ** 20;
/** A longer first line is a remark, and would swamp every citation as a heading. */
const LONGEST_TITLE = 120;
/** A file with a fault in every row would otherwise give as many warnings. */
const MOST_WARNINGS = 20;

/** Turns a file's records into the text above its table, and batches of rows. */
export class TableWriter {
  #toSkip: number;
  #opening: CsvRecord[] = [];
  #layout: Layout | undefined;
  #title: string | undefined;
  #header: TableRow[] = [];
  #rows: TableRow[] = [];
  #chars = 0;
  #continued = false;
  #hasText = false;
  #isFenced = false;
  readonly #faults = { unclosed: 0, wide: 0 };

  constructor(
    private readonly dialect: Dialect,
    private readonly context: ReadContext,
  ) {
    this.#toSkip = context.options.csvSkipRows ?? 0;
  }

  *write(records: readonly CsvRecord[]): Iterable<Block> {
    for (const record of records) {
      const isSkipped = this.#toSkip > 0;
      if (isSkipped) this.#toSkip--;
      if (!record.cells.some(isFilled)) continue;
      if (record.startLine === 1) this.#isFenced = isFence(record.cells.join(","));
      if (this.#isFenced && isFence(record.cells.join(","))) continue;
      if (isSkipped) yield this.#text(record);
      else if (this.#layout) {
        if (
          this.#rows.length >= (this.#continued ? LATER_BATCH_ROWS : BATCH_ROWS) ||
          this.#chars >= BATCH_CHARS
        )
          yield this.#batch("unknown");
        this.#add(record, this.#layout);
      } else if (this.#opening.push(record) === LAYOUT_RECORDS) yield* this.#open();
    }
  }

  *end(): Iterable<Block> {
    if (!this.#layout) yield* this.#open();
    if (this.#rows.length + this.#header.length > 0) yield this.#batch(this.#rows.length);
  }

  *#open(): Iterable<Block> {
    const records = this.#opening;
    const layout = guessLayout(records, this.context.options);
    [this.#layout, this.#opening] = [layout, []];
    const { delimiter, quote } = this.dialect;
    const hasHeader = layout.headerRows > 0;
    this.context.setMetadata({ properties: { delimiter, quote, escape: this.dialect.escape, hasHeader } });
    for (const record of records.slice(0, layout.start)) yield this.#text(record);
    for (const record of records.slice(layout.start)) this.#add(record, layout);
    this.#header = this.#rows.splice(0, layout.headerRows);
    const [groups, names] = this.#header;
    if (groups && names) this.#header = [spreadLabels(groups), names];
  }

  #text({ cells, startLine, endLine }: CsvRecord): Block {
    const content = this.#joined(cells);
    const location = { startLine, endLine };
    const isTitle =
      !this.#hasText &&
      filledWidth(cells) === 1 &&
      content.length <= LONGEST_TITLE &&
      !looksLikeComment(content);
    this.#hasText = true;
    if (!isTitle) return { type: "paragraph", content, location, gap: "\n" };
    this.#title = content.trim();
    return { type: "heading", level: 1, content, location };
  }

  #joined(cells: readonly string[]): string {
    return cells.slice(0, filledWidth(cells)).join(this.dialect.delimiter);
  }

  #add(record: CsvRecord, { width, headerRows }: Layout): void {
    const { startLine, endLine } = record;
    let { cells } = record;
    const isFirst = !this.#continued && this.#rows.length === 0;
    if (cells.length > width) cells = cells.slice(0, Math.max(width, filledWidth(cells)));
    if (record.cells.length !== width && /^#+ /.test(cells[0] ?? "") && cells.length !== width) {
      cells = [this.#joined(cells)];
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
    this.#rows.push(row);
  }

  #warn(fault: "unclosed" | "wide", message: string): Warning[] | undefined {
    const count = ++this.#faults[fault];
    if (count > MOST_WARNINGS) return undefined;
    const tail = count === MOST_WARNINGS ? " Later rows with this fault are not reported." : "";
    return [{ code: "damaged_part", message: message + tail }];
  }

  #batch(total: number | "unknown"): TableBlock {
    const rows = this.#rows;
    const header = this.#continued ? [] : this.#header;
    const block: TableBlock = {
      type: "table",
      rows,
      location: {
        startLine: (header[0] ?? rows[0])?.location?.startLine,
        endLine: (rows.at(-1) ?? header[0])?.location?.endLine,
      },
      ...(this.#continued ? { continued: true } : { title: this.#title, header, totalRowCount: total }),
    };
    [this.#rows, this.#chars, this.#continued] = [[], 0, true];
    return block;
  }
}

/** A spreadsheet saves a merged label in its first column only. */
function spreadLabels(row: TableRow): TableRow {
  let label: TableRow["cells"][number] = "";
  const cells = row.cells.map((cell) => {
    if (typeof cell !== "string" || isFilled(cell)) label = cell;
    return label;
  });
  return { ...row, cells };
}
