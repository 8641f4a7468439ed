// Word recall of OCR on pages of text PDFs, drawn at 200 dpi and turned, against what pdftotext finds on them.
// Usage: npx tsx tests/bench/ocr.ts <corpus folder> [--pages 20] [--skip 0] [--turns 0,90,180,270] [--as png,pdf]
//        [--cache <folder>] [--misses] [--rotate]     (--rotate gives each page one turn and one form, in rotation)
// Needs poppler and ImageMagick.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { DocumentReader } from "@citable/core";
import { ocr } from "@citable/ocr";
import { PDFDocument } from "pdf-lib";

const DPI = 200;
const FOLDERS = ["dpbench/pdfs", "icdar2013", "mixed/pdf"];
const text = (value: string) => ({ type: "string", default: value }) as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pages: text("20"),
    skip: text("0"),
    turns: text("0,90,180,270"),
    as: text("png,pdf"),
    cache: { type: "string" },
    misses: { type: "boolean" },
    rotate: { type: "boolean" },
  },
});
const [corpus] = positionals;
if (!corpus) throw new Error(`Give the folder that holds ${FOLDERS.join(", ")}.`);

const run = (program: string, args: string[], input?: Buffer) =>
  execFileSync(program, args, { input, maxBuffer: 2 ** 28, stdio: "pipe" });
const wordsOf = (prose: string) =>
  prose
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const isEnglish = (words: string[]) =>
  words.length >= 50 && words.filter((word) => /^(?:the|of|and|to)$/.test(word)).length > words.length / 40;

/** First pages in English, spread evenly over the files. Another `--skip` gives other files. */
function* samples() {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(corpus, folder))
      .filter((name) => name.endsWith(".pdf"))
      .sort()
      .map((name) => join(folder, name)),
  );
  const stride = files.length / Number(values.pages);
  for (let at = 0; at < Number(values.pages); at++) {
    for (const file of files.slice(
      Math.floor(at * stride) + Number(values.skip),
      Math.floor((at + 1) * stride),
    )) {
      const words = wordsOf(run("pdftotext", ["-l", "1", "-cropbox", join(corpus, file), "-"]).toString());
      if (!isEnglish(words)) continue;
      yield { file, words };
      break;
    }
  }
}

async function imageOnlyPdf(png: Buffer) {
  const document = await PDFDocument.create();
  const image = await document.embedPng(png);
  const size = image.scale(72 / DPI);
  document.addPage([size.width, size.height]).drawImage(image, size);
  return document.save();
}

function missing(expected: string[], found: string[]) {
  const counts = new Map<string, number>();
  for (const word of found) counts.set(word, (counts.get(word) ?? 0) + 1);
  return expected.filter((word) => (counts.set(word, (counts.get(word) ?? 0) - 1).get(word) ?? 0) < 0);
}

const reader = new DocumentReader({ handlers: ocr({ cache: values.cache }) });
const cases = values.as.split(",").flatMap((form) => values.turns.split(",").map((turn) => ({ form, turn })));
const rows: { name: string; recall: number; words: number; seconds: number }[] = [];
for (const { file, words } of samples()) {
  const page = run("pdftoppm", ["-r", `${DPI}`, "-l", "1", "-cropbox", "-gray", join(corpus, file)]);
  for (const { form, turn } of values.rotate ? [cases[rows.length % cases.length]] : cases) {
    const png = run(
      "convert",
      ["-", "-rotate", turn, "-units", "PixelsPerInch", "-density", `${DPI}`, "-quality", "10", "png:-"],
      page,
    );
    const bytes = form === "pdf" ? await imageOnlyPdf(png) : png;
    const start = performance.now();
    const { markdown } = await reader.readDocument(bytes, { name: `page.${form}` });
    const seconds = (performance.now() - start) / 1000;
    const missed = missing(words, wordsOf(markdown));
    const recall = 1 - missed.length / words.length;
    rows.push({ name: `${form} ${turn}`, recall, words: words.length, seconds });
    console.log(
      `${recall.toFixed(3)} ${seconds.toFixed(1)} s ${form} ${turn} ${file} (${words.length} words)`,
    );
    if (values.misses) console.log(`      ${missed.slice(0, 50).join(" ")}`);
  }
}

for (const name of [...new Set(rows.map((row) => row.name)), "all"]) {
  const own = rows.filter((row) => name === "all" || row.name === name);
  const mean = (measure: (row: (typeof rows)[number]) => number) =>
    own.reduce((sum, row) => sum + measure(row), 0) / own.length;
  const byWord = mean((row) => row.recall * row.words) / mean((row) => row.words);
  console.log(
    `${name}: recall ${mean((row) => row.recall).toFixed(3)} by page, ${byWord.toFixed(3)} by word, ${mean((row) => row.seconds).toFixed(1)} s a page, ${own.length} pages`,
  );
}
