import { type PDFDocument, PDFName, PDFOperator, PDFOperatorNames } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf } from "../fixtures/build-pdf.js";
import { gridsOf } from "./drawing.js";

type Placed = [lines: string[], x: number, y: number];

/** A page whose only text is one tagged table. */
function taggedPdf(rows: Placed[][]) {
  const cells = rows.flat();
  const addTree = (document: PDFDocument) => {
    const { context, catalog } = document;
    const page = document.getPage(0);
    const [root, table] = [context.nextRef(), context.nextRef()];
    const owners = cells.map(() => context.nextRef());
    const rowRefs = rows.map((row) => {
      const ref = context.nextRef();
      const own = owners.filter((_, id) => row.some((cell) => cell === cells[id]));
      for (const cell of own)
        context.assign(
          cell,
          context.obj({ Type: "StructElem", S: "TD", P: ref, Pg: page.ref, K: owners.indexOf(cell) }),
        );
      context.assign(ref, context.obj({ Type: "StructElem", S: "TR", P: table, K: own }));
      return ref;
    });
    context.assign(table, context.obj({ Type: "StructElem", S: "Table", P: root, K: rowRefs }));
    context.assign(
      root,
      context.obj({ Type: "StructTreeRoot", K: [table], ParentTree: { Nums: [0, owners] } }),
    );
    page.node.set(PDFName.of("StructParents"), context.obj(0));
    catalog.set(PDFName.of("StructTreeRoot"), root);
    catalog.set(PDFName.of("MarkInfo"), context.obj({ Marked: true }));
  };
  return buildPdf(
    [
      ({ page, text }) => {
        for (const [id, cell] of cells.entries()) {
          page.pushOperators(
            PDFOperator.of(PDFOperatorNames.BeginMarkedContentSequence, ["/TD", `<</MCID ${id}>>`]),
          );
          text(...cell);
          page.pushOperators(PDFOperator.of(PDFOperatorNames.EndMarkedContent));
        }
      },
    ],
    addTree,
  );
}

test("tags give a table that is too small for alignment to show", async () => {
  const bytes = await taggedPdf([
    [
      [["Site"], 50, 200],
      [["Owner"], 200, 200],
    ],
    [
      [["Depot"], 50, 212],
      [["Estates", "Team"], 200, 212],
    ],
  ]);
  expect(await gridsOf(bytes)).toEqual([
    [
      ["Site", "Owner"],
      ["Depot", "Estates Team"],
    ],
  ]);
});

test("tags whose cells do not lie side by side are not believed", async () => {
  const bytes = await taggedPdf([
    [
      [["Site"], 50, 200],
      [["Owner"], 50, 220],
    ],
    [
      [["Depot"], 50, 240],
      [["Estates"], 50, 260],
    ],
  ]);
  expect(await gridsOf(bytes)).toEqual([]);
});
