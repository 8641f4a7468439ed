import type { ContentBlock, TableBlock, TableCell, TableRow } from "@citable/core";
import { type BatchEvidence, TableBody } from "@citable/core/internal";
import { gather, groupBy } from "../geometry/grouping.js";
import { bounds } from "../geometry/rect.js";
import { continuation } from "../tables/continuation.js";
import { topOf } from "../tables/header.js";
import type { Table } from "../tables/table.js";
import { rowsOf } from "../text/rows.js";
import { contentOf, type PageContext } from "./text-blocks.js";

/** The usual width of a character. */
const CHARACTER_EMS = 0.5;

/** What a table at the foot of a page hands on to one at the head of the next. */
export interface OpenTable {
  first: Table;
  body: TableBody;
}

/** The blocks for a table. If it goes on from `open`, it is more rows of that table, less any repeated header. */
export function tableBlocks(
  table: Table,
  open: OpenTable | undefined,
  context: PageContext,
): { blocks: ContentBlock[]; open: OpenTable } {
  const location = context.locate([table]);
  const rest = open && continuation(open.first, table);
  if (open && rest) {
    const { repeatedRows } = rest;
    const rows = tableRows(rest.table, context).slice(repeatedRows);
    const block: TableBlock = { type: "table", continued: true, rows, location };
    return { blocks: open.body.withNotes(block, evidenceOf(rest.table, repeatedRows)), open };
  }
  const top = topOf(table);
  const body = new TableBody();
  const block: TableBlock = { type: "table", rows: tableRows(table, context), location };
  return { blocks: body.whole(block, top, evidenceOf(table, 0)), open: { first: table, body } };
}

/** The indent of each row's first cell, from row `from` on. */
function evidenceOf(table: Table, from: number): BatchEvidence {
  const byRow = groupBy(table.cells, (cell) => cell.row);
  const lookOf = (at: number) => {
    const [line] = byRow.get(from + at)?.[0]?.lines ?? [];
    return line && { bold: line.bold, indent: (line.left - table.left) / (line.style.size * CHARACTER_EMS) };
  };
  return { isLast: true, lookOf };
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
