import type { OcrLine, OcrProvider, OcrResult } from "@citable/ocr";
import { tiffOf } from "../../../packages/formats/ocr/test/images/tiff-fixture.js";
import { buildPdf, HEIGHT, PROSE, WIDTH } from "../../../packages/formats/pdf/test/fixtures/build-pdf.js";
import { drawPicture } from "./pdf.js";
import { COLUMNS, times, writer } from "./writer.js";

/** A page of text and a scanned one. */
export const scannedPdf = () =>
  buildPdf([({ text }) => text(PROSE, 50, 100), (pen) => drawPicture(pen, WIDTH, HEIGHT)]);

/** A striped page and a blank one, at 100 dpi. */
export function scannedTiff() {
  const [width, height] = [830, 1100];
  const page = (data: Uint8Array) => ({ width, height, data, tags: { 282: 100, 283: 100, 296: 2 } });
  const blank = new Uint8Array(width * height).fill(255);
  return tiffOf([page(blank.map((_, at) => (at % (width * 20) < width * 4 ? 0 : 255))), page(blank)]);
}

/** Words with boxes at 100 dpi: a heading, paragraphs, a list, a table and a line of noise. */
export function recognisedWords(confidence: number): OcrResult {
  const { words, orders } = writer(7);
  const placed = (text: string, left: number, y: number, height = 14, sure = confidence) => {
    let x = left;
    return text.split(" ").map((word) => {
      const box = { x, y, width: (word.length * height) / 2, height };
      x += box.width + height / 2;
      return { text: word, box, confidence: sure - (word.length % 4) / 100 };
    });
  };
  const lines: OcrLine["words"][] = [
    placed("Boiler report", 70, 60, 28),
    ...times(30, (at) =>
      placed(
        at % 6 === 5 ? `${words(4)}.` : words(30).slice(0, 90).trim(),
        70,
        120 + at * 18 + Math.floor(at / 6) * 14,
      ),
    ),
    ...times(3, (at) => placed(`${at + 1}. ${words(6)}`, 90, 750 + at * 20)),
    ...[COLUMNS, ...orders(5)].map((cells, at) =>
      cells.slice(0, 5).flatMap((cell, column) => placed(cell, 70 + column * 140, 850 + at * 22)),
    ),
    placed("~~|/ ;:,. }{^^ `'\\_ ==+-", 70, 1030, 14, 0.1),
  ];
  return { type: "words", lines: lines.map((each) => ({ words: each })) };
}

/** What a vision model would answer. */
export const RECOGNISED_TEXT: OcrResult = {
  type: "text",
  text: `# Boiler report\n\n${writer(8).paragraph(30)}\n\n| Site | Load |\n|---|---|\n| Depot | 3 |`,
  confidence: 0.8,
};

/** A provider that ignores the pixels, which differ between releases of sharp. */
export const answering = (result: OcrResult): OcrProvider => ({
  id: "fake",
  version: "1",
  deterministic: true,
  recognize: async () => structuredClone(result),
});
