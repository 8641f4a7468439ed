import { plainText } from "@citable/core";
import type { Cell, Row } from "./table-grid.js";

const PREFIX = /^\(?[A-Z]{0,2}\p{Sc}\(?$/u;
const SUFFIX = /^(?:\)%?|%\)?)$/;

/**
 * Financial statements align figures by giving `$`, `)` and `%` columns of their own. Joins such signs to their
 * figures, and returns the columns that are left: a column stays if any other text lies in it alone.
 */
export function joinSignColumns(rows: readonly Row[], columns: readonly number[]): number[] {
  const following = new Map(columns.map((column, at) => [column, columns[at + 1] ?? Infinity]));
  const needed = new Set<number>();
  const withSigns = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, at) => {
      if (figureOf(cell, cells, at)) withSigns.add(cell.column);
      else if (cell.column + cell.colSpan <= (following.get(cell.column) ?? Infinity))
        needed.add(cell.column);
    });
  }
  const goes = (column: number) => withSigns.has(column) && !needed.has(column);
  for (const row of rows) {
    row.cells = row.cells.filter((cell, at, cells) => {
      const figure = goes(cell.column) && figureOf(cell, cells, at);
      if (!figure) return true;
      figure.content =
        figure.column > cell.column
          ? [...cell.content, ...figure.content]
          : [...figure.content, ...cell.content];
      return false;
    });
  }
  const left = columns.filter((column) => !goes(column));
  return staysPlaced(rows, left) ? left : [...columns];
}

/** The cell with the figure that a lone sign belongs to. */
function figureOf(cell: Cell, cells: readonly Cell[], at: number): Cell | undefined {
  if (cell.isHeader || cell.content.length !== 1) return undefined;
  const text = plainText(cell.content);
  const figure = PREFIX.test(text) ? cells[at + 1] : SUFFIX.test(text) ? cells[at - 1] : undefined;
  return figure && /[\d–—-]/.test(plainText(figure.content)) ? figure : undefined;
}

/** Whether every cell still covers one of the columns, which it may not where two that go lie side by side. */
function staysPlaced(rows: readonly Row[], columns: readonly number[]): boolean {
  const left = new Set(columns);
  return rows.every(({ cells }) =>
    cells.every(({ column, colSpan, content }) => {
      for (let covered = column; covered < column + colSpan; covered++) if (left.has(covered)) return true;
      return content.length === 0;
    }),
  );
}
