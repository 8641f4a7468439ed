import { expect, it } from "vitest";
import { readInPasses } from "../../src/tesseract/passes.js";

type Word = [text: string, confidence: number, x: number, y: number, width: number, height: number];

/** The words that two scripted passes leave, on a page whose only ink is a small ring at 300, 100. */
async function merged(first: Word[], second: Word[]) {
  const pixels = new Uint8Array(600 * 300).fill(255);
  for (let y = 100; y < 120; y++) pixels.fill(0, y * 600 + 300, y * 600 + 320);
  for (let y = 103; y < 117; y++) pixels.fill(255, y * 600 + 303, y * 600 + 317);
  const pages = [first, second].map((words) => {
    const line = {
      baseline: { x0: 0, y0: 140, x1: 600, y1: 140 },
      words: words.map(([text, confidence, x0, y0, width, height]) => ({
        text,
        confidence,
        bbox: { x0, y0, x1: x0 + width, y1: y0 + height },
      })),
    };
    return { blocks: [{ paragraphs: [{ lines: [line] }] }] };
  });
  const lines = await readInPasses(
    { recognize: async () => pages.shift() },
    { pixels, width: 600, height: 300, dpi: 300 },
  );
  return lines.flatMap((line) => line.words.map((word) => word.text));
}

const ZERO: Word = ["0", 95, 22, 22, 34, 34];

it("adds lettering that the first pass skipped", async () => {
  expect(await merged([["Faults", 95, 40, 100, 120, 30]], [ZERO])).toEqual(["Faults", "0"]);
});

it("puts a surer reading in the place of an unsure one", async () => {
  expect(await merged([["o", 30, 300, 100, 20, 20]], [ZERO])).toEqual(["0"]);
});

it("keeps an unsure word whose raised figure is read again alone", async () => {
  expect(await merged([["Boilers°", 5, 140, 100, 180, 45]], [ZERO])).toEqual(["Boilers°"]);
});
