import { PDFName, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import {
  buildPdf,
  chunksOf,
  documentOf,
  MORE_PROSE,
  outlineOf,
  type Pen,
  PROSE,
} from "../fixtures/build-pdf.js";

const [first, second] = [`paragraph: ${PROSE.join(" ")}`, `paragraph: ${MORE_PROSE.join(" ")}`];

test("two columns of prose are two paragraphs, not a table", async () => {
  const blocks = await outlineOf(({ text }) => {
    for (const at of [0, 1, 2]) {
      text(PROSE[at] ?? "", 50, 200 + at * 12);
      text(MORE_PROSE[at] ?? "", 300, 200 + at * 12);
    }
  });
  expect(blocks).toEqual([first, second]);
});

test("a paragraph runs on into the next column, past a footnote", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE.slice(0, 2), 50, 200);
    text("1 Gas is metered by site.", 50, 240, { size: 8 });
    text(PROSE.slice(2), 300, 200);
    text(MORE_PROSE, 300, 224);
  });
  expect(blocks).toEqual([first, second, "note: 1 Gas is metered by site."]);
});

test("headings take their levels from size and numbering, across pages", async () => {
  const section = (title: string, y: number, { text }: Pen) => {
    text(title, 50, y, { size: 12, bold: true });
    text(PROSE, 50, y + 20);
  };
  const blocks = await outlineOf(
    (pen) => {
      pen.text("Energy report", 50, 160, { size: 20 });
      section("1 Heating", 200, pen);
    },
    (pen) => {
      section("1.1 Boilers", 200, pen);
      section("2 Lighting", 300, pen);
    },
  );
  expect(blocks.filter((block) => block !== first)).toEqual([
    "h1: Energy report",
    "h2: 1 Heating",
    "h3: 1.1 Boilers",
    "h2: 2 Lighting",
  ]);
});

test("a prominent list under a title is not a heading", async () => {
  const teams = "Finance, Facilities, Legal, Sales, Support";
  const blocks = await outlineOf(({ text }) => [text(teams, 50, 170, { size: 14 }), text(PROSE, 50, 200)]);
  expect(blocks).toEqual([`paragraph: ${teams}`, first]);
});

test("a bookmark makes a heading of a line that looks like any other", async () => {
  const bytes = await buildPdf(
    [({ text }) => [text("Heating", 50, 170), text(PROSE, 50, 200)]],
    (document) => {
      const { context } = document;
      const entry = context.obj({ Title: PDFString.of("Heating"), Dest: [document.getPage(0).ref, "Fit"] });
      document.catalog.set(PDFName.of("Outlines"), context.obj({ First: context.register(entry) }));
    },
  );
  expect((await chunksOf(bytes))[0]?.location.headingPath).toEqual(["Heating"]);
});

test("list items keep their numbers, their nesting and their wrapped lines", async () => {
  const bytes = await buildPdf([
    ({ text }) => {
      text("1.", 50, 200);
      text(PROSE, 70, 200);
      text("•", 70, 236);
      text("Check the flue", 85, 236);
      text("2.", 50, 248);
      text("Read the meters", 70, 248);
    },
  ]);
  expect((await documentOf(bytes)).markdown).toMatch(
    new RegExp(`^1\\. ${PROSE.join(" ")}\\n+ +- Check the flue\\n+2\\. Read the meters`),
  );
});

test("margin text that repeats leaves the chunks, stays in the document and gives the page label", async () => {
  const bytes = await buildPdf(
    [11, 12, 13].map((number) => ({ text }) => {
      text("Facilities handbook", 50, 40);
      text(PROSE, 50, 200);
      text(`Page ${number}`, 280, 770);
    }),
  );
  const chunks = await chunksOf(bytes);
  expect(chunks.map(({ text, location }) => [text, location.pageLabel])).toEqual(
    ["11", "12", "13"].map((label) => [PROSE.join(" "), label]),
  );
  expect((await documentOf(bytes)).markdown.match(/Facilities handbook/g)).toHaveLength(1);
});

test("margin text that does not repeat stays in the chunks", async () => {
  const bytes = await buildPdf(
    ["Invoice 408", "Invoice 977"].map((title) => ({ text }) => [text(title, 50, 40), text(PROSE, 50, 200)]),
  );
  expect((await chunksOf(bytes)).map(({ text }) => text.slice(0, 11))).toEqual([
    "Invoice 408",
    "Invoice 977",
  ]);
});

test("a letter opens a list item only beside its neighbour in the alphabet", async () => {
  const typesOf = async (lines: string[]) =>
    (await outlineOf(({ text }) => lines.map((line, at) => text(line, 50, 200 + at * 30)))).map(
      (block) => block.split(":")[0],
    );
  expect(await typesOf(["E. coli was not found.", "S. aureus was not found."])).toEqual([
    "paragraph",
    "paragraph",
  ]);
  expect(await typesOf(["E. Check the flue.", "F. Read the meters."])).toEqual(["listItem", "listItem"]);
});
