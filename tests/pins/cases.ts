import type { Embedder, ReadOptions } from "@citable/core";
import type { OcrResult } from "@citable/ocr";
import { DOCUMENTS } from "./documents/index.js";
import { RECOGNISED_TEXT, recognisedWords } from "./documents/scans.js";

/** One way to read one document. All of it goes into the digest of the input. */
export interface Case {
  file: string;
  options?: ReadOptions;
  engine?: "pdfjs";
  /** Turns OCR on, with a provider that gives this for every page. */
  recognised?: OcrResult;
}

/** Counts letters, in whole numbers. Change `model` along with `embed`, since a function's code is not digested. */
const embedder: Embedder = {
  model: "letter-counts-1",
  async embed(texts) {
    return texts.map((text) => {
      const counts = Array(32).fill(1);
      for (let at = 0; at < text.length; at++) counts[text.charCodeAt(at) % 32]++;
      return counts;
    });
  },
};

/** Known to the digest by its name, so rename it along with any change. */
const countWords = (text: string) => text.split(/\s+/).length;

const STRATEGIES: Record<string, ReadOptions> = {
  page: { chunking: "page" },
  fixed: { chunking: "fixed" },
  sliding: { chunking: "sliding" },
  recursive: { chunking: "recursive" },
  semantic: { chunking: { strategy: "semantic", embedder } },
  "300 characters, split": { maxChars: 300, oversize: "split" },
};

/** Between them these have every kind of block and of place. */
const CUT_EVERY_WAY = [
  "contract.docx",
  "talk.pptx",
  "ledger.xlsx",
  "report.pdf",
  "manual.md",
  "catalogue.json",
  "notes.txt",
];

const SETTINGS: Record<string, ReadOptions> = {
  "300 characters": { maxChars: 300 },
  "120 tokens": { maxTokens: 120 },
  "80 tokens by a counter": { maxTokens: 80, countTokens: countWords },
  "fixed words with overlap": { chunking: { strategy: "fixed", unit: "words", size: 90, overlap: 15 } },
  "sliding tokens": { chunking: { strategy: "sliding", unit: "tokens", window: 200, stride: 150 } },
  "recursive with overlap": { maxChars: 600, chunking: { strategy: "recursive", overlap: 120 } },
  "recursive with separators": {
    maxTokens: 150,
    chunking: { strategy: "recursive", separators: ["\n", "? "] },
  },
  "semantic with settings": { chunking: { strategy: "semantic", embedder, percentile: 60, minChars: 80 } },
};

const OPTIONS: [file: string, label: string, options: ReadOptions][] = [
  [
    "contract.docx",
    "comments alone",
    { includeWordComments: true, includeWordFootnotes: false, includeWordHidden: false },
  ],
  ["talk.pptx", "comments", { includePowerPointComments: true }],
  ["talk.pptx", "slides alone", { includePowerPointNotes: false, includePowerPointHidden: false }],
  [
    "ledger.xlsx",
    "cells alone",
    { includeExcelComments: false, includeExcelHidden: false, excelChunkRows: 10 },
  ],
  [
    "ledger.xlsx",
    "a range",
    { excelSheetName: "Data", excelA1Range: "B4:E30", excelHeadersInFirstRow: true },
  ],
  ["ledger.xlsx", "a named table", { excelA1Range: "Parts", excelHeadersInFirstRow: false }],
  ["report.pdf", "some pages", { pdfPages: "2,4-" }],
  ["locked.pdf", "password", { password: "secret" }],
  ["manual.md", "not by headings", { markdownChunkByHeadings: false }],
  ["page.html", "boilerplate", { includeHtmlBoilerplate: true }],
  ["ladders.html", "4000 characters", { maxChars: 4000 }],
  ["ladders.html", "semantic", STRATEGIES.semantic],
  ["talk.pptx", "pages of 100 characters", { chunking: "page", maxChars: 100 }],
  ["contract.docx", "pages of 100 characters", { chunking: "page", maxChars: 100 }],
  ["novel.epub", "boilerplate", { includeHtmlBoilerplate: true }],
  ["orders.csv", "7 rows", { maxTableRows: 7 }],
  ["orders.csv", "narrower than a row", { maxChars: 100, oversize: "split" }],
  ["orders.csv", "namespace", { namespace: "tenant" }],
  ["orders.csv", "no hashes", { computeHashes: false }],
  [
    "escaped.csv",
    "given dialect",
    { csvDelimiter: "|", csvQuote: "'", csvEscape: "\\", csvSkipRows: 2, csvHeadersInFirstRow: false },
  ],
  ["cyrillic.txt", "given encoding", { encoding: "koi8-r" }],
  ["bundle.zip", "one level", { maxArchiveDepth: 1 }],
];

const each = (files: string[], ways: Record<string, ReadOptions>) =>
  files.flatMap((file) =>
    Object.entries(ways).map(([label, options]) => [`${file}, ${label}`, { file, options }]),
  );

/** Every pinned reading, by its name in pins.json. */
export const CASES: Record<string, Case> = Object.fromEntries([
  ...Object.keys(DOCUMENTS).map((file) => [file, { file }]),
  ...each(CUT_EVERY_WAY, STRATEGIES),
  ...each(["manual.md", "notes.txt"], SETTINGS),
  ...OPTIONS.map(([file, label, options]) => [`${file}, ${label}`, { file, options }]),
  ...["report.pdf", "appendix.pdf", "tagged.pdf"].map((file) => [
    `${file}, pdf.js`,
    { file, engine: "pdfjs" },
  ]),
  ["scan.pdf, OCR", { file: "scan.pdf", recognised: recognisedWords(0.95) }],
  ["scan.tiff, OCR", { file: "scan.tiff", recognised: recognisedWords(0.9) }],
  ["scan.tiff, unsure OCR", { file: "scan.tiff", recognised: recognisedWords(0.6) }],
  ["scan.tiff, OCR as text", { file: "scan.tiff", recognised: RECOGNISED_TEXT }],
]);
