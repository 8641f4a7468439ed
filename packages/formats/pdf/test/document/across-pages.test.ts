import { expect, test } from "vitest";
import { buildPdf, chunksOf, documentOf, MORE_PROSE, type Pen, PROSE } from "../fixtures/build-pdf.js";

const ACROSS = { pdfChunkByPages: false };
const page =
  (name: string) =>
  ({ text }: Pen) =>
    text([...PROSE, ...MORE_PROSE, `So ends ${name}.`], 50, 300);
const pagesOf = async (bytes: Uint8Array, options = {}) =>
  (await chunksOf(bytes, options)).map(({ kind, location }) => [kind, location.page, location.endPage]);

test("chunks run across pages only when asked to, and have boxes on each", async () => {
  const bytes = await buildPdf([page("one"), page("two")]);
  expect(await pagesOf(bytes)).toEqual([
    ["pdf", 1, 1],
    ["pdf", 2, 2],
  ]);
  expect(await pagesOf(bytes, ACROSS)).toEqual([["pdf", 1, 2]]);
  const [chunk] = await chunksOf(bytes, ACROSS);
  expect([...new Set(chunk?.location.boxes?.map((box) => box.page))]).toEqual([1, 2]);
});

test("no chunk runs across a page that is left out or has no text", async () => {
  const bytes = await buildPdf([page("one"), () => {}, page("three")]);
  expect(await pagesOf(bytes, ACROSS)).toEqual([
    ["pdf", 1, 1],
    ["warning", 2, 2],
    ["pdf", 3, 3],
  ]);
  expect(await pagesOf(bytes, { ...ACROSS, pdfPages: "1,3" })).toEqual([
    ["pdf", 1, 1],
    ["pdf", 3, 3],
  ]);
});

test.each([[[]], [["2 Water is metered by building, and read once in a year."]]])(
  "a footnote follows the paragraph that refers to it, and is whole though it goes on over the page",
  async (others) => {
    const bytes = await buildPdf([
      ({ text }) => {
        text(PROSE, 50, 300);
        text("1", 223, 320, { size: 6 });
        text(MORE_PROSE, 50, 350);
        text("1 Gas is metered by site, and", 50, 640, { size: 8 });
      },
      ({ text }) => {
        text([...PROSE, ...MORE_PROSE], 50, 300);
        text(["not by building.", ...others], 50, 640, { size: 8 });
      },
    ]);
    const { blocks, markdown } = await documentOf(bytes, ACROSS);
    expect(markdown).toContain(
      "<sup>1</sup>\n\n1 Gas is metered by site, and not by building.\n\nNew meters",
    );
    expect(blocks[1]?.location).toMatchObject({ page: 1, endPage: 2, boxes: [{ page: 1 }, { page: 2 }] });
  },
);

test("a nested item keeps its level at the head of a page", async () => {
  const bytes = await buildPdf([
    ({ text }) => [text(PROSE, 50, 500), text("1. Service the boilers.", 60, 600)],
    ({ text }) => [text("a) Tune the burners.", 80, 200), text(MORE_PROSE, 50, 300)],
  ]);
  const { blocks } = await documentOf(bytes);
  expect(blocks.flatMap((block) => (block.type === "listItem" ? block.level : []))).toEqual([0, 1]);
});
