import { expect, test } from "vitest";
import { MORE_PROSE, outlineOf, PROSE } from "../fixtures/build-pdf.js";

const types = (blocks: string[]) => blocks.map((block) => block.slice(0, block.indexOf(":")));

test("a raised mark is parted from its note, and does not break the line that refers to it", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE, 50, 150);
    text("Gas use fell.", 50, 200);
    text("4", 106, 193, { size: 7 });
    text("4", 50, 697, { size: 5 });
    text("Metered by site.", 53, 700, { size: 8 });
  });
  expect(blocks.slice(1)).toEqual(["paragraph: Gas use fell.4", "note: 4 Metered by site."]);
});

test("notes that outweigh the text above them are still notes", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE, 50, 150);
    text(MORE_PROSE, 50, 200);
    for (const at of [1, 2, 3])
      text([`${at} ${PROSE[0]}`, ...PROSE.slice(1)], 50, 500 + at * 40, { size: 8 });
  });
  expect(types(blocks)).toEqual(["paragraph", "paragraph", "note", "note", "note"]);
});

test("small numbered references under a heading are a list, not notes", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE, 50, 600);
    text("References", 50, 660, { bold: true });
    text(["1. Boiler handbook.", "2. Meter handbook."], 50, 680, { size: 8 });
  });
  expect(types(blocks)).toEqual(["paragraph", "h1", "listItem", "listItem"]);
});
