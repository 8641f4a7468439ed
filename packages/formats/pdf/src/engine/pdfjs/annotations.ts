import { type Matrix, mapRect } from "../../geometry/matrix.js";
import type { Rect } from "../../geometry/rect.js";
import type { Annotation, Field } from "../engine.js";
import {
  FIELD_FLAG_PASSWORD,
  FIELD_FLAG_PUSH_BUTTON,
  FLAGS_NOT_SHOWN,
  shownValue,
  textField,
  tickField,
} from "../fields.js";
import { markedAreas } from "../strikes.js";

/** What is used of pdf.js's account of an annotation. */
export interface AnnotationData {
  subtype: string;
  annotationFlags: number;
  rect: [number, number, number, number];
  quadPoints?: ArrayLike<number> | null;
  contentsObj?: { str: string };
  titleObj?: { str: string };
  fieldType?: string;
  fieldFlags?: number;
  fieldValue?: string | string[] | null;
  options?: { exportValue: string; displayValue: string }[];
  /** The lines that a text field's appearance draws. */
  textContent?: string[];
  exportValue?: string;
  buttonValue?: string | null;
}

const KINDS = new Map<string, Annotation["kind"]>([
  ["FreeText", "text"],
  ["Stamp", "stamp"],
  ["FileAttachment", "attachment"],
]);

/** A page's form fields and its other annotations. */
export function readAnnotations(
  all: readonly AnnotationData[],
  display: Matrix,
): { fields: Field[]; annotations: Annotation[] } {
  const fields: Field[] = [];
  const annotations: Annotation[] = [];
  for (const data of all) {
    if (data.subtype === "Link" || data.subtype === "Popup" || data.annotationFlags & FLAGS_NOT_SHOWN)
      continue;
    const [left, top, right, bottom] = data.rect;
    const rect = mapRect(display, { left, top, right, bottom });
    const [text, author] = [data.contentsObj?.str ?? "", data.titleObj?.str ?? ""];
    if (data.subtype === "Widget") fields.push(...fieldsOf(data, rect));
    else if (data.subtype === "StrikeOut") {
      const strikes = markedAreas(Array.from(data.quadPoints ?? []), rect, display);
      annotations.push({ ...rect, kind: "comment", text, author, strikes });
    } else annotations.push({ ...rect, kind: KINDS.get(data.subtype) ?? "comment", text, author });
  }
  return { fields, annotations };
}

/** None for a button or a signature. */
function fieldsOf(data: AnnotationData, rect: Rect): Field[] {
  const { fieldType, fieldFlags = 0, fieldValue, options = [], textContent = [] } = data;
  if (fieldType === "Btn") {
    const isTicked =
      !!fieldValue && fieldValue !== "Off" && fieldValue === (data.exportValue ?? data.buttonValue);
    return fieldFlags & FIELD_FLAG_PUSH_BUTTON ? [] : [tickField(rect, isTicked)];
  }
  if (fieldType === "Sig") return [];
  const values = !fieldValue || fieldFlags & FIELD_FLAG_PASSWORD ? [] : [fieldValue].flat();
  const shown = (value: string) =>
    fieldType === "Ch"
      ? (options.find((option) => option.exportValue === value)?.displayValue ?? value)
      : shownValue(value, () => textContent.join(" "));
  return [textField(rect, values.map(shown))];
}
