import { type Area, WHOLE_SHEET } from "../a1.js";
import type { Cell, Row } from "./row.js";

/** Keeps the cells that the options ask for, flags the hidden ones, and notes what it has seen. */
export class CellFilter {
  /** The bounds of all cells met, wanted or not. */
  used: Area | undefined;
  /** Whether any cell in the area was hidden. */
  metHidden = false;
  /** Whether the area held a cell, hidden or not. */
  metCell = false;

  constructor(
    private readonly area: Area,
    private readonly hiddenColumns: Uint8Array,
    private readonly includeHidden: boolean,
  ) {}

  /** Takes the unwanted cells out of a row, and says whether any is left. */
  keep(row: Row): boolean {
    this.#measure(row);
    if (this.area !== WHOLE_SHEET) {
      if (row.number < this.area.top || row.number > this.area.bottom) return false;
      row.cells = row.cells.filter((cell) => this.#moveInside(cell));
    }
    let anyHidden = false;
    for (const cell of row.cells) {
      if (row.hidden || cell.hidden || cell.style.format.hides || this.#inHiddenColumns(cell))
        anyHidden = cell.hidden = true;
    }
    this.metCell ||= row.cells.length > 0;
    this.metHidden ||= anyHidden;
    if (anyHidden && !this.includeHidden) row.cells = row.cells.filter((cell) => !cell.hidden);
    return row.cells.length > 0;
  }

  /** A merged cell counts as inside when any of it is. */
  #moveInside(cell: Cell): boolean {
    if (cell.column > this.area.right || (cell.merge?.right ?? cell.column) < this.area.left) return false;
    cell.column = Math.max(cell.column, this.area.left);
    return true;
  }

  #inHiddenColumns({ column, merge }: Cell): boolean {
    if (!this.hiddenColumns[column]) return false;
    return !merge || !this.hiddenColumns.subarray(column, merge.right + 1).includes(0);
  }

  #measure({ number, cells }: Row): void {
    const left = cells[0]?.column ?? 1;
    const right = cells.at(-1)?.column ?? 1;
    this.used ??= { top: number, bottom: number, left, right };
    this.used.bottom = Math.max(this.used.bottom, number);
    this.used.left = Math.min(this.used.left, left);
    this.used.right = Math.max(this.used.right, right);
  }
}
