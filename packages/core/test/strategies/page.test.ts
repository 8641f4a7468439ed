import { expect, it } from "vitest";
import { chunksOfBlocks } from "../../../../tests/support/reading.js";

const on = (page, content) => ({ type: "paragraph", content, location: { page } });
const box = (page) => ({ page, x: 1, y: 2, width: 3, height: 4 });
const byPage = (blocks, options = {}) => chunksOfBlocks(blocks, { chunking: "page", ...options });
const LONG = "A sentence of some words. ".repeat(200).trim();

it("cuts a paragraph at the page's edge, repeats the open headings, and keeps a late footnote on its page", async () => {
  const span = (page, text) => ({ text, location: { page, boxes: [box(page)] } });
  const chunks = await byPage([
    { type: "heading", level: 1, content: "Costs", location: { page: 1 } },
    {
      type: "paragraph",
      content: [span(1, "It starts here"), span(2, " and ends there.")],
      location: { page: 1, endPage: 2 },
    },
    on(1, "Footnote"),
    { type: "heading", level: 2, content: "Rent", location: { page: 2 } },
    on(2, "More"),
  ]);
  expect(chunks.map(({ markdown, citation, location }) => [markdown, citation, location.boxes])).toEqual([
    ["# Costs\n\nIt starts here\n\nFootnote", "a.mock, p. 1, Costs", [box(1)]],
    ["# Costs\n\nand ends there.\n\n## Rent\n\nMore", "a.mock, p. 2, Costs", [box(2)]],
  ]);
});

it("keeps a long page whole unless a limit is given", async () => {
  expect((await byPage([on(1, LONG)])).map(({ text, warnings }) => [text, warnings])).toEqual([[LONG, []]]);
  const cut = await byPage([on(1, LONG), on(2, "Next")], { maxChars: 2000 });
  expect(cut.map(({ text, location }) => [location.page, text.at(-1)])).toEqual([
    [1, "."],
    [1, "."],
    [1, "."],
    [2, "t"],
  ]);
});

it("cuts a sheet at the limit on rows", async () => {
  const rows = Array.from({ length: 450 }, (_, at) => ({
    cells: [`${at}`],
    location: { a1Range: `A${at + 1}` },
  }));
  const chunks = await byPage([{ type: "table", rows, location: { sheet: "S" } }]);
  expect(chunks.map(({ location }) => location.a1Range)).toEqual(["A1:A200", "A201:A400", "A401:A450"]);
});

it("cuts a file without pages by structure", async () => {
  const blocks = [
    { type: "heading", level: 1, content: "A" },
    { type: "paragraph", content: LONG },
  ];
  expect(await byPage(blocks)).toEqual(await chunksOfBlocks(blocks));
});

it("puts the warning for an unread page between its neighbours", async () => {
  const scan = { type: "warning", code: "scanned_page", message: "Scan", location: { page: 2 } };
  expect((await byPage([on(1, "One"), scan, on(3, "Three")])).map(({ text }) => text)).toEqual([
    "One",
    "Scan",
    "Three",
  ]);
});
