import type { Chunk, ChunkTable } from "@citable/core";
import type { Span } from "./sentences.js";

/** A row of one of a chunk's tables, with the line of the chunk's text that shows it. */
export interface RowLine extends Span {
  cells: readonly string[];
  table: TableLines;
}

/** A table, as far as it lies in a chunk. */
export interface TableLines {
  columns: readonly string[];
  /** Its header as the text shows it, or its columns' names where that is too long to repeat. Empty if it has none. */
  header: string;
}

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

/** The rows of a chunk's tables, in order. One that the text does not show as a line, as when it was split, is left out. */
export function rowLinesOf({
  text,
  tables = [],
}: Pick<Chunk, "text"> & { tables?: ChunkTable[] }): RowLine[] {
  if (tables.length === 0) return [];
  const lines = Array.from(text.matchAll(/[^\n]+/g), ({ 0: line, index: start }) => ({
    line,
    start,
    end: start + line.length,
    key: squeezed(line),
  }));
  const rows: RowLine[] = [];
  let next = 0;
  for (const { columns, rows: all } of tables) {
    let table: TableLines | undefined;
    for (const cells of all) {
      const key = squeezed(cells.join(" "));
      let at = next;
      while (at < lines.length && lines[at]?.key !== key) at++;
      const line = lines[at];
      if (!line) continue;
      if (!table) {
        let top = at;
        while (top > next && lines[top - 1]?.end === (lines[top]?.start ?? 0) - 1) top--;
        // The lines of one cell above the rows repeat section labels, which may not reach the row that is asked for.
        const header = lines.slice(top, at).filter(({ line }) => columns.length === 1 || line.includes("\t"));
        table = { columns, header: header.map((each) => each.line).join("\n") || namesOf(columns) };
      }
      rows.push({ start: line.start, end: line.end, cells, table });
      next = at + 1;
    }
  }
  return rows;
}

function namesOf(columns: readonly string[]): string {
  return columns.every((name, at) => name === `Column ${at + 1}`) ? "" : columns.join("\t");
}
