import { displayOf, shownPage } from "../display.js";
import type { PageGeometry } from "../engine.js";
import { readAnnotations } from "./annotations.js";
import type { OpenFile } from "./file.js";
import { readGlyphs } from "./glyphs.js";
import { readGraphics } from "./graphics.js";
import { readTags } from "./structure.js";

/** Loads one page, copies out its geometry and frees it. */
export function readPage(file: OpenFile, index: number): PageGeometry | undefined {
  const { api } = file.runtime;
  const page = api.FPDF_LoadPage(file.document, index);
  if (!page) return undefined;
  const geometry = geometryOf(file, page);
  api.FPDF_ClosePage(page);
  return geometry;
}

function geometryOf({ runtime, form }: OpenFile, page: number): PageGeometry | undefined {
  runtime.api.FPDF_GetPageBoundingBox(page, runtime.scratch);
  const { display, sheet } = displayOf(runtime.rect(), runtime.api.FPDFPage_GetRotation(page));
  const tags = readTags(runtime, page);
  const glyphs = readGlyphs(runtime, page, display, tags);
  if (!glyphs) return undefined;
  const { fields, annotations } = readAnnotations(runtime, page, form, display);
  return shownPage(sheet, glyphs.concat(fields), readGraphics(runtime, page, display, tags), annotations);
}
