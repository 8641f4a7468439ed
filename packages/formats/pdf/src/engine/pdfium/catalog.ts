import type { Metadata } from "@citable/core";
import { isoDate } from "../dates.js";
import type { Extras, OutlineEntry } from "../engine.js";
import type { Runtime } from "./runtime.js";

/** Higher form types are kinds of XFA. */
const FORM_ACROFORM = 1;

/** The document information dictionary, and the catalog's language. */
export function readMetadata(runtime: Runtime, document: number): Metadata {
  const { api } = runtime;
  const entry = (name: string) =>
    runtime
      .withString(name, (key) => runtime.text((to, size) => api.FPDF_GetMetaText(document, key, to, size)))
      .trim();
  return {
    title: entry("Title"),
    author: entry("Author"),
    subject: entry("Subject"),
    keywords: entry("Keywords"),
    language: runtime.text((to, size) => api.FPDFCatalog_GetLanguage(document, to, size)),
    created: isoDate(entry("CreationDate")),
    modified: isoDate(entry("ModDate")),
  };
}

/** The bookmarks that lead to a page, in order. */
export function readOutline(runtime: Runtime, document: number): OutlineEntry[] {
  const { api } = runtime;
  const entries: OutlineEntry[] = [];
  // A damaged outline may be a ring.
  const seen = new Set([0]);
  const pending = [{ bookmark: api.FPDFBookmark_GetFirstChild(document, 0), depth: 1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { bookmark, depth } = next;
    if (seen.has(bookmark)) continue;
    seen.add(bookmark);
    const target = api.FPDFBookmark_GetDest(document, bookmark);
    const page = target && api.FPDFDest_GetDestPageIndex(document, target) + 1;
    const title = runtime.text((to, size) => api.FPDFBookmark_GetTitle(bookmark, to, size));
    if (page > 0) entries.push({ title, depth, page });
    pending.push(
      { bookmark: api.FPDFBookmark_GetNextSibling(document, bookmark), depth },
      { bookmark: api.FPDFBookmark_GetFirstChild(document, bookmark), depth: depth + 1 },
    );
  }
  return entries;
}

/** The label that the file declares for a page. */
export function readLabel(runtime: Runtime, document: number, index: number): string | undefined {
  return (
    runtime.text((to, size) => runtime.api.FPDF_GetPageLabel(document, index, to, size)).trim() || undefined
  );
}

/** What the file holds beside its pages. */
export function readExtras(runtime: Runtime, document: number): Extras {
  const { api } = runtime;
  const attachments = Array.from({ length: api.FPDFDoc_GetAttachmentCount(document) }, (_, at) => {
    const attachment = api.FPDFDoc_GetAttachment(document, at);
    return runtime.text((to, size) => api.FPDFAttachment_GetName(attachment, to, size));
  });
  return { attachments, hasXfa: api.FPDF_GetFormType(document) > FORM_ACROFORM };
}
