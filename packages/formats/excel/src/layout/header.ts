import { type Header, headerAt, holdsWords, isLone } from "@citable/core/internal";
import { type Area, overlap } from "../a1.js";
import type { Row } from "../sheet/row.js";

/** A range that its author made a table in Excel. */
export interface DefinedTable extends Area {
  name: string;
  headerRows: number;
}

/** What is known of a sheet apart from its cells. */
export interface Hints {
  tables: readonly DefinedTable[];
  lastFrozenRow: number | undefined;
  /** `excelHeadersInFirstRow`. */
  firstRowIsHeader: boolean | undefined;
}

/** The start of a table. A defined table may have a header of no rows. */
export interface SheetHeader extends Header {
  defined?: DefinedTable;
}

/** The defined table whose first row this is. */
export function definedAt(row: Row | undefined, tables: readonly DefinedTable[]): DefinedTable | undefined {
  if (!row || tables.length === 0) return undefined;
  const { number, cells } = row;
  return tables.find(
    (table) =>
      table.top === number &&
      cells.some(({ column }) =>
        overlap(table, { top: number, bottom: number, left: column, right: column }),
      ),
  );
}

/** The header that starts at row `at`, if the row reads as one. */
export function sheetHeaderAt(rows: readonly Row[], at: number, hints: Hints): SheetHeader | undefined {
  const defined = definedAt(rows[at], hints.tables);
  if (defined) return { height: defined.headerRows, verdict: "certain", defined };
  if (isEmptyExport(rows, at)) return { height: 1, verdict: "unclear" };
  const header = headerAt(rows, at, { markedRow: hints.lastFrozenRow });
  const reachesDefined =
    header && rows.slice(at, at + header.height).some((row) => definedAt(row, hints.tables));
  return reachesDefined ? undefined : header;
}

/** An export that found no records ends in its header, with at most a title above. */
function isEmptyExport(rows: readonly Row[], at: number): boolean {
  const cells = rows[at]?.cells ?? [];
  return (
    at === rows.length - 1 && cells.length > 2 && cells.every(holdsWords) && rows.slice(0, at).every(isLone)
  );
}
