// One table, written in each format. A row is its cells between bars: `*` before it makes it bold, and a cell
// that holds `<` is merged with the one to its left. An empty string is a blank row.
import { written } from "../../packages/formats/excel/test/workbooks.js";
import { buildPdf } from "../../packages/formats/pdf/test/fixtures/build-pdf.js";
import { deck, graphic } from "../../packages/formats/powerpoint/test/deck.js";
import { docx } from "../../packages/formats/word/test/docx.js";
import { bold, cell, p, row, table, val } from "../../packages/formats/word/test/markup.js";

function parse(lines) {
  const rows = lines.map((line) => ({
    isBold: line.startsWith("*|"),
    texts: line.replace(/^\*\|/, "").split("|"),
  }));
  const width = Math.max(...rows.map(({ texts }) => texts.length));
  return rows.map(({ isBold, texts }) => {
    const cells = [];
    for (let column = 0; column < width; column++) {
      if (texts[column] === "<") cells.at(-1).span++;
      else cells.push({ column, text: texts[column] ?? "", span: 1, isBold });
    }
    return cells;
  });
}

const inWord = (rows) =>
  docx(
    table(
      ...rows.map((cells) =>
        row(
          ...cells.map(({ text, span, isBold }) =>
            cell(val("gridSpan", span), text ? p(isBold ? bold(text) : text) : p()),
          ),
        ),
      ),
    ),
  );

const inExcel = (rows) =>
  written([], (sheet) => {
    for (const [at, cells] of rows.entries()) {
      for (const { column, text, span, isBold } of cells.filter((each) => each.text)) {
        const target = sheet.getCell(at + 1, column + 1);
        target.value = String(Number(text)) === text ? Number(text) : text;
        if (isBold) target.font = { bold: true };
        if (span > 1) sheet.mergeCells(at + 1, column + 1, at + 1, column + span);
      }
    }
  });

function inPowerPoint(rows) {
  const cellOf = ({ text, span, isBold }) =>
    `<a:tc gridSpan="${span}"><a:txBody><a:p><a:r><a:rPr b="${Number(isBold)}"/><a:t>${text}</a:t></a:r></a:p></a:txBody></a:tc>${'<a:tc hMerge="1"/>'.repeat(span - 1)}`;
  const xml = rows.map((cells) => `<a:tr>${cells.map(cellOf).join("")}</a:tr>`).join("");
  return deck({ slides: [graphic(`<a:tbl><a:tblPr/>${xml}</a:tbl>`)] });
}

function inHtml(rows) {
  const cellOf = ({ text, span, isBold }) => `<td colspan="${span}">${isBold ? `<b>${text}</b>` : text}</td>`;
  return Buffer.from(
    `<table>${rows.map((cells) => `<tr>${cells.map(cellOf).join("")}</tr>`).join("\n")}</table>`,
  );
}

const inCsv = (rows) =>
  Buffer.from(
    rows
      .map((cells) => cells.map(({ text, span }) => (text && `"${text}"`) + ",".repeat(span - 1)).join(","))
      .join("\r\n"),
  );

/** A ruled table. Blank rows are left out, since a PDF has no rows that hold nothing. */
function inPdf(all) {
  const rows = all.filter((cells) => cells.some(({ text }) => text));
  const columns = rows[0].reduce((count, { span }) => count + span, 0);
  const x = (column) => 30 + (column * 540) / columns;
  return buildPdf([
    ({ text: write, rule }) => {
      for (const [at, cells] of rows.entries()) {
        const top = 150 + at * 20;
        for (const y of [top, top + 20]) rule(x(0), y, x(columns), y);
        for (const { column, text, span, isBold } of cells) {
          for (const edge of [column, column + span]) rule(x(edge), top, x(edge), top + 20);
          if (text) write(text, x(column) + 4, top + 14, { bold: isBold });
        }
      }
    },
  ]);
}

const WRITERS = { docx: inWord, xlsx: inExcel, pptx: inPowerPoint, html: inHtml, csv: inCsv, pdf: inPdf };

export const FORMATS = Object.keys(WRITERS);

export const tableIn = async (format, lines) => WRITERS[format](parse(lines));
