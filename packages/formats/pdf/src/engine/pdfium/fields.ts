import type { Rect } from "../../geometry/rect.js";
import type { Field } from "../engine.js";
import { FIELD_FLAG_PASSWORD, FIELD_FLAG_PUSH_BUTTON, shownValue, textField, tickField } from "../fields.js";
import type { Runtime } from "./runtime.js";

const [CHECK_BOX, RADIO_BUTTON, COMBO_BOX, LIST_BOX, TEXT_FIELD] = [2, 3, 4, 5, 6];
const FIELD_FLAG_COMBO = 1 << 17;

/** The field that a widget shows; none for a button or a signature. `form` is 0 for a document with no form. */
export function readField(runtime: Runtime, form: number, widget: number, rect: Rect): Field | undefined {
  const { api } = runtime;
  // Tools that merge or split files often keep a field on its page and lose the form that listed it.
  const type = form ? api.FPDFAnnot_GetFormFieldType(form, widget) : -1;
  if (type < 0) return looseField(runtime, widget, rect);
  if (type === CHECK_BOX || type === RADIO_BUTTON) {
    const state = readEntry(runtime, widget, "AS");
    return tickField(rect, state ? state !== "Off" : api.FPDFAnnot_IsChecked(form, widget) === 1);
  }
  if (type !== COMBO_BOX && type !== LIST_BOX && type !== TEXT_FIELD) return undefined;
  if (api.FPDFAnnot_GetFormFieldFlags(form, widget) & FIELD_FLAG_PASSWORD) return textField(rect, []);
  const value = runtime.text((to, size) => api.FPDFAnnot_GetFormFieldValue(form, widget, to, size));
  if (type === TEXT_FIELD) return textField(rect, [shownValue(value, () => readAppearance(runtime, widget))]);
  const chosen = readChosen(runtime, form, widget);
  // A drop-down may take a typed value that is none of its options.
  return textField(rect, chosen.length > 0 ? chosen : [value]);
}

/** A string or name in an annotation's own dictionary. */
export function readEntry(runtime: Runtime, annotation: number, name: string): string {
  return runtime.withString(name, (key) =>
    runtime.text((to, size) => runtime.api.FPDFAnnot_GetStringValue(annotation, key, to, size)),
  );
}

function readChosen(runtime: Runtime, form: number, widget: number): string[] {
  const { api } = runtime;
  const chosen: string[] = [];
  for (let at = 0, count = api.FPDFAnnot_GetOptionCount(form, widget); at < count; at++) {
    if (api.FPDFAnnot_IsOptionSelected(form, widget, at))
      chosen.push(runtime.text((to, size) => api.FPDFAnnot_GetOptionLabel(form, widget, at, to, size)));
  }
  return chosen;
}

function looseField(runtime: Runtime, widget: number, rect: Rect): Field | undefined {
  const entry = (name: string) => readEntry(runtime, widget, name);
  const hasFlags = runtime.withString("Ff", (key) =>
    runtime.api.FPDFAnnot_GetNumberValue(widget, key, runtime.scratch),
  );
  const flags = hasFlags ? runtime.float(0) : 0;
  if (flags & FIELD_FLAG_PUSH_BUTTON) return undefined;
  if (entry("AS")) return tickField(rect, entry("AS") !== "Off");
  if (flags & FIELD_FLAG_PASSWORD) return textField(rect, []);
  const appearance = () => readAppearance(runtime, widget);
  const value = entry("V");
  // Without a form PDFium gives no options, but a drop-down's appearance shows the chosen one.
  const isDropDown = value && entry("FT") === "Ch" && flags & FIELD_FLAG_COMBO;
  return textField(rect, [isDropDown ? appearance().trim() || value : shownValue(value, appearance)]);
}

/** The text that a widget draws. PDFium reads text only from pages, so its appearance is made into one. */
function readAppearance(runtime: Runtime, widget: number): string {
  const { api } = runtime;
  const document = api.EPDFAnnot_ExportAppearanceAsDocument(widget);
  if (!document) return "";
  const page = api.FPDF_LoadPage(document, 0);
  const textPage = page && api.FPDFText_LoadPage(page);
  let text = "";
  for (let at = 0, count = textPage && api.FPDFText_CountChars(textPage); at < count; at++) {
    const isKnown = api.FPDFText_HasUnicodeMapError(textPage, at) !== 1;
    text += isKnown ? String.fromCharCode(api.FPDFText_GetUnicode(textPage, at)) : "\ufffd";
  }
  if (textPage) api.FPDFText_ClosePage(textPage);
  if (page) api.FPDF_ClosePage(page);
  api.FPDF_CloseDocument(document);
  return text;
}
