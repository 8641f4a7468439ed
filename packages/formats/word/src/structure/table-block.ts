import type { Block, Place, Span, TableBlock, TableCell, TableRow, Warning } from "@citable/core";
import { type RowLook, TableBody } from "@citable/core/internal";
import type { PageRange, Row, Table } from "../items.js";
import { flatten } from "./flatten.js";

/** The usual width of a character, in twentieths of a point. */
const CHARACTER_TWIPS = 110;

/** Turns loaded tables into blocks. A long table comes in batches, which share its sections. */
export class TableBlocks {
  #body = new TableBody();

  of(table: Table, placeOf: (pages: PageRange, hidden: boolean) => Place): Block[] {
    if (!isContinued(table)) this.#body = new TableBody();
    const lookOf = (at: number): RowLook => {
      const cell = table.rows[at]?.cells.find((each) => each !== undefined);
      const [first] = cell?.items ?? [];
      const paragraph = first?.kind === "paragraph" ? first : undefined;
      return {
        bold: paragraph?.bold,
        shaded: cell?.shaded,
        afterGap: table.rows[at]?.afterGap,
        indent: (paragraph?.indent ?? 0) / CHARACTER_TWIPS,
      };
    };
    return this.#body.withNotes(tableBlock(table, placeOf), {
      isLast: table.batch === undefined || table.batch === "last",
      lookOf,
    });
  }
}

function isContinued({ batch }: Table): boolean {
  return batch === "later" || batch === "last";
}

function tableBlock(table: Table, placeOf: (pages: PageRange, hidden: boolean) => Place): TableBlock {
  const toRow = (row: Row, isHeader: boolean): TableRow => {
    const warnings: Warning[] = [];
    let hidden = false;
    const cells = row.cells.map((cell): string | TableCell => {
      if (!cell) return "";
      const flat = flatten(cell.items);
      warnings.push(...flat.warnings);
      hidden ||= flat.hidden;
      const written: TableCell = { content: isHeader ? flat.spans.map(withoutBold) : flat.spans };
      if (cell.colSpan > 1) written.colSpan = cell.colSpan;
      if (cell.rowSpan > 1) written.rowSpan = cell.rowSpan;
      return written;
    });
    const location = placeOf(row.pages, hidden);
    return warnings.length > 0 ? { cells, location, warnings } : { cells, location };
  };
  const header = table.header.map((row) => toRow(row, true));
  const rows = table.rows.map((row) => toRow(row, false));
  const location = (header[0] ?? rows[0])?.location;
  if (isContinued(table)) return { type: "table", rows, location, continued: true };
  return {
    type: "table",
    title: table.title,
    header,
    rows,
    location,
    totalRowCount: table.batch && "unknown",
  };
}

/** Headings and header cells stand out already. */
export function withoutBold({ bold: _, ...span }: Span): Span {
  return span;
}
