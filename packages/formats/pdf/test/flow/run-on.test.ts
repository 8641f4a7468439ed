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
const brokenByPage = [
  ({ text }: Pen) => [
    text(PROSE.slice(0, 2), 50, 600),
    text("1 Gas is metered by site.", 50, 640, { size: 8 }),
  ],
  ({ text }: Pen) => [text(PROSE.slice(2), 50, 200), text(MORE_PROSE, 50, 230)],
];

test("a paragraph runs on to the next page, and the footnote between follows it", async () => {
  expect(await outlineOf(...brokenByPage)).toEqual([first, "note: 1 Gas is metered by site.", second]);
});

test("a paragraph on two pages has a box on each, and each part of it cites its own page", async () => {
  const bytes = await buildPdf(brokenByPage);
  const [block] = (await documentOf(bytes)).blocks;
  expect(block?.location).toMatchObject({ page: 1, endPage: 2, boxes: [{ page: 1 }, { page: 2 }] });

  const sentences = await buildPdf([
    ({ text }) => text([...PROSE, ...MORE_PROSE.slice(0, 2)], 50, 600),
    ({ text }) => text([...MORE_PROSE.slice(2), ...PROSE], 50, 200),
  ]);
  const chunks = await chunksOf(sentences, { maxChars: 140 });
  expect(chunks.map(({ location }) => [location.page, location.endPage])).toEqual([
    [1, 1],
    [1, 2],
    [2, 2],
  ]);
});

test("a paragraph that breaks off is kept when the next page is left out, empty or starts anew", async () => {
  const opening = PROSE.slice(0, 2).join(" ");
  const [start = () => {}] = brokenByPage;
  const bytes = await buildPdf([...brokenByPage, ({ text }) => text(PROSE.slice(2), 50, 200)]);
  expect((await documentOf(bytes, { pdfPages: "1,3" })).markdown).toContain(`${opening}\n`);
  expect(await outlineOf(start, () => {})).toContain(`paragraph: ${opening}`);
  expect(await outlineOf(start, ({ text }) => text(MORE_PROSE, 50, 200, { size: 14 }))).toContain(
    `paragraph: ${opening}`,
  );
});

test("text that never ends a sentence is read once and in order over many pages", async () => {
  const lines = [..."abcdefghij"].map((letter) => [1, 2].map((at) => `${PROSE[1]} ${letter}${letter}${at}`));
  const blocks = await outlineOf(...lines.map((own) => (pen: Pen) => pen.text(own, 50, 400)));
  expect(blocks.map((block) => block.replace("paragraph: ", "")).join(" ")).toBe(lines.flat().join(" "));
  expect(blocks).toHaveLength(3);
});

test("a caption at the top of a column does not interrupt a paragraph", async () => {
  const blocks = await outlineOf(({ text }) => {
    text([...MORE_PROSE, ...PROSE.slice(0, 2)], 50, 200);
    text("Figure 1: Gas use by month.", 300, 200);
    text(PROSE.slice(2), 300, 230);
  });
  expect(blocks).toEqual([second, first, "paragraph: Figure 1: Gas use by month."]);
});

test("a formula's number does not join the line beside it in the next column", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE, 80, 200);
    text("q = m c t", 150, 248);
    text("(3)", 266, 248);
    text(PROSE, 80, 272);
    text(MORE_PROSE, 300, 200);
    text(MORE_PROSE, 300, 248);
  });
  expect(blocks.slice(-3)).toEqual([first, second, second]);
});

test("a wrapped line that opens like an item stays in its own item", async () => {
  const blocks = await outlineOf(({ text }) => {
    text("1.", 50, 200);
    text(
      ["The boilers are to be serviced at least every three", "(3) years by the Facilities team."],
      70,
      200,
    );
  });
  expect(blocks).toHaveLength(1);
});

test("a bold phrase that wraps and fills the next line stays in its paragraph", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE.slice(0, 2), 50, 200);
    text("low load, as is required by the rules of", 50, 224);
    text("The", 222, 224, { bold: true });
    text("Gas Safety Code for Public Buildings.", 50, 236, { bold: true });
  });
  expect(blocks).toEqual([expect.stringContaining("rules of The Gas Safety Code")]);
});

test("a paragraph in small type runs on to the next page", async () => {
  const blocks = await outlineOf(
    ({ text }) => [
      text([...MORE_PROSE, ...MORE_PROSE], 50, 200),
      text(PROSE.slice(0, 2), 50, 600, { size: 8 }),
    ],
    ({ text }) => [text(PROSE.slice(2), 50, 200, { size: 8 }), text(MORE_PROSE, 50, 300)],
  );
  expect(blocks.slice(-2)).toEqual([first, second]);
});
