import type { TableTop } from "@citable/core/internal";
import { cellText, type WrittenCell, type WrittenRow } from "./written-rows.js";

/** A cell this long, in several paragraphs, is a page of text rather than a value. */
const SECTION_CHARS = 1500;
const SECTION_PARAGRAPHS = 4;
/** Under a heading, this much text makes a section. Less is a label in a heading's style. */
const HEADED_SECTION_CHARS = 150;

/** Whether a table only arranges text on the page, so that its cells are better read one after another. */
export function isLayout(rows: readonly WrittenRow[], columnCount: number, top: TableTop): boolean {
  if (columnCount <= 1) return !(rows[0]?.repeats && top.headerRows > 0);
  if (top.isCertain) return false;
  const cells: WrittenCell[] = [];
  for (const row of rows) for (const cell of row.cells) cells.push(cell);
  if (rows.length === 1 && cells.some((cell) => cell.paragraphs.length > 1 || hasHeading(cell))) return true;
  if (rows.every((row) => row.cells.filter((cell) => cell.paragraphs.length > 0).length <= 1)) return true;
  return top.headerRows === 0 && length(cells.filter(holdsSection)) * 2 > length(cells);
}

function holdsSection(cell: WrittenCell): boolean {
  if (cell.items.some((item) => item.kind === "table")) return true;
  if (cell.paragraphs.length < 2) return false;
  if (hasHeading(cell)) return length([cell]) >= HEADED_SECTION_CHARS;
  return cell.paragraphs.length >= SECTION_PARAGRAPHS && length([cell]) >= SECTION_CHARS;
}

function hasHeading(cell: WrittenCell): boolean {
  return cell.paragraphs.some((paragraph) => paragraph.outlineLevel !== undefined);
}

function length(cells: readonly WrittenCell[]): number {
  return cells.reduce((sum, cell) => sum + cellText(cell).length, 0);
}
