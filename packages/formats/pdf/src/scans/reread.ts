import { type ReadContext, ReaderError, type Source } from "@citable/core";
import type { Survey } from "../document/survey.js";
import type { EngineDocument, PageBitmap, PageGeometry } from "../engine/engine.js";
import { valueGlyph } from "../forms/values.js";
import { grow, type Rect } from "../geometry/rect.js";
import { decodeGlyphs } from "../text/decoding.js";
import type { Recognizer } from "./scan.js";
import { surveyScan } from "./survey-scan.js";

/** Reads a file's pages again, from their pictures. */
export interface Rereader {
  reread(survey: Survey, geometry: PageGeometry): Promise<Survey>;
  close(): Promise<void>;
}

/** Letters reach this many points outside their boxes. */
const OVERHANG = 1;

/** Draws pages for a recogniser. Only PDFium draws, so it opens the file too when another engine reads the text. */
export function rereader(
  document: EngineDocument,
  source: Source,
  context: ReadContext,
  recognizer: Recognizer,
): Rereader {
  let second: Promise<EngineDocument | undefined> | undefined;
  async function draw(page: number) {
    if (!document.bitmap) second ??= openToDraw(source, context.options.password);
    return ((await second) ?? document).bitmap?.(page, recognizer.request);
  }
  return {
    async reread(survey, geometry) {
      const { number } = survey;
      const bitmap = await draw(number);
      if (!bitmap) {
        const message = `Page ${number} needs OCR, but is too damaged to draw.`;
        return { ...survey, problem: { code: "damaged_part", message } };
      }
      // Text that the file holds is exact, so it is hidden from OCR. Scraps among undecodable text are not worth it.
      const isScan = survey.problem?.code === "scanned_page";
      const filled = (isScan && geometry.fields?.filter((field) => field.value)) || [];
      const values = filled.map((field) => valueGlyph(field, field.value));
      const glyphs = isScan ? decodeGlyphs(geometry.glyphs).glyphs.concat(values) : [];
      const typed = (geometry.annotations ?? []).filter(({ kind, text }) => kind === "text" && text);
      // A watermark is not hidden, since that would take the print beneath it too.
      const level = glyphs.filter(({ style }) => !style.slant);
      for (const rect of [...level, ...filled, ...typed]) whiten(bitmap, grow(rect, OVERHANG));
      const scan = await recognizer.recognize(bitmap, number, document.pageCount);
      return surveyScan(number, scan, { survey, glyphs });
    },
    close: async () => (await second)?.close(),
  };
}

async function openToDraw(source: Source, password: string | undefined) {
  const { pdfium } = await import("../engine/pdfium/document.js");
  try {
    return await pdfium.open(source, password);
  } catch (error) {
    if (error instanceof ReaderError && error.code === "corrupt") return undefined;
    throw error;
  }
}

function whiten({ pixels, width, height, pageWidth }: PageBitmap, rect: Rect): void {
  const at = (points: number, most: number) =>
    Math.min(most, Math.max(0, Math.round((points * width) / pageWidth)));
  const [left, right] = [at(rect.left, width), at(rect.right, width)];
  for (let y = at(rect.top, height); y < at(rect.bottom, height); y++)
    pixels.fill(255, y * width + left, y * width + right);
}
