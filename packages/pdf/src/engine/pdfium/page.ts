import { compose, type Matrix, mapRect, turning } from "../../geometry/matrix.js";
import { height, holds, type Rect, width } from "../../geometry/rect.js";
import type { PageGeometry } from "../engine.js";
import type { Form } from "./form.js";
import { readGlyphs } from "./glyphs.js";
import { readGraphics } from "./graphics.js";
import type { Runtime } from "./runtime.js";
import { readTags } from "./structure.js";

/** Loads one page, copies out its geometry and frees it. */
export function readPage(
  runtime: Runtime,
  document: number,
  index: number,
  form: Form | undefined,
): PageGeometry | undefined {
  const page = runtime.api.FPDF_LoadPage(document, index);
  if (!page) return undefined;
  try {
    const { display, sheet } = displayOf(runtime, page);
    const tags = readTags(runtime, page);
    const glyphs = readGlyphs(runtime, page, display, tags)?.concat(form?.values(page, display) ?? []);
    return (
      glyphs && {
        width: sheet.right,
        height: sheet.bottom,
        glyphs: glyphs.filter((glyph) => holds(sheet, glyph)),
        ...readGraphics(runtime, page, display, sheet, tags),
      }
    );
  } finally {
    runtime.api.FPDF_ClosePage(page);
  }
}

/** The map from the page's own space to the displayed page, and that page's rectangle. */
function displayOf(runtime: Runtime, page: number): { display: Matrix; sheet: Rect } {
  runtime.api.FPDF_GetPageBoundingBox(page, runtime.scratch);
  const crop = runtime.rect();
  const turned = compose([1, 0, 0, -1, 0, 0], turning(runtime.api.FPDFPage_GetRotation(page)));
  const shown = mapRect(turned, crop);
  return {
    display: compose(turned, [1, 0, 0, 1, -shown.left, -shown.top]),
    sheet: { left: 0, top: 0, right: width(shown), bottom: height(shown) },
  };
}
