import { ReaderError } from "@citable/core";
import { selectPages } from "../document/page-range.js";
import { pdfium } from "../engine/pdfium/document.js";
import { palettePngOf, pngOf } from "./png.js";

/** How `renderPdfPages` draws. */
export interface RenderPdfOptions {
  /** Pixels for each inch. Default 96. */
  dpi?: number;
  /** A page that would have more pixels is drawn at a lower resolution. Default 16,000,000. */
  maxPixels?: number;
  /** `palette` keeps at most 256 colours, for a much smaller file. Default `full`. */
  colors?: "full" | "grey" | "palette";
  /** The pages to draw, such as `1-3,7,10-`. Default: all. */
  pdfPages?: string;
  password?: string;
}

/** A page as it is displayed, after cropping and rotation. */
export interface RenderedPdfPage {
  page: number;
  /** In points, the unit of `location.boxes`. Both are 0 where there is no `png`. */
  width: number;
  height: number;
  /** Absent when the page is too damaged to draw. */
  png?: Uint8Array;
}

/** An A4 or Letter page at 400 dpi. */
const DEFAULT_MAX_PIXELS = 16_000_000;

/** See `renderPdfPages`. */
export async function* renderPages(
  bytes: Uint8Array,
  options: RenderPdfOptions,
): AsyncGenerator<RenderedPdfPage> {
  const { dpi = 96, maxPixels = DEFAULT_MAX_PIXELS, colors = "full", pdfPages, password } = options;
  if (!(bytes instanceof Uint8Array))
    throw new ReaderError("invalid_input", "The PDF must be given as bytes.");
  if (bytes.length === 0) throw new ReaderError("empty_file", "The file is empty.");
  for (const [name, value] of Object.entries({ dpi, maxPixels })) {
    if (!(Number.isFinite(value) && value > 0))
      throw new ReaderError("invalid_option", `The option ${name} must be a number above 0.`);
  }
  if (!["full", "grey", "palette"].includes(colors))
    throw new ReaderError("invalid_option", 'The option colors must be "full", "grey" or "palette".');

  async function* stream() {
    yield bytes;
  }
  const document = await pdfium.open({ size: bytes.length, stream }, password);
  try {
    for (const page of selectPages(pdfPages, document.pageCount)) {
      const bitmap = await document.bitmap(page, { dpi, maxPixels, channels: colors === "grey" ? 1 : 3 });
      const png = bitmap && (colors === "palette" ? palettePngOf(bitmap) : pngOf(bitmap));
      yield { page, width: bitmap?.pageWidth ?? 0, height: bitmap?.pageHeight ?? 0, png };
    }
  } finally {
    await document.close();
  }
}
