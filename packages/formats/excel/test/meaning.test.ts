import { expect, it } from "vitest";
import { pastedTable } from "../../../internal/ooxml/test/pasted-table.js";
import { chunksOf, documentOf, inline, packed, relationships, worksheet, written } from "./workbooks.js";

it("keeps the sign of a loss or a shortfall of hours that only colour shows", async () => {
  const bytes = await written([[-1275.5, -0.0625]], (sheet) => {
    sheet.getCell("A1").numFmt = "[$€-407]#,##0.00;[Red][$€-407]#,##0.00";
    sheet.getCell("B1").numFmt = "h:mm;[Red]h:mm";
  });
  expect((await chunksOf(bytes))[0]?.text).toContain("-€1,275.50\t-1:30");
});

it("keeps a raised mark apart, in a run and in a cell of its own", async () => {
  const font = { vertAlign: "superscript" as const };
  const bytes = await written([[{ richText: [{ text: "4,200" }, { text: "1", font }] }, 2]], (sheet) => {
    sheet.getCell("B1").font = font;
  });
  const [chunk] = await chunksOf(bytes);
  expect(chunk?.text).toContain("4,200^1\t2");
  expect(chunk?.markdown).toContain("| 4,200<sup>1</sup> | <sup>2</sup> |");
});

const PICTURE = {
  "xl/cells.emf": pastedTable([
    ["Bidder", "Price"],
    ["Birch", "48,200"],
  ]),
  "xl/_rels/part.xml.rels": relationships(["image", "cells.emf"]),
};

it.each([
  [
    "a pasted picture",
    "drawing",
    "",
    '<xdr:wsDr><xdr:anchor><xdr:pic><a:blip r:embed="rId1"/></xdr:pic></xdr:anchor></xdr:wsDr>',
  ],
  [
    "the preview of an object",
    "vmlDrawing",
    '<oleObjects><oleObject progId="Word.Document.8" shapeId="1025"/></oleObjects>',
    '<xml><v:shape id="_x0000_s1025"><v:imagedata o:relid="rId1"/></v:shape></xml>',
  ],
])("reads the table in %s", async (_, type, after, part) => {
  const bytes = await packed(worksheet(`<row>${inline("Bids")}</row>`, after), {
    "xl/worksheets/_rels/sheet1.xml.rels": relationships([type, "../part.xml"]),
    "xl/part.xml": part,
    ...PICTURE,
  });
  expect((await documentOf(bytes)).markdown).toContain("| Birch | 48,200 |");
});
