import type { TableBlock, TableCell, TableRow } from "@citable/core";
import { gather, groupBy } from "../geometry/grouping.js";
import { bounds } from "../geometry/rect.js";
import { continuation } from "../tables/continuation.js";
import { headerRowCount } from "../tables/header.js";
import type { Table } from "../tables/table.js";
import { rowsOf } from "../text/rows.js";
import { contentOf, type PageContext } from "./text-blocks.js";

/** What a table at the foot of a page hands on to one at the head of the next: its first part. */
export type OpenTable = Table;

/** The block for a table. If it goes on from `open`, it is more rows of that table, less any repeated header. */
export function tableBlock(
  table: Table,
  open: OpenTable | undefined,
  context: PageContext,
): { block: TableBlock; open: OpenTable } {
  const location = context.locate([table]);
  const rest = open && continuation(open, table);
  if (open && rest) {
    const rows = tableRows(rest.table, context).slice(rest.repeatedRows);
    return { block: { type: "table", continued: true, rows, location }, open };
  }
  const rows = tableRows(table, context);
  const count = headerRowCount(table);
  return {
    block: { type: "table", header: rows.slice(0, count), rows: rows.slice(count), location },
    open: table,
  };
}

function tableRows(table: Table, { locate, vocabulary }: PageContext): TableRow[] {
  const byRow = groupBy(table.cells, (cell) => cell.row);
  return Array.from({ length: table.rowCount }, (_, row) => {
    const own = byRow.get(row) ?? [];
    const cells = new Array<string | TableCell>(table.columnCount).fill("");
    for (const { lines, column, endColumn, endRow } of own) {
      const content = contentOf(lines.length > 1 ? rowsOf(lines).flat() : lines, vocabulary);
      const [colSpan, rowSpan] = [endColumn - column, endRow - row];
      const isPlain = typeof content === "string" && colSpan === 1 && rowSpan === 1;
      cells[column] = isPlain
        ? content
        : { content, ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
    }
    const { top, bottom } = bounds(gather(own, (cell) => cell.lines));
    return { cells, location: locate([{ left: table.left, right: table.right, top, bottom }]) };
  });
}
