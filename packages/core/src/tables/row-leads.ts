import type { TableRow } from "../blocks.js";
import { contentOf, textOf } from "../render/table-grid.js";
import { isAllBold } from "./grid.js";
import { kindOfText } from "./value-kinds.js";
import { isSentence, opensAsNote } from "./wording.js";

/** Each later chunk repeats a section's label, so a longer one is left as a remark. */
const LONGEST_LABEL = 150;
/** The one line that a US balance sheet must show although it has no amount. */
const BLANK_CAPTION = /^(?:commitments|contingencies),? (?:and |& )?(?:commitments|contingen)/i;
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

/** A row's first cell, with its look. */
export interface Lead {
  row: TableRow;
  text: string;
  column: number;
  indent: number;
  standsOut: boolean;
  shaded: boolean;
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

/** The lead of a row that shows something. */
export function leadOf(row: TableRow, look: RowLook = {}): Lead | undefined {
  const column = row.cells.findIndex((cell) => !isBlank(cell));
  const cell = row.cells[column];
  if (cell === undefined) return undefined;
  const written = textOf(cell);
  return {
    row,
    text: written.trim().replace(/\s+/g, " "),
    column,
    indent: (look.indent ?? 0) + written.length - written.trimStart().length,
    shaded: look.shaded === true,
    standsOut: look.bold === true || look.shaded === true || isAllBold(contentOf(cell)),
    afterGap: look.afterGap === true,
    isMerged: typeof cell !== "string" && (cell.colSpan ?? 1) >= Math.max(2, (row.cells.length - column) / 2),
  };
}

/** Words or a period, and not a sentence, a note, a comment or a cell that is merged down. */
export function mayLabel({ text, standsOut, row, column }: Lead): boolean {
  const [kind, cell] = [kindOfText(text), row.cells[column]];
  if (text.length > LONGEST_LABEL || (typeof cell === "object" && (cell.rowSpan ?? 1) > 1)) return false;
  if (isSentence(text) || (opensAsNote(text) && !standsOut) || /^(?:#+|\/\/) /.test(text)) return false;
  if (BLANK_CAPTION.test(text)) return false;
  return (kind === "words" || kind === "period") && /[\p{L}\d]/u.test(text);
}

/** Whether a row starts further in than a label does. */
export function isInside(row: Lead, label: Lead): boolean {
  return row.column === label.column ? row.indent >= label.indent + LEAST_INDENT : row.column > label.column;
}
