import type { TableBlock, TableCell, TableRow } from "@citable/core";
import { groupBy } from "../geometry/grouping.js";
import { bounds, overlapX, type Rect } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import { headerRowCount, isBoldRow } from "../tables/header.js";
import type { Table } from "../tables/table.js";
import { rowsOf } from "../text/rows.js";
import { contentOf, type PageContext } from "./text-blocks.js";

/** What a table at the foot of a page hands on to one at the head of the next. */
export interface OpenTable {
  columns: Rect[];
  header: readonly TableRow[];
}

/** The block for a table. It takes the header of `open` if it goes on from that table without one. */
export function tableBlock(
  table: Table,
  open: OpenTable | undefined,
  context: PageContext,
): { block: TableBlock; open: OpenTable } {
  const rows = tableRows(table, context);
  const columns = columnsOf(table);
  const count = headerRowCount(table);
  const isContinued = open !== undefined && goesOn(open, table, columns, rows);
  // A borrowed header lies on another page, which the chunk should not cite.
  const header = isContinued ? open.header.map(({ cells }) => ({ cells })) : rows.slice(0, count);
  return {
    block: {
      type: "table",
      header,
      rows: isContinued ? rows : rows.slice(count),
      location: context.locate([table]),
    },
    open: { columns, header },
  };
}

function tableRows(table: Table, { locate, vocabulary }: PageContext): TableRow[] {
  const byRow = groupBy(table.cells, (cell) => cell.row);
  return Array.from({ length: table.rowCount }, (_, row) => {
    const own = byRow.get(row) ?? [];
    const cells = new Array<string | TableCell>(table.columnCount).fill("");
    for (const { lines, column, endColumn, endRow } of own) {
      const content = contentOf(rowsOf(lines).flat(), vocabulary);
      const [colSpan, rowSpan] = [endColumn - column, endRow - row];
      const isPlain = typeof content === "string" && colSpan === 1 && rowSpan === 1;
      cells[column] = isPlain
        ? content
        : { content, ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
    }
    const { top, bottom } = bounds(own.flatMap((cell) => cell.lines));
    return { cells, location: locate([{ left: table.left, right: table.right, top, bottom }]) };
  });
}

function columnsOf({ cells, columnCount }: Table): Rect[] {
  const byColumn = groupBy(cells, (cell) => cell.column);
  return Array.from({ length: columnCount }, (_, at) =>
    bounds((byColumn.get(at) ?? []).flatMap((cell) => cell.lines)),
  );
}

function goesOn(
  open: OpenTable,
  table: Table,
  columns: readonly Rect[],
  [first]: readonly TableRow[],
): boolean {
  const [header] = open.header;
  if (!header || !first || open.columns.length !== columns.length) return false;
  const isInLine = open.columns.every((column, at) => overlapX(column, columns[at] ?? column) > 0);
  const named = [...header.cells.entries()].filter(([, cell]) => cell !== "");
  const isRepeated =
    share(named, ([at, cell]) => JSON.stringify(cell) === JSON.stringify(first.cells[at])) >= 0.5;
  return isInLine && !isRepeated && !(isBoldRow(table, 0) && !isBoldRow(table, 1));
}
