import { type Block, type Place, plainText, type ReadContext, type TableBlock } from "@citable/core";
import {
  BOTTOM_ROWS,
  gapBetween,
  holdsWords,
  isSentence,
  joinedContent,
  noteRowCount,
  opensAsNote,
  type RowLook,
  standsOut,
  TableBody,
} from "@citable/core/internal";
import { formatArea } from "../a1.js";
import type { Row } from "../sheet/row.js";
import type { Sheet } from "../workbook/workbook.js";
import { isSubstantial, type Section, type Table } from "./section.js";
import { columnsOf, tableRows, takeBatch } from "./table-rows.js";

/** Longer text above a table is an explanation, not a name. */
const LONGEST_TITLE = 150;

/** A table whose first rows have been yielded. */
interface Started {
  columns: number[];
  body: TableBody;
  last: Row | undefined;
}

/** Turns the sections of one sheet into blocks, with the headings and cuts that keep tables apart. */
export class SectionBlocks {
  readonly #place: Place;
  /** What the heading path holds at present. */
  #under: "nothing" | "sheet" | "title" = "nothing";
  /** Of the last table yielded. */
  #last: { table: Table; standsAlone: boolean } | undefined;
  readonly #started = new WeakMap<Table, Started>();

  constructor(
    private readonly sheet: Sheet,
    private readonly options: ReadContext["options"],
  ) {
    this.#place = sheet.hidden ? { sheet: sheet.name, hidden: true } : { sheet: sheet.name };
  }

  /** Whether anything has been yielded. */
  get started(): boolean {
    return this.#under !== "nothing";
  }

  /** Whether the open chunk may hold a table. */
  get endsInTable(): boolean {
    return this.#last !== undefined;
  }

  /** The sheet's heading: before its first content, and again to end the reach of a table's title. */
  *underSheet(): Iterable<Block> {
    if (this.#under === "sheet") return;
    this.#under = "sheet";
    yield { type: "heading", level: 1, content: this.sheet.name, location: this.#place };
  }

  /** `isOpen` says that more rows of the table may follow. */
  *blocks(section: Section, isOpen: boolean): Iterable<Block> {
    if (!this.started) yield* this.underSheet();
    if (section.type === "line") yield { type: "paragraph", ...this.#text(section.row) };
    else yield* this.#table(section, isOpen);
  }

  *#table(table: Table, isOpen: boolean): Iterable<Block> {
    const known = this.#started.get(table);
    if (known && table.rows.length === 0) return;
    const headed = this.options.excelHeadersInFirstRow !== false;
    const header = headed ? table.header : [];
    const rows = headed || known ? [...table.rows] : [...table.header, ...table.rows];
    const notes = rows.splice(rows.length - (isOpen ? 0 : noteCount(table, rows)));
    const columns = columnsOf(known ? rows : [...header, ...rows], known?.columns ?? []);
    const started = { columns, body: known?.body ?? new TableBody(), last: known?.last ?? header.at(-1) };
    this.#started.set(table, started);
    const nextBatch = (block: Partial<TableBlock>): TableBlock => {
      const batch = takeBatch(rows, columns.length, !block.continued);
      const above = started.last;
      started.last = batch.at(-1);
      return started.body.complete(
        { type: "table", rows: tableRows(batch, columns, this.sheet.name), location: this.#place, ...block },
        { isLast: !isOpen && rows.length === 0, lookOf: (at) => lookOf(batch[at], batch[at - 1] ?? above) },
      );
    };
    if (this.#last?.table !== table || columns.length !== known?.columns.length) {
      const first = nextBatch({
        header: tableRows(header, columns, this.sheet.name, true),
        totalRowCount: isOpen || known ? "unknown" : rows.length,
        maxRowsPerChunk: this.options.excelChunkRows,
      });
      yield* this.#introduce(table, known !== undefined, first);
    }
    while (rows.length > 0) yield nextBatch({ continued: true });
    for (const row of notes) yield { type: "paragraph", ...this.#text(row) };
  }

  /** A table's first block, after its title and the other lines above it. */
  *#introduce(table: Table, isResumed: boolean, first: TableBlock): Iterable<Block> {
    const title = titleOf(table.lead);
    const standsAlone = isResumed || title !== undefined || isSubstantial(table);
    const cuts = this.#last !== undefined && (standsAlone || this.#last.standsAlone);
    const lead = isResumed
      ? table.lead.filter((row) => row === title && this.#last?.table !== table)
      : table.lead;
    if (standsAlone && !title) yield* this.underSheet();
    for (const row of lead) {
      const cut = cuts && row === lead[0] ? "before" : "auto";
      if (row === title) yield { type: "heading", level: 2, cut, ...this.#text(row) };
      else yield { type: "paragraph", keepWithNext: true, cut, ...this.#text(row) };
    }
    if (title) this.#under = "title";
    this.#last = { table, standsAlone };
    yield { ...first, title: title && textOf(title), cut: cuts && lead.length === 0 ? "before" : "auto" };
  }

  #text({ number, cells, hidden }: Row) {
    const [left = 1, right = 1] = [cells[0]?.column, cells.at(-1)?.column];
    const a1Range = formatArea({ top: number, bottom: number, left, right });
    const warnings = cells.flatMap((cell) => cell.warning ?? []);
    const isHidden = hidden || cells.some((cell) => cell.hidden);
    return {
      content: joinedContent(cells.map((cell) => cell.content)),
      warnings: warnings.length > 0 ? warnings : undefined,
      location: { ...this.#place, a1Range, ...(isHidden && { hidden: true }) },
    };
  }
}

/** A defined table says itself where it ends. */
function noteCount({ defined }: Table, rows: readonly Row[]): number {
  const bottom = rows.slice(-BOTTOM_ROWS);
  return Math.min(noteRowCount(bottom), bottom.filter((row) => row.number > (defined?.bottom ?? 0)).length);
}

function lookOf(row: Row | undefined, above: Row | undefined): RowLook | undefined {
  const cell = row?.cells[0];
  const afterGap = above !== undefined && gapBetween(above, row) > 0;
  if (!cell || !(afterGap || standsOut(cell) || cell.style.indent)) return undefined;
  const { bold, shaded, indent } = cell.style;
  return { bold, shaded, indent, afterGap };
}

/** Of the lines above a table, the first that stands out, or else the first of the group nearest to it. */
function titleOf(lead: readonly Row[]): Row | undefined {
  const names = lead.filter(
    (row) => row.cells.every(holdsWords) && textOf(row).length <= LONGEST_TITLE && !isRemark(textOf(row)),
  );
  const marked = names.filter((row) => row.cells.every(standsOut));
  const candidates = marked.length > 0 ? marked : names;
  return candidates.findLast((row, at) => gapBetween(candidates[at - 1], row) > 0);
}

/** A footnote, a source, an aside in brackets, or a whole sentence. */
function isRemark(text: string): boolean {
  return (
    (opensAsNote(text) && !/^\p{L}+(?: \w+)?(?:$|\s*[.–—-])|^\p{L}+ \w+:|^\(/u.test(text)) ||
    /^#|^\(.*\)$/.test(text) ||
    isSentence(text)
  );
}

function textOf(row: Row): string {
  return plainText(row.cells[0]?.content ?? "").trim();
}
