// How many chunks change when one paragraph is inserted in a 20-page report that is then exported again.
// Usage: npx tsx tests/bench/pdf-edits.ts <retrieval corpus folder> [folder to keep the PDFs in]
// Needs LibreOffice and Chromium. EDITS sets the edits for each kind of document, and SEED chooses other documents.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createReader } from "citable";
import { chromium } from "playwright-core";
import { seeded } from "../support/edits.js";
import { asHtml, asOpenDocument } from "./pdf-edits/markup.js";
import { englishProse, germanProse, reportOf } from "./pdf-edits/report.js";

const EDITS = Number(process.env.EDITS ?? 6);
const SEED = Number(process.env.SEED ?? 1);
const [corpus, kept] = process.argv.slice(2);
if (!corpus) throw new Error("Give the folder that holds xquad.en.json.");
const folder = resolve(kept ?? mkdtempSync(join(tmpdir(), "citable-bench-")));

/** Each report as written, and then with one paragraph more, at places spread evenly through it. */
function versionsOf(language, look) {
  const random = seeded(SEED * 7919 + look.seed);
  const prose = language === "en" ? englishProse(corpus, random) : germanProse(random);
  const items = reportOf(prose, random);
  const places = items.flatMap(({ type }, at) => (type === "paragraph" ? at : []));
  const edited = Array.from({ length: EDITS }, (_, edit) => {
    const at = places[Math.floor(((edit + random()) / EDITS) * places.length)];
    return items.toSpliced(at, 0, { type: "paragraph", text: prose.paragraph() });
  });
  return [items, ...edited].map((version, at) => ({
    name: `${language}-${look.name}-${at}`,
    report: { items: version, language, ...look },
  }));
}

function printWithLibreOffice(versions, tagged, into) {
  const files = versions.map(({ name, report }) => {
    writeFileSync(join(into, `${name}.fodt`), asOpenDocument(report));
    return join(into, `${name}.fodt`);
  });
  const filter = `pdf:writer_pdf_Export:{"UseTaggedPDF":{"type":"boolean","value":"${tagged}"}}`;
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", filter, "--outdir", into, ...files]);
}

async function printWithChromium(versions, tagged, into) {
  const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage({ offline: true });
    for (const { name, report } of versions) {
      await page.setContent(asHtml(report));
      await page.pdf({ path: join(into, `${name}.pdf`), preferCSSPageSize: true, tagged });
    }
  } finally {
    await browser.close();
  }
}

const reader = createReader();

async function measure(files, pdfChunkByPages) {
  const hashes = [];
  for (const file of files) {
    const own = [];
    for await (const chunk of reader.read(readFileSync(file), { name: "report.pdf", pdfChunkByPages }))
      own.push(chunk.chunkHash);
    hashes.push(own);
  }
  const [before, ...after] = hashes;
  const changed = after.map((own) => own.filter((hash) => !before.includes(hash)).length);
  return `${(changed.reduce((sum, count) => sum + count) / EDITS).toFixed(1)} of ${before.length}`;
}

const LOOKS = [
  { name: "ragged", seed: 1, justified: false },
  { name: "justified", seed: 2, justified: true },
  { name: "indented", seed: 3, justified: false, indented: true },
];
const series = ["en", "de"].flatMap((language) => LOOKS.map((look) => versionsOf(language, look)));
const rows = [];
try {
  for (const [program, print] of Object.entries({
    LibreOffice: printWithLibreOffice,
    Chromium: printWithChromium,
  })) {
    for (const tagged of [false, true]) {
      const into = join(folder, `${program}-${tagged ? "tagged" : "untagged"}-${SEED}-${EDITS}`);
      const fileOf = ({ name }) => join(into, `${name}.pdf`);
      mkdirSync(into, { recursive: true });
      if (!series.flat().map(fileOf).every(existsSync)) await print(series.flat(), tagged, into);
      for (const versions of process.env.PRINT_ONLY ? [] : series) {
        const [{ report }] = versions;
        rows.push({
          program,
          tagged,
          text: `${report.language}, ${report.name}`,
          "by pages": await measure(versions.map(fileOf), true),
          "across pages": await measure(versions.map(fileOf), false),
        });
      }
    }
  }
  console.table(rows);
} finally {
  if (!kept) rmSync(folder, { recursive: true, force: true });
}
