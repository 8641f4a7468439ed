import { DocumentReader } from "@citable/core";
import { expect, test, vi } from "vitest";
import { pdf } from "../../src/index.js";
import { buildPdf } from "../fixtures/build-pdf.js";

vi.mock("pdfjs-dist/legacy/build/pdf.mjs", () => {
  throw new Error("Not installed");
});

const read = (engine: "pdfium" | "pdfjs", bytes: Uint8Array) =>
  new DocumentReader({ handlers: [pdf({ engine })] }).readDocument(bytes, { name: "a.pdf" });
const sample = await buildPdf([({ text }) => text("Tariffs", 50, 400)]);

test("an unknown engine is refused at once", () => {
  expect(() => pdf({ engine: "other" as "pdfjs" })).toThrow('must be "pdfium" or "pdfjs", not "other"');
});

test("without pdfjs-dist, choosing it says what to install", async () => {
  await expect(read("pdfjs", sample)).rejects.toThrow("npm install pdfjs-dist");
});

test("without pdfjs-dist, PDFium reads files and its own refusal stands", async () => {
  expect((await read("pdfium", sample)).markdown).toContain("Tariffs");
  await expect(read("pdfium", sample.subarray(0, 60))).rejects.toMatchObject({ code: "corrupt" });
});
