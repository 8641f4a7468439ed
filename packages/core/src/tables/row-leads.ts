import type { TableRow } from "../blocks.js";
import { contentOf, textOf } from "../render/table-grid.js";
import { isAllBold } from "./grid.js";

/** A smaller step, in characters, is uneven setting and no indent. */
const LEAST_INDENT = 0.75;

/** What a format knows about a row of the body, beyond its cells. */
export interface RowLook {
  /** Of its first cell. Bold spans count too. */
  bold?: boolean;
  shaded?: boolean;
  /** How far in its first cell's text starts, in characters. */
  indent?: number;
  /** A blank row stood above it. */
  afterGap?: boolean;
}

/** The look of a batch's row, by its index. */
export type LookOf = (at: number) => RowLook | undefined;

/** A row's first cell, with its look. */
export interface Lead {
  row: TableRow;
  text: string;
  column: number;
  indent: number;
  bold: boolean;
  shaded: boolean;
  /** It is bold or shaded. */
  standsOut: boolean;
  afterGap: boolean;
  isMerged: boolean;
  /** Its text is that of two cells. */
  isCoded?: boolean;
}

/** Whether a cell shows nothing. */
export function isBlank(cell: TableRow["cells"][number] | undefined): boolean {
  return cell === "" || textOf(cell).trim() === "";
}

/** The last column of a row that shows something, or -1. */
export function lastFilled({ cells }: TableRow): number {
  let last = cells.length - 1;
  while (last >= 0 && isBlank(cells[last])) last--;
  return last;
}

/** Whether a row's first cell is bold, by its spans or by what the format knows. */
export function isBoldAt(cell: TableRow["cells"][number] | undefined, look: RowLook | undefined): boolean {
  return look?.bold === true || (cell !== undefined && isAllBold(contentOf(cell)));
}

/** The lead of a row that shows something. */
export function leadOf(row: TableRow, look: RowLook = {}): Lead | undefined {
  const column = row.cells.findIndex((cell) => !isBlank(cell));
  const cell = row.cells[column];
  if (cell === undefined) return undefined;
  const written = textOf(cell);
  const [bold, shaded] = [isBoldAt(cell, look), look.shaded === true];
  return {
    row,
    text: written.trim().replace(/\s+/g, " "),
    column,
    indent: (look.indent ?? 0) + written.length - written.trimStart().length,
    bold,
    shaded,
    standsOut: bold || shaded,
    afterGap: look.afterGap === true,
    isMerged: typeof cell !== "string" && (cell.colSpan ?? 1) >= Math.max(2, (row.cells.length - column) / 2),
  };
}

/** Whether a row starts further in than a label does. */
export function isInside(row: Lead, label: Lead): boolean {
  return row.column === label.column ? row.indent >= label.indent + LEAST_INDENT : row.column > label.column;
}
