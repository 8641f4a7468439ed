import { describe, expect, it } from "vitest";
import {
  chunksOf,
  documentOf,
  inline,
  MAIN,
  packed,
  RELATIONSHIPS,
  relationships,
  worksheet,
  written,
} from "./workbooks.js";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const SHEET_LINKS = "xl/worksheets/_rels/sheet1.xml.rels";
const ONE_CELL = worksheet(`<row>${inline("Budget")}</row>`);
const CHART = `<c:chartSpace xmlns:c="${DRAWING}/chart"><c:chart><c:plotArea><c:barChart><c:ser><c:tx><c:v>Sales</c:v></c:tx>
  <c:cat><c:strLit><c:pt idx="0"><c:v>North</c:v></c:pt></c:strLit></c:cat>
  <c:val><c:numLit><c:pt idx="0"><c:v>12</c:v></c:pt></c:numLit></c:val></c:ser></c:barChart></c:plotArea></c:chart></c:chartSpace>`;
const CHART_FRAME =
  '<xdr:graphicFrame><a:graphic><a:graphicData><c:chart r:id="rId1"/></a:graphicData></a:graphic></xdr:graphicFrame>';
const textBox = (text: string) =>
  `<xdr:sp><xdr:txBody><a:p><a:r><a:t>${text}</a:t></a:r></a:p></xdr:txBody></xdr:sp>`;

function withDrawing(sheet: string, shapes: string, parts: Record<string, string> = {}) {
  return packed(sheet, {
    [SHEET_LINKS]: relationships(["drawing", "../drawing.xml"]),
    "xl/drawing.xml": `<xdr:wsDr xmlns:xdr="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main" xmlns:c="${DRAWING}/chart" xmlns:r="${RELATIONSHIPS}">
      <xdr:oneCellAnchor><xdr:from><xdr:col>2</xdr:col><xdr:row>4</xdr:row></xdr:from>${shapes}</xdr:oneCellAnchor></xdr:wsDr>`,
    "xl/_rels/drawing.xml.rels": relationships(["chart", "chart.xml"]),
    ...parts,
  });
}

describe("comments", () => {
  const book = () =>
    written(
      [
        ["Part", "Count"],
        ["Bolt", 4],
      ],
      (sheet) => {
        sheet.getCell("B2").note = "Counted twice";
        sheet.getCell("D9").note = "Fill this in";
      },
    );

  it("are read from full and empty cells, unless switched off", async () => {
    expect((await documentOf(await book())).markdown).toMatch(/on "4".*Counted twice[\s\S]*Fill this in/);
    expect((await documentOf(await book(), { includeExcelComments: false })).markdown).not.toMatch(
      /Counted|Fill/,
    );
  });

  it("give a thread in place of its stand-in note", async () => {
    const threads = 'xmlns="http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments"';
    const { markdown } = await documentOf(
      await packed(ONE_CELL, {
        [SHEET_LINKS]: relationships(["comments", "../notes.xml"], ["threadedComment", "../threads.xml"]),
        "xl/_rels/workbook.xml.rels": relationships(
          ["worksheet", "worksheets/sheet1.xml"],
          ["person", "people.xml"],
        ),
        "xl/people.xml": `<personList ${threads}><person id="p" displayName="Finance team"/></personList>`,
        "xl/notes.xml": `<comments xmlns="${MAIN}"><commentList><comment ref="A1"><text><t>[Threaded comment]</t></text></comment></commentList></comments>`,
        "xl/threads.xml": `<ThreadedComments ${threads}><threadedComment ref="A1" personId="p"><text>Final?</text></threadedComment><threadedComment ref="A1"><text>Yes</text></threadedComment></ThreadedComments>`,
      }),
    );
    expect(markdown).toMatch(/Finance team.*Final\?[\s\S]*Yes/);
    expect(markdown).not.toContain("Threaded");
  });
});

