import type { BitmapRequest, PageBitmap } from "../engine.js";
import type { OpenFile } from "./file.js";
import { readUserUnit } from "./user-unit.js";

const WITH_ANNOTATIONS = 1;
const WHITE = 0xffffffff;
/** PDFium's bitmaps hold blue, green, red and a spare byte. */
const BYTES_PER_PIXEL = 4;
/** Browsers and image libraries refuse longer sides. */
const LONGEST_SIDE = 16_384;

/** Loads one page, draws it with its annotations and form fields, and frees it. */
export function drawPage(file: OpenFile, index: number, request: BitmapRequest): PageBitmap | undefined {
  const { api } = file.runtime;
  const page = api.FPDF_LoadPage(file.document, index);
  if (!page) return undefined;
  if (file.form) api.FORM_OnAfterLoadPage(page, file.form);
  const bitmap = bitmapOf(file, page, readUserUnit(file, index), request);
  if (file.form) api.FORM_OnBeforeClosePage(page, file.form);
  api.FPDF_ClosePage(page);
  return bitmap;
}

function bitmapOf(
  { runtime, form }: OpenFile,
  page: number,
  unit: number,
  request: BitmapRequest,
): PageBitmap | undefined {
  const { api } = runtime;
  const [pageWidth, pageHeight] = [api.FPDF_GetPageWidthF(page) * unit, api.FPDF_GetPageHeightF(page) * unit];
  const [width, height] = sizeOf(pageWidth, pageHeight, request);
  const bitmap = api.FPDFBitmap_Create(width, height, 0);
  if (!bitmap) return undefined;
  api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
  if (form) api.FPDF_FFLDraw(form, bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS);
  const drawn = runtime.bytes(api.FPDFBitmap_GetBuffer(bitmap) >>> 0, width * height * BYTES_PER_PIXEL);
  const pixels = request.channels === 1 ? greyOf(drawn) : colorOf(drawn);
  api.FPDFBitmap_Destroy(bitmap);
  return { width, height, pageWidth, pageHeight, channels: request.channels, pixels };
}

function sizeOf(width: number, height: number, { dpi, maxPixels }: BitmapRequest): [number, number] {
  const scale = Math.min(
    dpi / 72,
    Math.sqrt(maxPixels / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  // Rounding down keeps to the bound. The small addition keeps 1699.9999 from losing a pixel.
  const pixels = (points: number) => Math.max(1, Math.floor(points * scale + 1e-6));
  return [pixels(width), pixels(height)];
}

/** By the weights of ITU-R BT.601, in 256ths. */
function greyOf(drawn: Uint8Array): Uint8Array {
  const pixels = new Uint8Array(drawn.length / BYTES_PER_PIXEL);
  for (let from = 0, to = 0; to < pixels.length; from += BYTES_PER_PIXEL)
    pixels[to++] =
      (29 * (drawn[from] ?? 0) + 150 * (drawn[from + 1] ?? 0) + 77 * (drawn[from + 2] ?? 0)) >> 8;
  return pixels;
}

function colorOf(drawn: Uint8Array): Uint8Array {
  const pixels = new Uint8Array((drawn.length / BYTES_PER_PIXEL) * 3);
  for (let from = 0, to = 0; to < pixels.length; from += BYTES_PER_PIXEL) {
    pixels[to++] = drawn[from + 2] ?? 0;
    pixels[to++] = drawn[from + 1] ?? 0;
    pixels[to++] = drawn[from] ?? 0;
  }
  return pixels;
}
