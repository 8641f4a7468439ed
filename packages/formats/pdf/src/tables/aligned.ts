import { boundsWith, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";
import { columnsOf, cutAtGutters, spanOf } from "./columns.js";
import { cutAfterFigures } from "./pieces.js";
import { bandsOf, type Entry, type TextRow } from "./rows.js";
import { withColumnGroups, withRowGroup } from "./spans.js";
import { type Cell, type Table, tableOf } from "./table.js";

/** The table that these lines make by their alignment, with the help of any level rules among them. */
export function alignedTable(lines: readonly Line[], rules: readonly Rect[]): Table {
  const level = rowsOf(cutAfterFigures(lines));
  const columns = columnsOf(level);
  const textRows = level.map((row): TextRow => {
    const entries = row
      .flatMap((line) => cutAtGutters(line, columns))
      .map((line) => {
        const [column, endColumn] = spanOf(line, columns);
        return { line, column, endColumn };
      });
    return boundsWith(row, { entries: spread(entries, columns.length), size: row[0].style.size });
  });
  const bands = bandsOf(withColumnGroups(textRows, columns, rules), rules);
  let count = 0;
  return tableOf(
    bands.flatMap((band, at) => {
      const rows = band.map((row) => row.flatMap((text) => text.entries)).map((row) => cellsOf(row, count++));
      return at > 0 && bands.length > 2 ? withRowGroup(rows) : rows.flat();
    }),
  );
}

/** A row with a piece for every column fills them in turn, though a heading is aligned unlike its figures. */
function spread(entries: Entry[], columnCount: number): Entry[] {
  if (entries.length !== columnCount || entries.some(({ column }, at) => Math.abs(column - at) > 1))
    return entries;
  return entries.map(({ line }, column) => ({ line, column, endColumn: column + 1 }));
}

function cellsOf(entries: Entry[], row: number): Cell[] {
  const cells: Cell[] = [];
  for (const { line, column, endColumn } of entries.sort((a, b) => a.column - b.column)) {
    const last = cells.at(-1);
    if (last && column < last.endColumn) {
      last.lines.push(line);
      last.endColumn = Math.max(last.endColumn, endColumn);
    } else cells.push({ row, endRow: row + 1, column, endColumn, lines: [line] });
  }
  return cells;
}
