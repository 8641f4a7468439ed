import { createReader } from "citable";
import JSZip from "jszip";
import { PDFDocument } from "pdf-lib";
import { folderWith } from "../../../../tests/support/reading.js";

const prose = (topic) =>
  `This part of the handbook is about ${topic}, and about nothing else. `.repeat(6).trim();

export const HANDBOOK = [
  ["# Handbook", "welcome"],
  ["## Leave", "holidays"],
  ["### Notes", "carrying over"],
  ["## Costs > 100", "approval"],
  ["### Notes", "receipts"],
  ["## Café", "lunch"],
]
  .map(([heading, topic]) => `${heading}\n\n${prose(topic)}\n`)
  .join("\n");

export function zipOf(files) {
  const zip = new JSZip();
  for (const [name, content] of Object.entries(files)) zip.file(name, content);
  return zip.generateAsync({ type: "nodebuffer" });
}

async function pdfOf(pages) {
  const pdf = await PDFDocument.create();
  for (const text of pages) {
    const page = pdf.addPage();
    if (text) page.drawText(text, { x: 72, y: 500, size: 11 });
  }
  return pdf.save();
}

/** Syncs these files into a collection. */
export const syncFiles = (store, collection, files, options = {}) =>
  store.sync(createReader(), folderWith(files), { collection, ...options });

/** Fills the collection `docs` with a file of each sort: sections, pages, an archive, a broken and an empty one. */
export async function withLibrary(store) {
  await syncFiles(store, "docs", {
    "handbook.md": HANDBOOK,
    "reports/year.pdf": await pdfOf(["Revenue rose in spring.", "", "Margins fell in autumn."]),
    "pack.zip": await zipOf({
      "a.md": "Apples are red.",
      "inner.zip": await zipOf({ "b.md": "Plums are blue." }),
    }),
    "broken.docx": Buffer.from("PK\x03\x04\0\0 cut short"),
    "empty.txt": "",
  });
  return store;
}
