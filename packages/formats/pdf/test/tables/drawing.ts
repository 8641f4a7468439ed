import { plainText } from "@citable/core";
import { buildPdf, chunksOf, documentOf, type Pen } from "../fixtures/build-pdf.js";

export const HEADER = ["Site", "Gas", "Power"];
export const BODY = [
  ["Depot", "410", "1,220"],
  ["Head office", "95", "860"],
  ["Workshop", "230", "540"],
];

export function write({ text }: Pen, rows: string[][], top = 200, bold = false) {
  for (const [row, cells] of rows.entries()) {
    for (const [column, cell] of cells.entries())
      if (cell) text(cell, 55 + column * 100, top + 14 + row * 20, { bold });
  }
}

export function grid({ rule }: Pen, rows: number, top = 200) {
  for (let row = 0; row <= rows; row++) rule(50, top + row * 20, 350, top + row * 20);
  for (const x of [50, 150, 250, 350]) rule(x, top, x, top + rows * 20);
}

export async function tablesOf(...pages: ((pen: Pen) => unknown)[]) {
  const chunks = await chunksOf(await buildPdf(pages));
  return chunks.flatMap((chunk) => chunk.tables ?? []).map(({ columns, rows }) => [columns, ...rows]);
}

/** Each table of the document as its rows, header first, with a span written as `text [columns x rows]`. */
export async function gridsOf(bytes: Uint8Array) {
  const { blocks } = await documentOf(bytes);
  return blocks
    .filter((block) => block.type === "table")
    .map(({ header = [], rows }) =>
      [...header, ...rows].map(({ cells }) =>
        cells.map((cell) =>
          typeof cell === "string"
            ? cell
            : `${plainText(cell.content)} [${cell.colSpan ?? 1}x${cell.rowSpan ?? 1}]`,
        ),
      ),
    );
}
