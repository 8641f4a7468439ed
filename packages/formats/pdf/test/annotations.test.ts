import { PDFName, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, documentOf, type Pen } from "./fixtures/build-pdf.js";

function annotate({ page }: Pen, Subtype: string, text: string, entries: object = {}): void {
  const { context } = page.doc;
  const annotation = {
    Type: "Annot",
    Subtype,
    Rect: [300, 600, 400, 620],
    Contents: PDFString.of(text),
    ...entries,
  };
  page.node.addAnnot(context.register(context.obj(annotation)));
}
const body = ({ text }: Pen) => text("Site:", 50, 400);
const warningsOf = async (bytes: Uint8Array) => (await chunksOf(bytes)).flatMap((chunk) => chunk.warnings);
const unsupported = (words: string) => [
  { code: "unsupported_content", message: expect.stringContaining(words) },
];

test("text boxes and stamps are paragraphs, notes are comments, and hidden ones are left out", async () => {
  const draw = (pen: Pen) => {
    body(pen);
    annotate(pen, "FreeText", "Rate changed");
    annotate(pen, "Stamp", "Approved");
    annotate(pen, "Text", "Check this", { T: PDFString.of("Finance team") });
    annotate(pen, "Text", "Draft", { F: 2 });
    annotate(pen, "Link", "Home page");
  };
  expect((await documentOf(await buildPdf([draw]))).blocks).toMatchObject([
    { content: "Site:" },
    {
      type: "paragraph",
      content: "Rate changed",
      location: { boxes: [{ page: 1, x: 300, y: 180, width: 100, height: 20 }] },
    },
    { type: "paragraph", content: "Approved" },
    { type: "note", kind: "comment", author: "Finance team", content: "Check this" },
  ]);
});

test("a page with only a text box is not empty", async () => {
  const bytes = await buildPdf([(pen) => annotate(pen, "FreeText", "Rate changed")]);
  expect(await chunksOf(bytes)).toMatchObject([{ text: "Rate changed", warnings: [] }]);
});

test.each([
  ["Stamp", "Page 1 has a stamp"],
  ["FileAttachment", "Page 1 has an attached file"],
])("a %s with no text is reported", async (type, words) => {
  expect(await warningsOf(await buildPdf([(pen) => [body(pen), annotate(pen, type, "")]]))).toEqual(
    unsupported(words),
  );
});

test("the files of a portfolio are named in a warning", async () => {
  const bytes = await buildPdf([body], async (document) => {
    await document.attach(new Uint8Array(4), "rates.csv");
    document.catalog.set(PDFName.of("Collection"), document.context.obj({}));
  });
  expect(await warningsOf(bytes)).toEqual(unsupported("rates.csv"));
});

test("an XFA form is reported", async () => {
  const bytes = await buildPdf([body], ({ catalog, context }) =>
    catalog.set(
      PDFName.of("AcroForm"),
      context.obj({ Fields: [], XFA: context.register(context.stream("<xdp/>")) }),
    ),
  );
  expect(await warningsOf(bytes)).toEqual(unsupported("XFA"));
});
