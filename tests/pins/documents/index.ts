import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encryptedPdf } from "../../../packages/formats/pdf/test/fixtures/encrypted-pdf.js";
import { archiveOf } from "./archives.js";
import { dashboard, ledger } from "./excel.js";
import { ladders } from "./ladders.js";
import { manual, novel, olderBook, transcript, webPage } from "./markup.js";
import { appendix, report, taggedPage } from "./pdf.js";
import { talk } from "./powerpoint.js";
import {
  catalogueJson,
  catalogueXml,
  escapedCsv,
  eventsJsonl,
  exportCsv,
  feedRss,
  groupedCsv,
  ordersCsv,
  readingsTsv,
} from "./records.js";
import { scannedPdf, scannedTiff } from "./scans.js";
import { cyrillic, log, notes } from "./text.js";
import { contract, typedMemo } from "./word.js";

const EXAMPLES = new URL("../../../examples/documents/", import.meta.url);

const bundle = async () =>
  archiveOf({
    "notes/cafe\u0301.txt": notes(),
    "inner.zip": await archiveOf({ "deep.txt": "Two levels down." }),
    "damaged.zip": "PK\u0003\u0004 cut short",
    "program.exe": Uint8Array.of(0, 1, 2),
    "__MACOSX/._a.txt": "fork",
    "empty.txt": "",
  });

/** What makes each pinned document, by its file name. */
export const DOCUMENTS: Record<string, () => string | Uint8Array | Promise<Uint8Array>> = {
  "contract.docx": contract,
  "memo.docx": typedMemo,
  "talk.pptx": talk,
  "ledger.xlsx": ledger,
  "dashboard.xlsx": dashboard,
  "report.pdf": report,
  "appendix.pdf": appendix,
  "tagged.pdf": taggedPage,
  "locked.pdf": () => encryptedPdf("Opened with the password.", "secret"),
  "scan.pdf": scannedPdf,
  "scan.tiff": scannedTiff,
  "manual.md": manual,
  "transcript.md": transcript,
  "page.html": webPage,
  "ladders.html": ladders,
  "novel.epub": novel,
  "older.epub": olderBook,
  "orders.csv": ordersCsv,
  "export.csv": exportCsv,
  "grouped.csv": groupedCsv,
  "escaped.csv": escapedCsv,
  "readings.tsv": readingsTsv,
  "catalogue.json": catalogueJson,
  "events.jsonl": eventsJsonl,
  "catalogue.xml": catalogueXml,
  "feed.rss": feedRss,
  "notes.txt": notes,
  "server.log": log,
  "cyrillic.txt": cyrillic,
  "bundle.zip": bundle,
  "misnamed.doc": typedMemo,
  ...Object.fromEntries(
    readdirSync(EXAMPLES)
      .filter((name) => !name.startsWith("."))
      .sort()
      .map((name) => [`example-${name}`, () => readFileSync(new URL(name, EXAMPLES))]),
  ),
};

export async function writeDocuments(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const [name, make] of Object.entries(DOCUMENTS)) writeFileSync(join(folder, name), await make());
}
