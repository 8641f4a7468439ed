import { type Block, type Place, plainText, type ReadContext, type TableBlock } from "@citable/core";
import { formatArea } from "../a1.js";
import type { Row } from "../sheet/row.js";
import type { Sheet } from "../workbook/workbook.js";
import { isSubstantial, type Section, type Table } from "./section.js";
import { gapBetween, isLabel, standsOut } from "./shape.js";
import { columnsOf, tableRows, takeBatch } from "./table-rows.js";

/** Longer text above a table is an explanation, not a name. */
const LONGEST_TITLE = 150;
/** A footnote, a source, an aside in brackets, or a whole sentence. */
const REMARK = /^[*†#]|^(?:notes?|sources?):|^\(.*\)$|(?:\s+\S+){6}[.!。]$/i;

/** Turns the sections of one sheet into blocks, with the headings and cuts that keep tables apart. */
export class SectionBlocks {
  readonly #place: Place;
  /** What the heading path holds at present. */
  #under: "nothing" | "sheet" | "title" = "nothing";
  /** Of the last table yielded. */
  #last: { table: Table; standsAlone: boolean } | undefined;
  /** The columns so far of each table that has been started. */
  readonly #columns = new WeakMap<Table, number[]>();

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
    const known = this.#columns.get(table);
    if (known && table.rows.length === 0) return;
    const headed = this.options.excelHeadersInFirstRow !== false;
    const header = headed ? table.header : [];
    const rows = headed || known ? [...table.rows] : [...table.header, ...table.rows];
    const columns = columnsOf(known ? rows : [...header, ...rows], known ?? []);
    this.#columns.set(table, columns);
    const total = rows.length;
    if (this.#last?.table !== table || columns.length !== known?.length) {
      yield* this.#introduce(table, known !== undefined, {
        type: "table",
        header: tableRows(header, columns, this.sheet.name, true),
        rows: tableRows(takeBatch(rows, columns.length), columns, this.sheet.name),
        totalRowCount: isOpen || known ? "unknown" : total,
        maxRowsPerChunk: this.options.excelChunkRows,
        location: this.#place,
      });
    }
    while (rows.length > 0) {
      const batch = tableRows(takeBatch(rows, columns.length), columns, this.sheet.name);
      yield { type: "table", continued: true, rows: batch, location: this.#place };
    }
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

  #text({ number, cells: [cell], hidden }: Row) {
    const column = cell?.column ?? 1;
    const a1Range = formatArea({ top: number, bottom: number, left: column, right: column });
    return {
      content: cell?.content ?? "",
      warnings: cell?.warning && [cell.warning],
      location: { ...this.#place, a1Range, ...((hidden || cell?.hidden) && { hidden: true }) },
    };
  }
}

/** Of the lines above a table, the first that stands out, or else the first of the group nearest to it. */
function titleOf(lead: readonly Row[]): Row | undefined {
  const names = lead.filter(
    (row) => row.cells.every(isLabel) && textOf(row).length <= LONGEST_TITLE && !REMARK.test(textOf(row)),
  );
  const marked = names.filter((row) => row.cells.every(standsOut));
  const candidates = marked.length > 0 ? marked : names;
  return candidates.findLast((row, at) => gapBetween(candidates[at - 1], row) > 0);
}

function textOf(row: Row): string {
  return plainText(row.cells[0]?.content ?? "").trim();
}
