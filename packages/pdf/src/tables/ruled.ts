import { groupBy } from "../geometry/grouping.js";
import { bounds, type Rect } from "../geometry/rect.js";
import { share, sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { alignedTable } from "./aligned.js";
import { type Lattice, latticeCells } from "./lattice.js";
import { cellLines } from "./pieces.js";
import { isSound } from "./soundness.js";
import { type Cell, isFigure, type Table, tableOf } from "./table.js";

/** With fewer of its cells filled, a lattice is a drawing unless its whole first row is labelled. */
const LEAST_FILLED = 0.25;
/** When this part of the rows has text side by side within one cell, the columns are not all ruled. */
const UNRULED_COLUMN_SHARE = 0.3;

/** The table that a lattice draws around these lines, if it is one. */
export function ruledTable(lattice: Lattice, lines: readonly Line[]): Table | undefined {
  const all = latticeCells(lattice, lines);
  const cells = withoutCaptions(all.filter((cell) => cell.lines.length > 0));
  if (cells.length < 2) return undefined;
  const table = tableOf(cells);
  if (table.columnCount < 2) return undefined;
  const inside = cells.flatMap((cell) => cell.lines);
  if (hasUnruledColumns(cells) || hasUnruledRows(table)) {
    const aligned = alignedTable(cellLines(inside), lattice.horizontal);
    if (isSound(aligned, "ruled")) return aligned;
  }
  const isBlankForm = all.every((cell) => cell.row > 0 || cell.column === 0 || cell.lines.length > 0);
  if (cells.length < all.length * LEAST_FILLED && !isBlankForm) return undefined;
  const fullRows = [...groupBy(table.cells, (cell) => cell.row).values()].filter((row) => row.length > 1);
  return fullRows.length >= (isBlankForm && table.rowCount > 2 ? 1 : 2)
    ? { ...table, ...within(lattice, table) }
    : undefined;
}

function within(lattice: Rect, table: Rect): Rect {
  return { ...bounds([lattice, table]), top: table.top, bottom: table.bottom };
}

/** A frame often holds the table's caption and notes too, each alone in its row. */
function withoutCaptions(cells: Cell[]): Cell[] {
  const rows = [...groupBy(cells, (cell) => cell.row).values()];
  const isCaption = (row: Cell[] | undefined) =>
    row?.length === 1 && CAPTION.test(row[0]?.lines[0]?.text ?? "");
  const [first, last] = [rows[0], rows.at(-1)];
  return rows.filter((row) => !((row === first || row === last) && isCaption(row))).flat();
}

function hasUnruledColumns(cells: readonly Cell[]): boolean {
  // Justified text in a narrow cell has wide gaps too, but no figures between them.
  const isCrowded = (row: readonly Line[], cell: Cell) =>
    row.length > 1 && (cell.endColumn - cell.column > 1 || row.some((line) => isFigure(line.text)));
  const crowded = sum(cells, (cell) =>
    sum(rowsOf(cellLines(cell.lines)), (row) => Number(isCrowded(row, cell))),
  );
  return crowded >= 2 && crowded > rowsOf(cells.flatMap((cell) => cell.lines)).length * UNRULED_COLUMN_SHARE;
}

/** Figures do not wrap, so several in one cell are several rows. */
function hasUnruledRows({ cells }: Table): boolean {
  const isStack = ({ lines }: Cell) => lines.length >= 3 && share(lines, (line) => isFigure(line.text)) > 0.7;
  const stacks = cells.filter(isStack);
  return sum(stacks, (cell) => cell.lines.length) > sum(cells, (cell) => cell.lines.length) / 4;
}
