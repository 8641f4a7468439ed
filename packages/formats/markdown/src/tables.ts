import type { TableBlock, TableRow } from "@citable/core";
import { TableBody } from "@citable/core/internal";
import type { Tokens } from "marked";
import { inlineSpans } from "./content.js";

/** A GFM table whose header is on line `startLine`. Each row is one line, after the header's two. */
export function tableBlock(table: Tokens.Table, lines: readonly string[], startLine: number): TableBlock {
  const rowOf = (cells: readonly Tokens.TableCell[], first: number, last: number): TableRow => ({
    cells: cells.map((cell, column) => {
      const excess = column === cells.length - 1 ? excessCells(lines[first] ?? "", cells.length) : "";
      return { content: [...inlineSpans(cell.tokens), { text: excess }] };
    }),
    markdown: lines.slice(first, last + 1).join("\n"),
    location: { startLine: startLine + first, endLine: startLine + last },
  });
  const block: TableBlock = {
    type: "table",
    header: [rowOf(table.header, 0, 1)],
    rows: table.rows.map((cells, at) => rowOf(cells, at + 2, at + 2)),
  };
  return new TableBody().complete(block, { isLast: true });
}

/** GFM drops the cells past the header's last. They are most often an unescaped pipe, so the last cell keeps them. */
function excessCells(line: string, width: number): string {
  const cells = line
    .trim()
    .replace(/^\|/, "")
    .split(/(?<!(?<!\\)\\)\|/)
    .slice(width);
  return cells.map((cell) => (cell.trim() ? ` | ${cell.trim()}` : "")).join("");
}
