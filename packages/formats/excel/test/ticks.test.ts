import { describe, expect, it } from "vitest";
import { activeXCheckBox } from "../../../internal/ooxml/test/active-x.js";
import {
  chunksOf,
  documentOf,
  inline,
  MAIN,
  packed,
  relationships,
  worksheet,
  written,
} from "./workbooks.js";

const SHEET_LINKS = "xl/worksheets/_rels/sheet1.xml.rels";
const ROWS = [inline("Check") + inline("Done"), inline("Doors"), inline("Alarms")]
  .map((cells) => `<row>${cells}</row>`)
  .join("");

interface Control {
  id?: number;
  type?: string;
  caption?: string;
  checked?: boolean;
  style?: string;
}

/** A control 20 pixels high. Its anchor counts rows and columns from 0. */
const shape = (anchor: string, { id, type = "Checkbox", caption = "", checked, style = "" }: Control = {}) =>
  `<v:shape id="${id ? `_x0000_s${id}` : "shape_0"}" style="position:absolute;width:24pt;height:15pt;${style}"><v:textbox><div>${caption}</div></v:textbox><x:ClientData ObjectType="${type}"><x:Anchor>${anchor}</x:Anchor>${checked ? "<x:Checked>1</x:Checked>" : ""}</x:ClientData></v:shape>`;
const on = (column: number, row: number) => `${column}, 2, ${row}, 0, ${column}, 34, ${row}, 19`;

function book(shapes: string[], { rows = ROWS, after = "", link = "ctrlProp", parts = {} } = {}) {
  return packed(worksheet(rows, after), {
    [SHEET_LINKS]: relationships(["vmlDrawing", "../shapes.vml"], [link, "../box.xml"]),
    "xl/shapes.vml": `<xml>${shapes.join("")}</xml>`,
    ...parts,
  });
}

async function linesOf(bytes: Promise<Uint8Array>, options = {}) {
  const chunks = await chunksOf(await bytes, options);
  return chunks.flatMap(({ text }) => text.split(/\n+/)).slice(1);
}

describe("a check box", () => {
  it("goes in the cell that it mostly lies on, without Excel's own caption", async () => {
    const startsAboveAndBefore = shape("0, 62, 0, 17, 1, 30, 1, 17", { checked: true });
    const shapes = [shape("1, 2, 2, 3, 1, 34, 3, 3", { caption: "Check Box 2" }), startsAboveAndBefore];
    expect(await linesOf(book(shapes))).toEqual(["Check\tDone", "Doors\t☒", "Alarms\t☐"]);
  });

  it("keeps its caption, beside its question or in a row of its own", async () => {
    const shapes = [
      shape(on(1, 1), { type: "Radio", caption: "Yes" }),
      shape(on(1, 1), { type: "Radio", caption: "No", checked: true }),
      shape(on(1, 3), { caption: "Other" }),
    ];
    expect((await linesOf(book(shapes))).join("\n")).toMatch(/Doors\t○ Yes ◉ No\nAlarms\n\t?☐ Other/);
  });

  it("goes before the text under it, in a merged cell too, and replaces the cell that it is linked to", async () => {
    const rows = `<row>${inline("I agree")}</row><row r="4">${inline("Paid")}<c t="b"><v>1</v></c></row>`;
    const after = '<mergeCells><mergeCell ref="A1:C2"/></mergeCells>';
    const shapes = [shape(on(1, 1)), shape(on(1, 3), { checked: true })];
    expect(await linesOf(book(shapes, { rows, after }))).toEqual(["☐ I agree", "Paid\t☒"]);
  });

  it.each([1025, undefined])(
    "takes its state from its properties, where its shape has the id %s",
    async (id) => {
      const after = '<controls><control shapeId="1025" r:id="rId2"/></controls>';
      const parts = { "xl/box.xml": '<formControlPr objectType="CheckBox" checked="Checked"/>' };
      expect(await linesOf(book([shape(on(1, 1), { id })], { after, parts }))).toContain("Doors\t☒");
    },
  );

  it("is read from ActiveX, and costs a warning when that is cut short", async () => {
    const after = '<controls><control shapeId="1025" r:id="rId2"/></controls>';
    const shapes = [shape(on(1, 2), { id: 1025, type: "Pict" })];
    const parts = activeXCheckBox("xl", "1", "Geprüft");
    expect(await linesOf(book(shapes, { after, link: "control", parts }))).toContain("Alarms\t☒ Geprüft");
    const cut = await book(shapes, {
      after,
      link: "control",
      parts: { ...parts, "xl/box.bin": Buffer.alloc(20) },
    });
    expect((await documentOf(cut)).warnings).toMatchObject([{ code: "damaged_part" }]);
  });

  it("is hidden content when it is hidden", async () => {
    const bytes = book([shape(on(1, 1), { checked: true, style: "visibility:hidden" })]);
    expect((await chunksOf(await bytes)).some(({ location }) => location.hidden)).toBe(true);
    expect((await linesOf(bytes, { includeExcelHidden: false })).join()).toMatch(/Doors,/);
  });

  it("may be a cell's own format", async () => {
    const box =
      '<ext xmlns:f="http://schemas.microsoft.com/office/spreadsheetml/2022/featurepropertybag"><f:xfComplement i="0"/></ext>';
    const cells = '<c t="b" s="1"><v>1</v></c><c t="b" s="1"><v>0</v></c><c t="b"><v>1</v></c>';
    const bytes = packed(worksheet(`<row>${cells}</row>`), {
      "xl/_rels/workbook.xml.rels": relationships(
        ["worksheet", "worksheets/sheet1.xml"],
        ["styles", "styles.xml"],
      ),
      "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><cellXfs><xf/><xf><extLst>${box}</extLst></xf></cellXfs></styleSheet>`,
    });
    expect(await linesOf(bytes)).toEqual(["☒\t☐\tTRUE"]);
  });
});

describe("a symbol font", () => {
  it.each([
    ["Wingdings", "ü", "✓"],
    ["Wingdings", "\uf0fb", "✗"],
    ["Wingdings 2", "P", "✓"],
    ["Webdings", "r", "✗"],
    ["Marlett", "a", "✓"],
    ["Wingdings", "n/a", "n/a"],
    ["Symbol", -12, "-12"],
    ["Arial", "ü", "ü"],
  ])("%s shows %s as %s", async (name, value, shown) => {
    const bytes = written([[value]], (sheet) => Object.assign(sheet.getCell("A1"), { font: { name } }));
    expect(await linesOf(bytes)).toEqual([shown]);
  });

  it("reaches its own run, the runs without a font, and what a number format shows", async () => {
    const font = { name: "Wingdings" };
    const own = { richText: [{ text: "ü", font }, { text: " Müller" }] };
    const inherited = { richText: [{ text: "û" }, { text: " Müller", font: { name: "Arial" } }] };
    const bytes = written([[own, inherited, 1]], (sheet) => {
      sheet.getCell("B1").font = font;
      Object.assign(sheet.getCell("C1"), { font, numFmt: '"ü";;"û"' });
    });
    expect(await linesOf(bytes)).toEqual(["✓ Müller\t✗ Müller\t✓"]);
  });
});
