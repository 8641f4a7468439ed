import type { Block, Place, ReadContext } from "@citable/core";
import { filledWidth, isFence, isFilled, looksLikeComment } from "./cells.js";
import type { CsvRecord, Dialect } from "./dialect.js";
import { blanksBetween } from "./guess/grid.js";
import { guessLayout, LAYOUT_RECORDS, type Layout } from "./guess/layout.js";
import { LOOKAHEAD_RECORDS, TableEnd } from "./guess/table-end.js";
import { type Faults, TableRows } from "./table-rows.js";

/** A longer first line is a remark, and would swamp every citation as a heading. */
const LONGEST_TITLE = 120;
/** The first records are searched this often for the end of a table, which the rows after it would hide. */
const MOST_TRIED_ENDS = 5;

/** Turns a file's records into tables, each with the text above it. */
export class TableWriter {
  #toSkip: number;
  /** Records that wait for more, to be judged with them. */
  #waiting: CsvRecord[] = [];
  #open: { rows: TableRows; end: TableEnd } | undefined;
  #isFirstTable = true;
  #title: string | undefined;
  #hasText = false;
  #isUnderTitle = false;
  #isFenced = false;
  readonly #faults: Faults = { unclosed: 0, wide: 0 };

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
      else this.#waiting.push(record);
    }
    yield* this.#drain(false);
  }

  *end(): Iterable<Block> {
    yield* this.#drain(true);
    if (this.#isFirstTable) yield* this.#start([]);
    yield* this.#open?.rows.end() ?? [];
  }

  *#drain(isEnd: boolean): Iterable<Block> {
    const records = this.#waiting;
    const findsTables = this.context.options.csvHeadersInFirstRow !== false;
    let at = 0;
    for (let record = records[0]; record; record = records[at]) {
      const open = this.#open;
      const isDoubtful = open !== undefined && findsTables && open.end.mayBeAt(record);
      if (!isEnd && records.length - at < (open ? (isDoubtful ? LOOKAHEAD_RECORDS : 0) : LAYOUT_RECORDS))
        break;
      if (!open) at += yield* this.#start(records.slice(at, at + LAYOUT_RECORDS));
      else if (isDoubtful && open.end.isAt(records, at)) {
        yield* open.rows.end();
        [this.#open, this.#title, this.#hasText] = [undefined, undefined, false];
      } else {
        const batch = open.rows.add(record, open.end.isApart(record));
        open.end.pass(record);
        at++;
        if (batch) yield* batch;
      }
    }
    this.#waiting = records.slice(at);
  }

  /** Opens the table that starts among these records, and gives how many of them stand above its body. */
  *#start(records: readonly CsvRecord[]): Generator<Block, number> {
    const layout = this.#layoutOf(records);
    const { delimiter, quote } = this.dialect;
    const bodyStart = layout.start + layout.headerRows;
    if (this.#isFirstTable) {
      const hasHeader = layout.headerRows > 0;
      this.context.setMetadata({ properties: { delimiter, quote, escape: this.dialect.escape, hasHeader } });
    }
    const above = records.slice(0, layout.start).map((record) => this.#text(record));
    yield* above;
    const cut = this.#isFirstTable || above.length > 0 ? undefined : "before";
    const rows = new TableRows(
      layout,
      { title: this.#title, cut, location: this.#outOfTitle() },
      delimiter,
      this.#faults,
    );
    const header = records.slice(layout.start, bodyStart);
    for (const record of header) rows.add(record, false);
    this.#open = { rows, end: new TableEnd(header, records.slice(bodyStart)) };
    this.#isFirstTable = false;
    return bodyStart;
  }

  /** The layout of the first table alone, where the records hold several. */
  #layoutOf(records: readonly CsvRecord[]): Layout {
    const options = this.#isFirstTable ? this.context.options : {};
    const isBreak = (record: CsvRecord, at: number) => {
      const above = records[at - 1];
      return (
        at > 1 && above && (blanksBetween(above, record) > 0 || record.cells.length !== above.cells.length)
      );
    };
    const ends = records.flatMap((record, at) => (isBreak(record, at) ? [at] : [])).slice(0, MOST_TRIED_ENDS);
    for (const at of ends) {
      const layout = guessLayout(records.slice(0, at), options);
      const [header, body] = [
        records.slice(layout.start, layout.start + layout.headerRows),
        records.slice(layout.start + layout.headerRows, at),
      ];
      if (!layout.isEvident || layout.width < 2 || body.length === 0) continue;
      const end = new TableEnd(header, body);
      for (const record of body) end.pass(record);
      if (end.isAt(records, at)) return layout;
    }
    return guessLayout(records, options);
  }

  #text({ cells, startLine, endLine }: CsvRecord): Block {
    const content = cells.slice(0, filledWidth(cells)).join(this.dialect.delimiter);
    const isFirst = !this.#hasText;
    this.#hasText = true;
    if (
      isFirst &&
      filledWidth(cells) === 1 &&
      content.length <= LONGEST_TITLE &&
      !looksLikeComment(content)
    ) {
      [this.#title, this.#isUnderTitle] = [content.trim(), true];
      return { type: "heading", level: 1, content, location: { startLine, endLine } };
    }
    const location = { ...this.#outOfTitle(), startLine, endLine };
    const opensNext = isFirst && !this.#isFirstTable;
    return opensNext
      ? { type: "paragraph", content, location, cut: "before" }
      : { type: "paragraph", content, location, gap: "\n" };
  }

  /** A table with no title of its own does not stand under that of an earlier one. */
  #outOfTitle(): Place | undefined {
    return this.#isUnderTitle && this.#title === undefined ? { headingPath: [] } : undefined;
  }
}
