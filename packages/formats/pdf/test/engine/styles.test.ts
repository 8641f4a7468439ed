import { expect, test } from "vitest";
import { buildPdf, engine } from "../fixtures/build-pdf.js";
import { geometryOf } from "../fixtures/geometry.js";
import { addContent, addFont } from "../fixtures/raw-content.js";

async function isBold(name: string, descriptor: Record<string, number>, mode = 0) {
  const bytes = await buildPdf([
    ({ page }) => {
      const FontDescriptor = { Type: "FontDescriptor", FontName: name, Flags: 32, StemV: 80, ...descriptor };
      addFont(page, "Own", {
        Subtype: "Type1",
        BaseFont: name,
        FirstChar: 65,
        LastChar: 65,
        Widths: [600],
        FontDescriptor,
      });
      addContent(page, `BT /Own 10 Tf ${mode} Tr 50 400 Td (A) Tj ET`);
    },
  ]);
  return (await geometryOf(bytes)).glyphs[0]?.style.bold;
}

test("weight comes from a font's name, or from stroking its outline", async () => {
  expect(await isBold("Sample", {})).toBe(false);
  expect(await isBold("Sample-Bold", {})).toBe(true);
  expect(await isBold("Sample", {}, 2)).toBe(true);
});

// pdf.js does not pass descriptors on.
test.runIf(engine === "pdfium")("weight comes from the descriptor when the name gives none", async () => {
  expect(await isBold("F1", { StemV: 160 })).toBe(true);
  expect(await isBold("F1", { Flags: 32 + 2 ** 18 })).toBe(true);
  expect(await isBold("Sample-Regular", { StemV: 160 })).toBe(false);
});
