import { type Matrix, mapRect } from "../../geometry/matrix.js";
import type { Annotation, Glyph } from "../engine.js";
import { FIELD_FLAG_PASSWORD, FLAGS_NOT_SHOWN, fieldGlyphs } from "../fields.js";

/** What is used of pdf.js's account of an annotation. */
export interface AnnotationData {
  subtype: string;
  annotationFlags: number;
  rect: [number, number, number, number];
  contentsObj?: { str: string };
  titleObj?: { str: string };
  fieldType?: string;
  fieldFlags?: number;
  fieldValue?: string | string[] | null;
  exportValue?: string;
  buttonValue?: string | null;
}

const KINDS = new Map<string, Annotation["kind"]>([
  ["FreeText", "text"],
  ["Stamp", "stamp"],
  ["FileAttachment", "attachment"],
]);

/** A page's filled form fields and its other annotations. */
export function readAnnotations(
  all: readonly AnnotationData[],
  display: Matrix,
): { fields: Glyph[]; annotations: Annotation[] } {
  const fields: Glyph[] = [];
  const annotations: Annotation[] = [];
  for (const data of all) {
    if (data.subtype === "Link" || data.subtype === "Popup" || data.annotationFlags & FLAGS_NOT_SHOWN)
      continue;
    const [left, top, right, bottom] = data.rect;
    const rect = mapRect(display, { left, top, right, bottom });
    const [text, author] = [data.contentsObj?.str ?? "", data.titleObj?.str ?? ""];
    if (data.subtype === "Widget") fields.push(...fieldGlyphs(rect, fieldText(data)));
    else annotations.push({ ...rect, kind: KINDS.get(data.subtype) ?? "comment", text, author });
  }
  return { fields, annotations };
}

function fieldText({
  fieldType,
  fieldFlags = 0,
  fieldValue,
  exportValue,
  buttonValue,
}: AnnotationData): string {
  if (!fieldValue || fieldFlags & FIELD_FLAG_PASSWORD) return "";
  if (fieldType !== "Btn") return [fieldValue].flat().join(", ");
  return fieldValue !== "Off" && fieldValue === (exportValue ?? buttonValue) ? "☒" : "";
}
