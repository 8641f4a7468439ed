import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { renderPdfPages } from "@citable/pdf";
import { PDFDocument } from "pdf-lib";
import { describe, expect, it, onTestFinished } from "vitest";
import { citable, citableAsync, jsonLines, SAMPLES } from "../support/cli.js";
import { isAvailable, onPath } from "../support/installed.js";
import { collect, folderWith } from "../support/reading.js";

describe("--ocr", () => {
  async function scans() {
    const bytes = readFileSync(join(SAMPLES, "energy-report.pdf"));
    const [{ png }] = await collect(renderPdfPages(bytes, { dpi: 150, pdfPages: "1" }));
    return folderWith({ "scans/page.png": png });
  }

  it("is named where an image is not read", async () => {
    const { status, stderr } = citable(["read", "scans/page.png"], { cwd: await scans() });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/@citable\/ocr.*--ocr/)]);
  });

  it("syncs an image from a worker thread, shows each page, and fills its cache", async () => {
    const cwd = await scans();
    const flags = ["--db", "index.db", "--ocr", "--ocr-cache", "cache", "--timeout-ms", "120000"];
    const { stderr } = await citableAsync(["sync", "scans", ...flags], { cwd });
    expect(stderr).toContain("ocr: page.png: page 1 of 1");
    expect(readdirSync(join(cwd, "cache"))).not.toEqual([]);
    const [hit] = JSON.parse(
      citable(["search", "heat pumps boiler", "--db", "index.db", "--json"], { cwd }).stdout,
    );
    expect(hit).toMatchObject({ kind: "image", location: { page: 1, confidence: expect.any(Number) } });
  }, 120_000);

  it("is repeated by a sync with no folder, and a sync that lacks it says what text would go", async () => {
    const cwd = await scans();
    const pdf = await PDFDocument.create();
    const image = await pdf.embedPng(readFileSync(join(cwd, "scans/page.png")));
    pdf.addPage([595, 842]).drawImage(image, { width: 595, height: 842 });
    writeFileSync(join(cwd, "scans/scan.pdf"), await pdf.save());
    rmSync(join(cwd, "scans/page.png"));
    const sync = (...args) => citableAsync(["sync", ...args, "--db", "index.db", "--json"], { cwd });
    const { inserted } = JSON.parse((await sync("scans", "--ocr")).stdout).chunks;
    expect(JSON.parse((await sync()).stdout)).toMatchObject({
      sources: { unchanged: 1 },
      chunks: { kept: inserted },
    });
    for (const args of [["scans"], ["--no-ocr"]]) {
      const { stdout, stderr } = await sync(...args, "--dry-run");
      expect(stderr).toMatch(
        /:\n {2}--ocr: was given, now not given\n {2}Cost: 1 file read again, the OCR text of \d+ chunks? dropped/,
      );
      expect(JSON.parse(stdout)).toMatchObject({
        chunks: { deleted: inserted },
        changedSettings: { cost: { ocrChunksDropped: inserted } },
      });
    }
  }, 180_000);

  it("gives up on a vision model's request after --ocr-timeout-ms", async () => {
    const cwd = await scans();
    // Tesseract reads a page poorly at this size, so it goes on to the model.
    const bytes = readFileSync(join(SAMPLES, "energy-report.pdf"));
    const [{ png }] = await collect(renderPdfPages(bytes, { dpi: 40, pdfPages: "1" }));
    writeFileSync(join(cwd, "scans/page.png"), png);
    let requests = 0;
    const server = createServer((_, reply) => {
      if (++requests === 1) return;
      reply.setHeader("content-type", "application/json");
      reply.end(
        JSON.stringify({ choices: [{ message: { content: "Second try." }, finish_reason: "stop" }] }),
      );
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const model = ["--ocr-model", "eyes", "--ocr-url", `http://127.0.0.1:${server.address().port}/v1`];
    const { stdout } = await citableAsync(["read", "scans", "--ocr", ...model, "--ocr-timeout-ms", "2000"], {
      cwd,
    });
    expect(stdout).toContain("Second try.");
  }, 90_000);

  it.each([
    [["--ocr-cache", "cache"]],
    [["--ocr", "--ocr-timeout-ms", "5"]],
    [["--ocr", "--ocr-url", "http://127.0.0.1:1"]],
  ])("refuses %j", (flags) => {
    expect(citable(["read", SAMPLES, ...flags])).toMatchObject({ status: 2, stdout: "" });
  });
});

describe.skipIf(!isAvailable("LibreOffice", onPath("soffice")))("--libreoffice", () => {
  it("is found by doctor", () => {
    expect(citable(["doctor"]).stdout).toMatch(/ok +LibreOffice \d.*\.odp \.xlsb: pass --libreoffice/s);
  });

  it("reads what is refused without it, under the original's path", () => {
    const cwd = folderWith({ "note.rtf": "{\\rtf1\\ansi The caf\\'e9 opens at nine.\\par}" });
    expect(citable(["read", "note.rtf"], { cwd }).stderr).toMatch(/@citable\/external.*--libreoffice/);
    expect(jsonLines(citable(["read", "note.rtf", "--libreoffice"], { cwd }).stdout)).toMatchObject([
      { text: "The café opens at nine.", location: { path: "note.rtf" } },
    ]);
  }, 120_000);
});
