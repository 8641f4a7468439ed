import type { Metadata } from "@citable/core";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { isoDate } from "../dates.js";
import type { Extras, OutlineEntry } from "../engine.js";

interface Bookmark {
  title: string;
  dest: string | unknown[] | null;
  items: Bookmark[];
}

/** The document information dictionary, and the catalog's language. */
export async function readMetadata(document: PDFDocumentProxy): Promise<Metadata> {
  const info = await infoOf(document);
  const entry = (name: string) => (typeof info[name] === "string" ? info[name].trim() : "");
  return {
    title: entry("Title"),
    author: entry("Author"),
    subject: entry("Subject"),
    keywords: entry("Keywords"),
    language: entry("Language"),
    created: isoDate(entry("CreationDate")),
    modified: isoDate(entry("ModDate")),
  };
}

/** The bookmarks that lead to a page, in order. */
export async function readOutline(document: PDFDocumentProxy): Promise<OutlineEntry[]> {
  const entries: OutlineEntry[] = [];
  const visit = async (bookmarks: readonly Bookmark[], depth: number): Promise<void> => {
    for (const { title, dest, items } of bookmarks) {
      const page = await pageOf(document, dest).catch(() => 0);
      if (page > 0) entries.push({ title, depth, page });
      await visit(items, depth + 1);
    }
  };
  await visit((await document.getOutline()) ?? [], 1);
  return entries;
}

/** What the file holds beside its pages. */
export async function readExtras(document: PDFDocumentProxy): Promise<Extras> {
  const files: Record<string, { filename: string }> = (await document.getAttachments()) ?? {};
  return {
    attachments: Object.values(files).map((file) => file.filename),
    hasXfa: (await infoOf(document)).IsXFAPresent === true,
  };
}

async function infoOf(document: PDFDocumentProxy): Promise<Record<string, unknown>> {
  return (await document.getMetadata()).info as Record<string, unknown>;
}

async function pageOf(document: PDFDocumentProxy, dest: Bookmark["dest"]): Promise<number> {
  const target = (typeof dest === "string" ? await document.getDestination(dest) : dest)?.[0];
  if (target === undefined) return 0;
  return 1 + (typeof target === "number" ? target : await document.getPageIndex(target));
}