describe("drawings", () => {
  it("give grouped text boxes, alt text and unknown shapes' text, cited by their cells", async () => {
    const picture = '<xdr:pic><xdr:nvPicPr><xdr:cNvPr descr="Site plan"/></xdr:nvPicPr></xdr:pic>';
    const shapes = `<xdr:grpSp>${textBox("Draft only")}${picture}<xdr:new><a:t>Novel</a:t></xdr:new></xdr:grpSp>`;
    const [chunk] = await chunksOf(await withDrawing(worksheet(""), shapes));
    expect(chunk?.text).toMatch(/Draft only\s+.*Site plan.*\s+Novel/);
    expect(chunk?.location).toMatchObject({ sheet: "Data", a1Range: "C5" });
  });

  it("give a chart sheet's data", async () => {
    const bytes = await withDrawing(`<chartsheet xmlns="${MAIN}"/>`, CHART_FRAME, { "xl/chart.xml": CHART });
    expect((await documentOf(bytes)).markdown).toContain("| North | 12 |");
  });

  it("lose only a damaged chart", async () => {
    const bytes = await withDrawing(ONE_CELL, CHART_FRAME + textBox("Still here"), {
      "xl/chart.xml": "<c:chartSpace",
    });
    const { markdown, warnings } = await documentOf(bytes);
    expect(markdown).toMatch(/Budget\s+Still here/);
    expect(warnings).toMatchObject([
      { code: "damaged_part", message: expect.stringContaining('a chart on sheet "Data"') },
    ]);
  });

  it("give the caption of a form control", async () => {
    const bytes = await packed(ONE_CELL, {
      [SHEET_LINKS]: relationships(["vmlDrawing", "../shapes.vml"]),
      "xl/shapes.vml":
        '<xml><v:shape><v:textbox><div>Terms &amp;<br>rates</div></v:textbox><x:ClientData ObjectType="Checkbox"/></v:shape></xml>',
    });
    expect((await chunksOf(bytes))[0]?.text).toContain("Terms & rates");
  });
});

it("warns of an embedded object", async () => {
  const bytes = await packed(
    worksheet(
      `<row>${inline("Budget")}</row>`,
      '<oleObjects><oleObject progId="Word.Document.12" shapeId="1"/></oleObjects>',
    ),
  );
  expect((await documentOf(bytes)).warnings).toMatchObject([
    { code: "unsupported_content", message: expect.stringContaining("Word.Document.12") },
  ]);
});

it("keeps links, strikethrough and superscripts", async () => {
  const area = { richText: [{ text: "10" }, { text: "3", font: { vertAlign: "superscript" as const } }] };
  const link = { text: "Terms", hyperlink: "https://example.com/terms" };
  const formula = { formula: 'HYPERLINK("https://example.com/a","Annex")', result: "Annex" };
  const bytes = await written([[link, formula, area, "Cancelled"]], (sheet) => {
    sheet.getCell("D1").font = { strike: true };
  });
  expect((await documentOf(bytes)).markdown).toContain(
    "| [Terms](https://example.com/terms) | [Annex](https://example.com/a) | 10<sup>3</sup> | ~~Cancelled~~ |",
  );
});

it("gives a printed footer once, without its fields", async () => {
  const bytes = await written([["Budget"]], (sheet, workbook) => {
    const other = workbook.addWorksheet("More");
    other.addRow(["Forecast"]);
    for (const one of [sheet, other])
      one.headerFooter.oddFooter = '&L&"Arial,Bold"&12R&&D only&RPage &P of &N';
  });
  expect((await chunksOf(bytes)).map((chunk) => chunk.text).slice(2)).toEqual(["R&D only"]);
});

it.each([
  ["&LBudget&C&Z/&F&R&N", "Budget"],
  ["&C&A - Budget | &D &T", "Budget"],
  ["&CIn/out, 2024-25&R- &P -", "In/out, 2024-25"],
  ["&LBudget&RPage &B&P&B of &N", "Budget"],
  ['&L&1#&"Calibri"&10&K000000Internal', "Internal"],
])("cites the footer %s by its first sheet, with no sign left of its fields", async (footer, text) => {
  const bytes = await written([["Costs"]], (sheet, workbook) => {
    const other = workbook.addWorksheet("More");
    other.addRow(["Forecast"]);
    for (const one of [sheet, other]) one.headerFooter.oddFooter = footer;
  });
  expect((await chunksOf(bytes)).at(-1)).toMatchObject({ text, citation: expect.stringMatching(/, Data$/) });
});
