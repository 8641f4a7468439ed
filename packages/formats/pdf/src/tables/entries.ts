import { gather } from "../geometry/grouping.js";
import type { Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { cutAtGutters, spanOf } from "./columns.js";
import type { Cell } from "./table.js";

/** A line and the columns that it covers. */
export interface Entry {
  line: Line;
  column: number;
  endColumn: number;
}

/** Level lines, each in its columns. */
export function entriesOf(row: readonly Line[], columns: readonly Rect[]): Entry[] {
  const entries = gather(row, (line) => cutAtGutters(line, columns)).map((line) => {
    const [column, endColumn] = spanOf(line, columns);
    return { line, column, endColumn };
  });
  // A row with a piece for every column fills them in turn, though a heading is aligned unlike its figures.
  if (entries.length !== columns.length || entries.some(({ column }, at) => Math.abs(column - at) > 1))
    return entries;
  return entries.map(({ line }, column) => ({ line, column, endColumn: column + 1 }));
}

/** The cells of one row. Entries that share a column are one cell. */
export function cellsOf(entries: readonly Entry[], row: number): Cell[] {
  const cells: Cell[] = [];
  for (const { line, column, endColumn } of entries.toSorted((a, b) => a.column - b.column)) {
    const last = cells.at(-1);
    if (last && column < last.endColumn) {
      last.lines.push(line);
      last.endColumn = Math.max(last.endColumn, endColumn);
    } else cells.push({ row, endRow: row + 1, column, endColumn, lines: [line] });
  }
  return cells;
}
