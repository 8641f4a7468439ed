import { findTableTop, type GridRow, TOP_ROWS } from "@citable/core/internal";
import { cellText, type WrittenCell, type WrittenRow } from "./written-rows.js";

/** How a table's first rows stand out. */
export interface Header {
  rowCount: number;
  /** By a flag or by formatting, and not only by its wording. */
  isEvident: boolean;
}

/** The header rows of a table. `styled` says that the table's style sets its first row apart. */
export function findHeader(rows: readonly WrittenRow[], _columnCount: number, styled: boolean): Header {
  const top = rows.slice(0, TOP_ROWS);
  const flagged = top.findIndex((row) => !row.repeats);
  const { titleRows, headerRows, isCertain } = findTableTop(gridRows(top), {
    declaredRows: flagged < 0 ? top.length : flagged,
    isStyled: styled,
  });
  return { rowCount: headerRows && titleRows + headerRows, isEvident: isCertain };
}

/** The rows as the judge of tables takes them. Word's grid lines serve as columns. */
function gridRows(rows: readonly WrittenRow[]): GridRow[] {
  return rows.map((row, number) => ({
    number,
    cells: row.cells
      .filter((cell) => cell.paragraphs.length > 0)
      .map((cell) => {
        const goesOn = (at: number) =>
          rows[at]?.cells.some((below) => below.continues && below.start === cell.start);
        let bottom = number;
        while (goesOn(bottom + 1)) bottom++;
        const marker = cell.paragraphs[0]?.position?.marker;
        return {
          column: cell.start,
          content: marker ? `${marker} ${cellText(cell)}` : cellText(cell),
          merge: bottom > number || cell.end > cell.start + 1 ? { right: cell.end - 1, bottom } : undefined,
          style: { bold: isBold(cell), shaded: cell.shaded, centred: isCentred(cell) },
        };
      }),
  }));
}

function isCentred(cell: WrittenCell): boolean {
  return cell.paragraphs.every(({ alignment }) => alignment === "center");
}

function isBold(cell: WrittenCell): boolean {
  const worded = cell.paragraphs.find((paragraph) => paragraph.size > 0);
  return worded?.bold ?? true;
}
