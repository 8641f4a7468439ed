import { join } from "node:path";
import { auditChunks, auditFolder } from "@citable/audit";
import { createReader } from "citable";
import JSZip from "jszip";
import { PDFDocument } from "pdf-lib";
import { expect, it } from "vitest";
import { SAMPLES } from "../../../tests/support/cli.js";
import { collect, folderWith } from "../../../tests/support/reading.js";
import { checkIn, codesOf, writer } from "./samples.js";

const reader = createReader();
const { text, sentence } = writer();
const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

async function pdfOf(...pages) {
  const pdf = await PDFDocument.create();
  for (const kind of pages) {
    const page = pdf.addPage([600, 800]);
    if (kind === "text") page.drawText(text(), { x: 60, y: 500, size: 10, lineHeight: 12, maxWidth: 450 });
    if (kind === "scan") page.drawImage(await pdf.embedPng(PIXEL), { width: 600, height: 800 });
  }
  return pdf.save();
}

const evidenceOf = (report, name, code) =>
  checkIn(report, name).issues.find((issue) => issue.code === code)?.evidence;

it("finds every sample document and page, and nothing to fail", async () => {
  const report = await auditFolder(reader, SAMPLES);
  const raised = report.checks.filter(({ status }) => status !== "PASS").flatMap(codesOf);
  expect(raised.filter((code) => code !== "too_short")).toEqual([]);
  expect(report.executive_summary.not_evaluated).toEqual([]);
  expect(checkIn(report, "page_coverage").metrics.covered_pages).toBeGreaterThan(3);
});

it("shows a scanned page and a failed file as missing, with their causes, in a folder and in its chunks", async () => {
  const folder = folderWith({
    "a.pdf": await pdfOf("text", "scan", "blank", "text"),
    "b.docx": "PK\x03\x04 cut",
  });
  const chunks = await collect(reader.readFolder(folder, { root: folder }));
  for (const report of [await auditFolder(reader, folder), await auditChunks(chunks)]) {
    expect(report.executive_summary).toMatchObject({ overall_status: "FAIL", chunk_count: 2 });
    expect(evidenceOf(report, "document_coverage", "missing_document")).toEqual([
      { source: "b.docx", detail: expect.stringContaining("[corrupt]") },
    ]);
    expect(evidenceOf(report, "page_coverage", "missing_pages")).toEqual([
      { source: "a.pdf", page: 2, detail: expect.stringContaining("needs OCR") },
    ]);
    expect(checkIn(report, "page_coverage").metrics).toMatchObject({ covered_pages: 2, blank_pages: 1 });
    expect(JSON.stringify(report.checks)).not.toContain(folder);
  }
});

it("audits one document, and expects only the pages that were asked for", async () => {
  const folder = folderWith({ "a.pdf": await pdfOf("text", "scan", "text"), "b.txt": text() });
  const report = await auditFolder(reader, join(folder, "a.pdf"), { read: { pdfPages: "1,3-" } });
  expect(report.executive_summary).toMatchObject({
    overall_status: "PASS",
    not_evaluated: ["source_distribution"],
  });
  expect(checkIn(report, "page_coverage").metrics.expected_pages).toBe(2);
});

it("counts an archive by its entries, and warns of a file that nothing reads", async () => {
  const zip = await new JSZip().file("in.txt", text()).generateAsync({ type: "uint8array" });
  const folder = folderWith({ "a.zip": zip, "b.png": Buffer.from(PIXEL, "base64") });
  for (const manifest of [undefined, [{ source: "a.zip" }]]) {
    const check = checkIn(await auditFolder(reader, folder, { manifest }), "document_coverage");
    expect([check.status, codesOf(check), check.issues[0].evidence[0].source]).toEqual([
      "WARN",
      ["not_read"],
      "b.png",
    ]);
  }
});

it("gives the cause for an archive none of whose entries could be read", async () => {
  const zip = await new JSZip().file("in.docx", "PK\x03\x04 cut").generateAsync({ type: "uint8array" });
  const report = await auditFolder(reader, folderWith({ "a.zip": zip }));
  expect(evidenceOf(report, "document_coverage", "missing_document")[0]).toEqual({
    source: "a.zip",
    detail: expect.stringContaining("[corrupt]"),
  });
});

it("fails when a limit leaves files unread", async () => {
  const report = await auditFolder(reader, folderWith({ "a.txt": text(), "b.txt": text() }), {
    read: { maxFiles: 1 },
  });
  expect(evidenceOf(report, "document_coverage", "missing_document")[0].detail).toContain("[limit_reached]");
});

it("holds a folder's chunks to the limit that they were read with", async () => {
  const folder = folderWith({ "a.md": `\`\`\`\n${"x".repeat(1800)}\n\`\`\`` });
  const long = async (options) =>
    checkIn(await auditFolder(reader, folder, options), "chunk_length").metrics.long_chunks;
  expect(await long({})).toBe(0);
  expect(await long({ read: { maxChars: 1000 } })).toBe(1);
  expect(await long({ thresholds: { chunk_length: { max_chars: 1000 } } })).toBe(1);
});

it("wants the locator of each format", async () => {
  const chunks = await collect(reader.readFolder(SAMPLES));
  const bare = chunks.map((chunk) => ({ ...chunk, location: { path: chunk.location.path, blockIndex: 0 } }));
  expect(checkIn(await auditChunks(chunks), "metadata_completeness").metrics.missing_page).toBe(0);
  expect(checkIn(await auditChunks(bare), "metadata_completeness").metrics.missing_page).toBe(chunks.length);
});

it("sees the overlap and the cuts of a sliding window, and none in the default's chunks", async () => {
  const rows = Array.from(
    { length: 300 },
    (_, at) => `north,steel bolts in boxes of ten,in stock,${at >> 4}`,
  );
  const folder = folderWith({
    "a.txt": Array.from({ length: 100 }, sentence).join(" "),
    "b.csv": ["site,item,state,lot", ...rows].join("\n"),
  });
  const statuses = async (read) => {
    const report = await auditFolder(reader, folder, { read });
    return ["chunk_overlap", "split_quality"].map((name) => checkIn(report, name).status);
  };
  expect(await statuses({ maxChars: 400 })).toEqual(["PASS", "PASS"]);
  const chunking = { strategy: "sliding", unit: "words", window: 50, stride: 5 };
  expect(await statuses({ chunking, extensions: ["txt"] })).toEqual(["FAIL", "FAIL"]);
});
