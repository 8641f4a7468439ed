import type { Note, RichText, TableCell, TableRow } from "../blocks.js";
import { markedText, notesOf, spansOf } from "./rich-text.js";

/** Merged text up to this length is a label, and is repeated where it reaches. Longer text is prose, and is not. */
export const LONGEST_LABEL = 80;

type Cell = string | TableCell;

interface Reach {
  label: Cell;
  rowsLeft: number;
}

/** Spreads merged cells over the positions that they cover, since Markdown has no spans and chunks part rows. */
export class SpanSpreader {
  /** By column, the cell that reaches down from a row above. */
  readonly #above = new Map<number, Reach>();

  constructor(private readonly isHeader = false) {}

  spread(row: TableRow): readonly Cell[] {
    if (this.#above.size === 0 && !row.cells.some(isMerged)) return row.cells;
    const cells = [...row.cells];
    for (const [column, reach] of this.#above) {
      if (textOf(cells[column]) === "") cells[column] = reach.label;
      if (--reach.rowsLeft === 0) this.#above.delete(column);
    }
    // A row with one cell is a title, and is written once. In a header, one that starts further right names its columns.
    const filled = cells.filter((cell) => textOf(cell) !== "");
    const isBanner = filled.length === 1 && (!this.isHeader || filled[0] === cells[0]);
    row.cells.forEach((cell, column) => {
      if (!isMerged(cell) || textOf(cell).length > LONGEST_LABEL) return;
      const label = { content: withoutNotes(cell.content), raw: cell.raw };
      const end = Math.min(row.cells.length, column + (isBanner ? 1 : (cell.colSpan ?? 1)));
      for (let covered = column; covered < end; covered++) {
        if (covered > column && textOf(cells[covered]) === "") cells[covered] = label;
        if ((cell.rowSpan ?? 1) > 1) this.#above.set(covered, { label, rowsLeft: (cell.rowSpan ?? 1) - 1 });
      }
    });
    return Array.from(cells, (cell) => cell ?? "");
  }
}

function isMerged(cell: Cell): cell is TableCell {
  return typeof cell !== "string" && ((cell.colSpan ?? 1) > 1 || (cell.rowSpan ?? 1) > 1);
}

export function contentOf(cell: Cell): RichText {
  return typeof cell === "string" ? cell : cell.content;
}

export function textOf(cell: Cell | undefined): string {
  return cell === undefined ? "" : markedText(contentOf(cell));
}

export function notesOfCells(cells: readonly Cell[]): readonly Note[] {
  return cells.some((cell) => typeof contentOf(cell) !== "string")
    ? cells.flatMap((cell) => notesOf(contentOf(cell)))
    : [];
}

/** Content for a second place, where its notes are not repeated. */
export function withoutNotes(content: RichText): RichText {
  return notesOf(content).length === 0
    ? content
    : spansOf(content).map((span) => ({ ...span, note: undefined }));
}
