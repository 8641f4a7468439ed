import { type Matrix, mapRect } from "../../geometry/matrix.js";
import type { Annotation, Glyph } from "../engine.js";
import { FIELD_FLAG_PASSWORD, FLAGS_NOT_SHOWN, fieldGlyphs } from "../fields.js";
import type { Runtime } from "./runtime.js";

const [LINK, POPUP, WIDGET] = [2, 16, 20];
const KINDS: Readonly<Record<number, Annotation["kind"]>> = { 3: "text", 13: "stamp", 17: "attachment" };
const TICKED_FIELDS = new Set([2, 3]);
const WRITTEN_FIELDS = new Set([4, 5, 6]);

/** A page's filled form fields and its other annotations. `form` is 0 for a document with no form. */
export function readAnnotations(
  runtime: Runtime,
  page: number,
  form: number,
  display: Matrix,
): { fields: Glyph[]; annotations: Annotation[] } {
  const { api } = runtime;
  const fields: Glyph[] = [];
  const annotations: Annotation[] = [];
  for (let at = 0, count = api.FPDFPage_GetAnnotCount(page); at < count; at++) {
    const annotation = api.FPDFPage_GetAnnot(page, at);
    const type = api.FPDFAnnot_GetSubtype(annotation);
    const isShown =
      type !== LINK && type !== POPUP && !(api.FPDFAnnot_GetFlags(annotation) & FLAGS_NOT_SHOWN);
    if (isShown && api.FPDFAnnot_GetRect(annotation, runtime.scratch)) {
      const rect = mapRect(display, runtime.rect());
      const entry = (name: string) => readEntry(runtime, annotation, name);
      if (type === WIDGET) fields.push(...fieldGlyphs(rect, fieldValue(runtime, form, annotation)));
      else
        annotations.push({
          ...rect,
          kind: KINDS[type] ?? "comment",
          text: entry("Contents"),
          author: entry("T"),
        });
    }
    api.FPDFPage_CloseAnnot(annotation);
  }
  return { fields, annotations };
}

function readEntry(runtime: Runtime, annotation: number, name: string): string {
  return runtime.withString(name, (key) =>
    runtime.text((to, size) => runtime.api.FPDFAnnot_GetStringValue(annotation, key, to, size)),
  );
}

function fieldValue(runtime: Runtime, form: number, annotation: number): string {
  const { api } = runtime;
  // Tools that merge or split files often keep a field on its page and lose the form that listed it.
  const type = form ? api.FPDFAnnot_GetFormFieldType(form, annotation) : -1;
  if (type < 0) return looseValue(runtime, annotation);
  if (TICKED_FIELDS.has(type)) return tickOf(readEntry(runtime, annotation, "AS"));
  if (!WRITTEN_FIELDS.has(type) || api.FPDFAnnot_GetFormFieldFlags(form, annotation) & FIELD_FLAG_PASSWORD)
    return "";
  return runtime.text((to, size) => api.FPDFAnnot_GetFormFieldValue(form, annotation, to, size));
}

function tickOf(state: string): string {
  return state === "" || state === "Off" ? "" : "☒";
}

function looseValue(runtime: Runtime, annotation: number): string {
  const state = readEntry(runtime, annotation, "AS");
  if (state) return tickOf(state);
  const hasFlags = runtime.withString("Ff", (key) =>
    runtime.api.FPDFAnnot_GetNumberValue(annotation, key, runtime.scratch),
  );
  return hasFlags && runtime.float(0) & FIELD_FLAG_PASSWORD ? "" : readEntry(runtime, annotation, "V");
}
