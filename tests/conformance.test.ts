import { join } from "node:path";
import { conformanceChecks } from "@citable/core/testing";
import {
  createReader,
  csv,
  epub,
  excel,
  html,
  json,
  markdown,
  pdf,
  powerpoint,
  word,
  xml,
  zip,
} from "citable";
import ExcelJS from "exceljs";
import { PDFName } from "pdf-lib";
import { describe, expect, it } from "vitest";
import { plainTextHandler } from "../packages/core/src/text/plain-text.js";
import { book } from "../packages/formats/epub/test/book.js";
import { buildPdf, PROSE } from "../packages/formats/pdf/test/fixtures/build-pdf.js";
import { deck, title } from "../packages/formats/powerpoint/test/deck.js";
import { docx } from "../packages/formats/word/test/docx.js";
import { SAMPLES } from "./support/cli.js";

const example = (name) => join(SAMPLES, name);
const built = async (name, content) => ({ name, bytes: Buffer.from(await content) });

function datedWorkbook() {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Dates", { state: "hidden" }).addRows([
    ["Task", "Due"],
    ["Audit", new Date(Date.UTC(2024, 0, 31, 23, 30))],
  ]);
  return workbook.xlsx.writeBuffer();
}

const labelledPdf = () =>
  buildPdf([(pen) => pen.text(PROSE, 72, 100)], ({ catalog, context }) =>
    catalog.set(PDFName.of("PageLabels"), context.obj({ Nums: [0, { S: "r" }] })),
  );

const PAGED = `<w:p><w:r><w:t>Shown</w:t></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t> and hidden</w:t></w:r></w:p>
  <w:p><w:r><w:lastRenderedPageBreak/><w:t>Overleaf</w:t></w:r></w:p>`;
const CHAPTER = '<span role="doc-pagebreak" title="12"/><h1 id="tides">Tides</h1><p>Twice a day.</p>';
const PDFS = [example("energy-report.pdf"), await built("labelled.pdf", labelledPdf())];

const CASES = [
  [
    plainTextHandler(),
    [
      example("incident-notes.txt"),
      await built("wide.txt", Buffer.from("\ufeffCafé 東京 😀\r\n\r\nEnd", "utf16le")),
    ],
  ],
  [word(), [example("service-agreement.docx"), await built("paged.docx", docx(PAGED))]],
  [excel(), [example("quarterly-sales.xlsx"), await built("dated.xlsx", datedWorkbook())]],
  [
    powerpoint(),
    [
      example("launch-plan.pptx"),
      await built("hidden.pptx", deck({ slides: [{ shapes: title("Backup"), attributes: 'show="0"' }] })),
    ],
  ],
  [pdf(), PDFS],
  [pdf({ engine: "pdfjs" }), PDFS],
  [
    markdown(),
    [example("onboarding.md"), await built("crlf.md", "# Café 東京\r\n\r\nOne 😀\r\n\r\n- two\r\n")],
  ],
  [
    html(),
    [
      example("returns-policy.html"),
      await built("anchored.html", `<!doctype html><body>${CHAPTER}<p>Café &amp; 東京`),
    ],
  ],
  [epub(), [example("field-guide.epub"), await built("paged.epub", book({ "a.xhtml": CHAPTER }))]],
  [
    csv(),
    [
      example("stock-levels.csv"),
      await built("quoted.tsv", 'City\tNote\r\n東京\t"two\r\nlines"\r\nKöln\tone\r\n'),
    ],
  ],
  [
    json(),
    [
      example("suppliers.json"),
      await built("events.jsonl", '{"city":"東京","n":1.5e3}\n{"city":"K\\u00f6ln","n":2}\n'),
    ],
  ],
  [
    xml(),
    [
      example("product-catalogue.xml"),
      await built("note.xml", "<note><to>Köln &amp; 東京</to><body><![CDATA[a < b]]></body></note>"),
    ],
  ],
  [zip(), [example("shift-handover.zip")], [markdown(), csv()]],
];

it("covers every handler that createReader has", () => {
  const ids = createReader()
    .getCapabilities()
    .map(({ id }) => id);
  expect(new Set(CASES.map(([{ id }]) => id))).toEqual(new Set(ids));
});

for (const [handler, samples, handlers] of CASES) {
  describe(`${handler.id} ${handler.options?.engine ?? ""}`, () => {
    for (const { name, run } of conformanceChecks(handler, { samples, handlers })) it(name, run);
  });
}
