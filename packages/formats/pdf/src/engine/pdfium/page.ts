import { commonest } from "../../geometry/statistics.js";
import { displayOf, shownPage } from "../display.js";
import type { PageGeometry } from "../engine.js";
import { strikeEnds } from "../strikes.js";
import { readAnnotations } from "./annotations.js";
import type { OpenFile } from "./file.js";
import { readGlyphs } from "./glyphs.js";
import { readGraphics } from "./graphics.js";
import { readPageSource } from "./page-source.js";
import type { Replacement } from "./replacements.js";
import { readTags } from "./structure.js";
import { withType3Names } from "./type3.js";
import { readUserUnit } from "./user-unit.js";

/** Loads one page, copies out its geometry and frees it. */
export function readPage(file: OpenFile, index: number): PageGeometry | undefined {
  const { api } = file.runtime;
  const page = api.FPDF_LoadPage(file.document, index);
  if (!page) return undefined;
  const geometry = geometryOf(file, page, index);
  api.FPDF_ClosePage(page);
  return geometry;
}

function geometryOf(file: OpenFile, page: number, index: number): PageGeometry | undefined {
  const { runtime, form } = file;
  runtime.api.FPDF_GetPageBoundingBox(page, runtime.scratch);
  const crop = runtime.rect();
  const rotation = runtime.api.FPDFPage_GetRotation(page);
  const { display, sheet } = displayOf(crop, rotation, readUserUnit(file, index));
  const tags = readTags(runtime, page);
  const replacements = new Map<number, Replacement>();
  const overlay = readAnnotations(runtime, page, form, display);
  const graphics = readGraphics(runtime, page, display, tags);
  const endsStrike = strikeEnds(
    graphics.rules.concat(overlay.annotations.flatMap(({ strikes = [] }) => strikes)),
  );
  let glyphs = readGlyphs(runtime, page, display, tags, replacements, endsStrike);
  const turn =
    glyphs?.some(({ style }) => style.turn !== 0 && !style.slant) &&
    commonest(
      glyphs,
      ({ style }) => style.turn,
      ({ text, style }) => (style.slant ? 0 : text.length),
    );
  if (turn) {
    // PDFium sorts the pieces of a line from left to right as displayed, which scrambles text that runs another way.
    runtime.api.FPDFPage_SetRotation(page, (rotation - turn) & 3);
    glyphs = readGlyphs(runtime, page, display, tags, replacements, endsStrike);
    runtime.api.FPDFPage_SetRotation(page, rotation);
  }
  if (!glyphs) return undefined;
  glyphs = withType3Names(glyphs, () => readPageSource(file, index));
  return shownPage(sheet, glyphs, graphics, overlay);
}
