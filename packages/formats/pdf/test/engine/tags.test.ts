import { PDFName, PDFNumber, type PDFRef, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import { enclosing, type Tag } from "../../src/engine/tags.js";
import { uprightPage } from "../../src/text/upright.js";
import { buildPdf, engine, type Pen } from "../fixtures/build-pdf.js";
import { geometryOf } from "../fixtures/geometry.js";
import { addContent, addFont } from "../fixtures/raw-content.js";

type Element = [role: string, content: number | Element[], entries?: object];

const TREE: Element = [
  "Document",
  [
    ["Chapter", 1],
    ["P", [["Span", 0]]],
    ["Table", [["TR", [["TH", [["P", 2]], { A: { O: "Table", ColSpan: 2 } }]]]]],
    ["Figure", 3, { Alt: PDFString.of("A boiler") }],
  ],
];

function drawTagged({ page }: Pen): void {
  const { context, catalog } = page.doc;
  addFont(page, "Own", { Subtype: "Type1", BaseFont: "Helvetica" });
  for (const [id, text] of ["Body", "Title", "Cell", "Label"].entries()) {
    addContent(page, `/Span <</MCID ${id}>> BDC BT /Own 10 Tf 50 ${700 - id * 50} Td (${text}) Tj ET EMC`);
  }
  addContent(page, "/Artifact BMC BT /Own 10 Tf 50 50 Td (Footer) Tj ET EMC");
  const owners: PDFRef[] = [];
  const add = ([role, content, entries]: Element, parent: PDFRef): PDFRef => {
    const ref = context.nextRef();
    if (typeof content === "number") owners[content] = ref;
    const K = typeof content === "number" ? content : content.map((child) => add(child, ref));
    context.assign(ref, context.obj({ Type: "StructElem", S: role, P: parent, Pg: page.ref, K, ...entries }));
    return ref;
  };
  const root = context.nextRef();
  const K = [add(TREE, root)];
  context.assign(
    root,
    context.obj({ Type: "StructTreeRoot", K, RoleMap: { Chapter: "H1" }, ParentTree: { Nums: [0, owners] } }),
  );
  catalog.set(PDFName.of("StructTreeRoot"), root);
  catalog.set(PDFName.of("MarkInfo"), context.obj({ Marked: true }));
  page.node.set(PDFName.of("StructParents"), PDFNumber.of(0));
}

const tagsOf = async (draw: (pen: Pen) => unknown) =>
  new Map(uprightPage(await geometryOf(await buildPdf([draw]))).lines.map((line) => [line.text, line.tag]));
const pathOf = (tag: Tag | undefined): string => (tag ? `${pathOf(tag.parent)}/${tag.role}` : "");

test("each line has its block's role after mapping, and its place in the tree's order", async () => {
  expect([...(await tagsOf(drawTagged))].map(([text, tag]) => [text, pathOf(tag), tag?.order])).toEqual([
    ["Body", "/P", 1],
    ["Title", "/H1", 0],
    ["Cell", "/Table/TR/TH/P", 5],
    ["Label", "/Figure", 6],
    ["Footer", "/Artifact", -1],
  ]);
});

test("a figure has its description, and a cell its spans where the engine gives them", async () => {
  const tags = await tagsOf(drawTagged);
  expect(tags.get("Label")?.alt).toBe("A boiler");
  expect(enclosing(tags.get("Cell"), "TH")).toMatchObject({
    rowSpan: 1,
    colSpan: engine === "pdfium" ? 2 : 1,
  });
});

test("an untagged file has no tags", async () => {
  expect([...(await tagsOf(({ text }) => text("Body", 50, 400)))]).toEqual([["Body", undefined]]);
});
