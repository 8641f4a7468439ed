import { PDFDocument, PDFName, PDFNumber } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, type Pen } from "../fixtures/build-pdf.js";

test.each([false, true])(
  "boxes are in points on a page with a larger unit (objects packed: %s)",
  async (useObjectStreams) => {
    const draw = ({ text }: Pen) => text("North depot", 50, 400);
    const document = await PDFDocument.load(await buildPdf([draw, draw]));
    document.getPage(1).node.set(PDFName.of("UserUnit"), PDFNumber.of(2.5));
    const chunks = await chunksOf(await document.save({ useObjectStreams }));
    expect(chunks.flatMap((chunk) => chunk.location.boxes)).toMatchObject([
      { page: 1, x: 50, y: 392, height: 10.2 },
      { page: 2, x: 125, y: 980, height: 25.5 },
    ]);
  },
);
