import { degrees } from "pdf-lib";
import { expect, test } from "vitest";
import { closeFile, openFile } from "../src/engine/pdfium/file.js";
import { buildPdf, chunksOf, MORE_PROSE, type Pen, PROSE } from "./fixtures/build-pdf.js";
import { sourceOf } from "./fixtures/geometry.js";

/** The centres of the dark pixels of the first page, rendered at a pixel to the point. */
async function inkOf(bytes: Uint8Array): Promise<{ x: number; y: number }[]> {
  const file = await openFile(sourceOf(bytes), undefined);
  const { api } = file.runtime;
  const page = api.FPDF_LoadPage(file.document, 0);
  const [width, height] = [api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page)];
  const bitmap = api.FPDFBitmap_Create(width, height, 0);
  api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
  api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, 0);
  const pixels = file.runtime.bytes(api.FPDFBitmap_GetBuffer(bitmap), width * height * 4);
  const ink: { x: number; y: number }[] = [];
  for (let at = 0; at < width * height; at++) {
    if ((pixels[at * 4] ?? 255) < 128) ink.push({ x: (at % width) + 0.5, y: Math.floor(at / width) + 0.5 });
  }
  api.FPDFBitmap_Destroy(bitmap);
  api.FPDF_ClosePage(page);
  closeFile(file);
  return ink;
}

const cases = [0, 90, 180, 270].flatMap((angle) => [false, true].map((cropped) => ({ angle, cropped })));

test.each(cases)(
  "boxes cover the ink and little else: turned $angle, cropped $cropped",
  async ({ angle, cropped }) => {
    const draw = ({ page, text }: Pen) => {
      text("Energy report", 80, 150, { size: 20, bold: true });
      text(PROSE, 80, 200);
      text(MORE_PROSE, 320, 200);
      page.drawText("Sideways note", { x: 100, y: 200, size: 10, rotate: degrees(90) });
      page.setRotation(degrees(angle));
      if (cropped) page.setCropBox(40, 90, 520, 640);
    };
    const bytes = await buildPdf([draw]);
    const boxes = (await chunksOf(bytes)).flatMap(({ location }) => location.boxes ?? []);
    const ink = await inkOf(bytes);
    const within = (box: (typeof boxes)[number]) => (dot: (typeof ink)[number]) =>
      dot.x > box.x - 1 &&
      dot.x < box.x + box.width + 1 &&
      dot.y > box.y - 1 &&
      dot.y < box.y + box.height + 1;
    expect(ink.length).toBeGreaterThan(1000);
    expect(ink.filter((dot) => !boxes.some((box) => within(box)(dot)))).toEqual([]);
    for (const box of boxes)
      expect(ink.filter(within(box)).length).toBeGreaterThan(box.width * box.height * 0.05);
  },
);
