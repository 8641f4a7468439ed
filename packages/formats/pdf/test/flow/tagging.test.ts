import { type PDFDocument, PDFName, PDFOperator, PDFOperatorNames, type PDFRef, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, documentOf, MORE_PROSE, type Pen, PROSE } from "../fixtures/build-pdf.js";

/** A structure element that draws its own content, or holds others. */
type Element = [role: string, content: ((pen: Pen) => unknown) | Element[], alt?: string];

/** A PNG of one grey pixel. */
const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

const drawingsOf = (elements: Element[]): ((pen: Pen) => unknown)[] =>
  elements.flatMap(([, content]) => (Array.isArray(content) ? drawingsOf(content) : content));

function addTree(document: PDFDocument, elements: Element[]) {
  const { context, catalog } = document;
  const page = document.getPage(0);
  const owners: PDFRef[] = [];
  const add = ([role, content, alt]: Element, parent: PDFRef): PDFRef => {
    const ref = context.nextRef();
    const K = Array.isArray(content) ? content.map((child) => add(child, ref)) : owners.push(ref) - 1;
    const Alt = alt === undefined ? undefined : PDFString.of(alt);
    context.assign(ref, context.obj({ Type: "StructElem", S: role, P: parent, Pg: page.ref, K, Alt }));
    return ref;
  };
  const root = context.nextRef();
  const K = [add(["Document", elements], root)];
  context.assign(root, context.obj({ Type: "StructTreeRoot", K, ParentTree: { Nums: [0, owners] } }));
  page.node.set(PDFName.of("StructParents"), context.obj(0));
  catalog.set(PDFName.of("StructTreeRoot"), root);
  catalog.set(PDFName.of("MarkInfo"), context.obj({ Marked: true }));
}

async function markdownOf(...elements: Element[]): Promise<string[]> {
  const draw = async (pen: Pen) => {
    for (const [id, drawing] of drawingsOf(elements).entries()) {
      pen.page.pushOperators(
        PDFOperator.of(PDFOperatorNames.BeginMarkedContentSequence, ["/P", `<</MCID ${id}>>`]),
      );
      await drawing(pen);
      pen.page.pushOperators(PDFOperator.of(PDFOperatorNames.EndMarkedContent));
    }
  };
  const { markdown } = await documentOf(await buildPdf([draw], (document) => addTree(document, elements)));
  return markdown.trimEnd().split(/\n+/);
}

const line = (role: string, lines: string | string[], x: number, y: number, size = 10): Element => [
  role,
  ({ text }) => text(lines, x, y, { size }),
];

test("tags make headings of plain lines, and their levels outrank type", async () => {
  expect(
    await markdownOf(
      line("H1", "Heating", 50, 150),
      line("H2", "Boilers", 50, 180, 14),
      line("P", PROSE, 50, 200),
    ),
  ).toEqual(["# Heating", "## Boilers", PROSE.join(" ")]);
});

test("text tagged as a caption is no heading, however large", async () => {
  expect(
    await markdownOf(line("Caption", "The Boiler Room", 50, 170, 14), line("P", PROSE, 50, 200)),
  ).toEqual(["The Boiler Room", PROSE.join(" ")]);
});

test("tags make a nested list of items that print no bullet", async () => {
  const inner: Element = ["L", [["LI", [line("LBody", "Check the flue", 50, 212)]]]];
  const list: Element = ["L", [["LI", [line("LBody", "Service the boiler", 50, 200), inner]]]];
  expect(await markdownOf(list)).toEqual(["- Service the boiler", "  - Check the flue"]);
});

test("a figure's description is an image where the figure stands", async () => {
  const picture = async ({ page }: Pen) =>
    page.drawImage(await page.doc.embedPng(PIXEL), { x: 50, y: 450, width: 200, height: 100 });
  expect(
    await markdownOf(
      line("P", PROSE, 50, 200),
      ["Figure", picture, "A boiler"],
      line("P", MORE_PROSE, 50, 400),
    ),
  ).toEqual([PROSE.join(" "), "![A boiler]()", MORE_PROSE.join(" ")]);
});
