import {
  inline,
  MAIN,
  packed,
  relationships,
  worksheet,
  written,
} from "../../../packages/formats/excel/test/workbooks.js";
import { tag } from "../../../packages/formats/word/test/markup.js";
import { undated } from "./archives.js";
import { CHART } from "./drawings.js";
import { COLUMNS, writer } from "./writer.js";

const FORMATS = [
  "General",
  "0.00%",
  "#,##0.00;(#,##0.00)",
  "[$€-407] #,##0",
  "0.0E+00",
  "# ?/?",
  "d mmm yyyy",
  "mm-dd-yy",
  "h:mm AM/PM",
  "[h]:mm",
  '0 "kg"',
  "00000",
  ";;;",
];

/** A workbook with a long table, several tables on one sheet, number formats, comments and hidden cells. */
export function ledger() {
  const { orders, paragraph } = writer(4);
  const rows = orders(120).map(([id, date, region, units, price, note]) => [
    id,
    new Date(date),
    region,
    Number(units),
    Number(price),
    note || null,
  ]);
  return undated(
    written([["Orders of 2025"], [], COLUMNS, ...rows], (sheet, workbook) => {
      workbook.created = workbook.modified = new Date(Date.UTC(2025, 0, 1));
      sheet.getRow(3).font = { bold: true };
      sheet.getColumn(2).numFmt = "yyyy-mm-dd";
      sheet.getColumn(5).numFmt = "$#,##0.00";
      sheet.getRow(9).hidden = true;
      sheet.getCell("D5").note = "Counted twice";
      sheet.headerFooter.oddFooter = '&L&"Arial,Bold"&12R&&D only&RPage &P of &N';

      const summary = workbook.addWorksheet("Q1 summary");
      summary.addRows([
        ["Costs by region"],
        ["Region", "Cost", null, null, "Prepared by", "Finance team"],
        [null, 2024, 2025, null, "Checked", true],
        ["North", 10, { formula: "B4*2", result: 20 }],
        [null, 11, { error: "#DIV/0!" }],
        ["Overseas"],
        ["Total", 21, { formula: "SUM(C4:C5)" }],
        [],
        [paragraph(3)],
        [],
        [
          { text: "Terms", hyperlink: "https://example.com/terms" },
          { formula: 'HYPERLINK("https://example.com/a","Annex")', result: "Annex" },
          { richText: [{ text: "10" }, { text: "3", font: { vertAlign: "superscript" } }] },
          "Cancelled",
          "a|b\nc",
        ],
      ]);
      for (const range of ["A1:C1", "A2:A3", "B2:C2", "A4:A5"]) summary.mergeCells(range);
      summary.getCell("D11").font = { strike: true };
      summary.getCell("H20").note = "Fill this in";
      summary.addTable({
        name: "Parts",
        ref: "A14",
        columns: [{ name: "Part" }, { name: "Bin" }],
        rows: [
          ["Bolt", "A"],
          ["Nut", "B"],
        ],
      });

      workbook
        .addWorksheet("Side by side")
        .addRows([
          ["Stock"],
          [],
          ["North", null, null, "South"],
          ["Part", "Count", null, "Part", "Count"],
          ["Bolt", 4, null, "Nut", 9],
          ["Pin", 2, null, "Cog", 1],
          [],
          ["Rod", 7, null, "Cam", 3],
          [],
          ["Prices"],
          [],
          ["Part", "Each", "Box"],
          ["Bolt", 0.1, 8],
          ["Pin", 0.2, 15],
        ]);

      const formats = workbook.addWorksheet("Formats");
      formats.addRow(["Format", "Large", "Negative", "Small"]);
      for (const format of FORMATS)
        formats.addRow([format, 45678.375, -1234.5, 0.1 + 0.2]).eachCell((cell, column) => {
          if (column > 1) cell.numFmt = format;
        });
      formats.getColumn(3).hidden = true;
      workbook.addWorksheet("Workings", { state: "hidden" }).addRows([
        [1, 2e21],
        [3, 4e-9],
      ]);
      workbook.addWorksheet("Empty");
    }),
  );
}

/** A sheet with what exceljs cannot write: drawings, threaded comments, controls and embedded objects. */
export function dashboard() {
  const threads = 'xmlns="http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments"';
  const cells = tag(
    "row",
    inline("Budget_x000D_"),
    '<c t="d"><v>2025-03-01T12:00:00Z</v></c><c t="b"><v>0</v></c>',
  );
  const shapes = [
    tag("xdr:sp", tag("xdr:txBody", tag("a:p", tag("a:r", tag("a:t", "Draft only"))))),
    tag("xdr:pic", tag("xdr:nvPicPr", '<xdr:cNvPr descr="Site plan"/>')),
    tag("xdr:graphicFrame", tag("a:graphic", tag("a:graphicData", '<c:chart r:id="rId1"/>'))),
  ];
  const anchored = shapes.map((each, at) =>
    tag("xdr:oneCellAnchor", tag("xdr:from", tag("xdr:col", "2"), tag("xdr:row", `${9 - at}`)), each),
  );
  return undated(
    packed(worksheet(cells, '<oleObjects><oleObject progId="Word.Document.12" shapeId="1"/></oleObjects>'), {
      "xl/_rels/workbook.xml.rels": relationships(
        ["worksheet", "worksheets/sheet1.xml"],
        ["person", "people.xml"],
      ),
      "xl/worksheets/_rels/sheet1.xml.rels": relationships(
        ["drawing", "../drawing.xml"],
        ["comments", "../notes.xml"],
        ["threadedComment", "../threads.xml"],
        ["vmlDrawing", "../shapes.vml"],
      ),
      "xl/drawing.xml": tag("xdr:wsDr", ...anchored),
      "xl/_rels/drawing.xml.rels": relationships(["chart", "chart.xml"]),
      "xl/chart.xml": CHART,
      "xl/people.xml": tag(`personList ${threads}`, '<person id="p" displayName="Finance team"/>'),
      "xl/notes.xml": tag(
        `comments xmlns="${MAIN}"`,
        '<commentList><comment ref="A1"><text><t>[Threaded comment]</t></text></comment></commentList>',
      ),
      "xl/threads.xml": tag(
        `ThreadedComments ${threads}`,
        '<threadedComment ref="A1" personId="p"><text>Final?</text></threadedComment><threadedComment ref="A1"><text>Yes</text></threadedComment>',
      ),
      "xl/shapes.vml":
        '<xml><v:shape><v:textbox><div>Terms &amp;<br>rates</div></v:textbox><x:ClientData ObjectType="Checkbox"/></v:shape></xml>',
    }),
  );
}
