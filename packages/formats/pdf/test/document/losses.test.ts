import { expect, test } from "vitest";
import { buildPdf, chunksOf, PROSE } from "../fixtures/build-pdf.js";
import { drawShapes } from "../fixtures/raw-content.js";

test.each([
  ["marked", [..."of\ue001ice"]],
  ["left out", [..."o\ue001\ue002ice"]],
])("the chunk that lost a letter has the warning, when the letter is %s", async (_, shapes) => {
  const bytes = await buildPdf([
    ({ page, text }) => {
      text("Boilers", 50, 150, { size: 16 });
      text(PROSE, 50, 180);
      text("Meters", 50, 300, { size: 16 });
      text(PROSE, 50, 330);
      drawShapes(page, shapes);
    },
  ]);
  const chunks = await chunksOf(bytes);
  expect(chunks.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([[], ["undecodable_text"]]);
});
