import { type Matrix, mapRect } from "../../geometry/matrix.js";
import { centreY, height, type Rect, width } from "../../geometry/rect.js";
import { ASCENT, DESCENT, type Glyph, type TextStyle } from "../engine.js";
import type { Runtime } from "./runtime.js";

/** A document's interactive form. */
export interface Form {
  /** What is filled in on a page, as text where each field lies. */
  values(page: number, display: Matrix): Glyph[];
  close(): void;
}

const WIDGET = 20;
const FLAGS_NOT_SHOWN = 2 | 32;
const TICKED_FIELDS = new Set([2, 3]);
const WRITTEN_FIELDS = new Set([4, 5, 6]);
const FIELD_FLAG_PASSWORD = 1 << 13;
/** Fields often leave their type size to the viewer. */
const FIELD_TEXT_SIZE = 9;

/** The form of a document that has one. */
export function openForm(runtime: Runtime, document: number): Form | undefined {
  const { api } = runtime;
  if (!api.FPDF_GetFormType(document)) return undefined;
  const info = api.PDFiumExt_OpenFormFillInfo();
  const form = api.PDFiumExt_InitFormFillEnvironment(document, info);
  return {
    values(page, display) {
      const glyphs: Glyph[] = [];
      for (let at = 0, count = api.FPDFPage_GetAnnotCount(page); at < count; at++) {
        const annotation = api.FPDFPage_GetAnnot(page, at);
        const text = fieldValue(runtime, form, annotation).replace(/\s+/g, " ").trim();
        if (text && api.FPDFAnnot_GetRect(annotation, runtime.scratch)) {
          glyphs.push(glyphIn(mapRect(display, runtime.rect()), text));
        }
        api.FPDFPage_CloseAnnot(annotation);
      }
      return glyphs;
    },
    close() {
      api.PDFiumExt_ExitFormFillEnvironment(form);
      api.PDFiumExt_CloseFormFillInfo(info);
    },
  };
}

function fieldValue(runtime: Runtime, form: number, annotation: number): string {
  const { api } = runtime;
  if (api.FPDFAnnot_GetSubtype(annotation) !== WIDGET) return "";
  if (api.FPDFAnnot_GetFlags(annotation) & FLAGS_NOT_SHOWN) return "";
  const type = api.FPDFAnnot_GetFormFieldType(form, annotation);
  if (TICKED_FIELDS.has(type)) return api.FPDFAnnot_IsChecked(form, annotation) ? "☒" : "";
  if (!WRITTEN_FIELDS.has(type) || api.FPDFAnnot_GetFormFieldFlags(form, annotation) & FIELD_FLAG_PASSWORD)
    return "";
  return runtime.text((to, size) => api.FPDFAnnot_GetFormFieldValue(form, annotation, to, size));
}

function glyphIn(field: Rect, text: string): Glyph {
  const size = Math.max(1, Math.min(FIELD_TEXT_SIZE, height(field)));
  const style: TextStyle = { font: "field", size, bold: false, italic: false, monospace: false, turn: 0 };
  const length = (text.length * size) / 2;
  const half = length > width(field) ? height(field) / 2 : ((ASCENT + DESCENT) * size) / 2;
  return {
    left: field.left,
    top: centreY(field) - half,
    right: Math.min(field.right, field.left + length),
    bottom: centreY(field) + half,
    text,
    style,
    afterSpace: true,
    unmapped: false,
  };
}
