import { type Matrix, mapRect } from "../../geometry/matrix.js";
import type { Annotation, Field } from "../engine.js";
import { FLAGS_NOT_SHOWN } from "../fields.js";
import { markedAreas } from "../strikes.js";
import { readEntry, readField } from "./fields.js";
import type { Runtime } from "./runtime.js";

const [LINK, STRIKE_OUT, POPUP, WIDGET] = [2, 12, 16, 20];
const KINDS: Readonly<Record<number, Annotation["kind"]>> = { 3: "text", 13: "stamp", 17: "attachment" };

/** A page's form fields and its other annotations. `form` is 0 for a document with no form. */
export function readAnnotations(
  runtime: Runtime,
  page: number,
  form: number,
  display: Matrix,
): { fields: Field[]; annotations: Annotation[] } {
  const { api } = runtime;
  const fields: Field[] = [];
  const annotations: Annotation[] = [];
  for (let at = 0, count = api.FPDFPage_GetAnnotCount(page); at < count; at++) {
    const annotation = api.FPDFPage_GetAnnot(page, at);
    const type = api.FPDFAnnot_GetSubtype(annotation);
    const isShown =
      type !== LINK && type !== POPUP && !(api.FPDFAnnot_GetFlags(annotation) & FLAGS_NOT_SHOWN);
    if (isShown && api.FPDFAnnot_GetRect(annotation, runtime.scratch)) {
      const rect = mapRect(display, runtime.rect());
      const entry = (name: string) => readEntry(runtime, annotation, name);
      if (type === WIDGET) {
        const field = readField(runtime, form, annotation, rect);
        if (field) fields.push(field);
      } else
        annotations.push({
          ...rect,
          kind: KINDS[type] ?? "comment",
          text: entry("Contents"),
          author: entry("T"),
          ...(type === STRIKE_OUT && {
            strikes: markedAreas(quadPoints(runtime, annotation), rect, display),
          }),
        });
    }
    api.FPDFPage_CloseAnnot(annotation);
  }
  return { fields, annotations };
}

function quadPoints(runtime: Runtime, annotation: number): number[] {
  const { api, scratch } = runtime;
  return Array.from({ length: api.FPDFAnnot_CountAttachmentPoints(annotation) }).flatMap((_, at) =>
    api.FPDFAnnot_GetAttachmentPoints(annotation, at, scratch)
      ? Array.from({ length: 8 }, (_, value) => runtime.float(value))
      : [],
  );
}
