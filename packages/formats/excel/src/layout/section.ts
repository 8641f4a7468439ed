import type { Row } from "../sheet/row.js";
import type { DefinedTable } from "./header.js";

/** Rows that belong together under one set of columns. */
export interface Table {
  type: "table";
  /** One-cell rows just above: the title, and lines such as "in thousands". */
  lead: Row[];
  header: Row[];
  /** In a long table, only those of the stretch being laid out. */
  rows: Row[];
  /** The columns in which a cell has been seen. */
  used: Set<number>;
  defined?: DefinedTable;
  /** It is the first of a group that stands beside another. */
  beside?: boolean;
}

/** A cell alone in its row and outside any table. */
export interface Line {
  type: "line";
  row: Row;
}

/** One part of a sheet as a reader sees it. */
export type Section = Table | Line;

/** Without a header, a grid smaller than this is part of a form, and shares a chunk with its neighbours. */
const SMALLEST_BARE_TABLE = { rows: 5, columns: 3 };

/** Whether a table deserves chunks of its own. */
export function isSubstantial({ header, rows, used, defined, beside }: Table): boolean {
  if (defined || beside) return true;
  if (header.length > 0) return rows.length > 1 || used.size > 2;
  return rows.length >= SMALLEST_BARE_TABLE.rows && used.size >= SMALLEST_BARE_TABLE.columns;
}
