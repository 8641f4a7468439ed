import { findTableTop, type GridRow, type TableTop, TOP_ROWS } from "@citable/core/internal";
import { cellText, type WrittenCell, type WrittenRow } from "./written-rows.js";

/** The title and header rows of a table. `isStyled` says that the table's style sets its first row apart. */
export function topOf(rows: readonly WrittenRow[], isStyled: boolean): TableTop {
  const top = rows.slice(0, TOP_ROWS);
  const flagged = top.findIndex((row) => !row.repeats);
  return findTableTop(gridRows(top), { declaredRows: flagged < 0 ? top.length : flagged, isStyled });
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
