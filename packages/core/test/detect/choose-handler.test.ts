import { DocumentReader } from "@citable/core";
import JSZip from "jszip";
import { expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";

const handler = (kind, mediaType) => ({
  id: kind,
  kind,
  extensions: [`.${kind}`],
  mediaTypes: [mediaType],
  read: () => [{ type: "paragraph", content: "Read" }],
});
const reader = new DocumentReader({
  handlers: [
    handler("pdf", "application/pdf"),
    handler("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    handler("zip", "application/zip"),
    handler("html", "text/html"),
    handler("tsv", "text/tab-separated-values"),
    { ...handler("own"), mediaTypes: undefined },
  ],
});

const zipOf = (files) =>
  Object.entries(files)
    .reduce((zip, [name, content]) => zip.file(name, content), new JSZip())
    .generateAsync({ type: "nodebuffer" });
const docx = await zipOf({ "[Content_Types].xml": "<Types/>", "word/document.xml": "<document/>" });
const zip = await zipOf({ "inner.docx": docx });
const compound = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(stream, "utf16le")]);
const noise = Buffer.from(Array.from({ length: 600 }, (_, at) => (at * 151) % 256));
const read = (name, content) => collect(reader.read(Buffer.from(content), { name }));

it.each([
  ["REPORT.PDF", "%PDF-1.7", "pdf", []],
  ["scan", "%PDF-1.7", "pdf", []],
  ["minutes 1.2.2026", docx, "docx", []],
  ["README", "Just words.", "text", []],
  ["quote.txt", "A file starts with %PDF-1.7 and more.", "text", []],
  ["pack", zip, "zip", []],
  ["custom.own", docx, "own", []],
  ["letter.doc", docx, "docx", ["extension_mismatch"]],
  ["letter.pdf", docx, "docx", ["extension_mismatch"]],
  ["export.xls", "<html><table></table></html>", "html", ["extension_mismatch"]],
  ["export.xls", "a\tb\n1\t2\n", "tsv", ["extension_mismatch"]],
])("reads %s by the right handler", async (name, content, kind, codes) => {
  const [chunk] = await read(name, content);
  expect([chunk.kind, chunk.warnings.map((warning) => warning.code)]).toEqual([kind, codes]);
});

it.each([
  ["empty.docx", "", "empty_file", /empty/],
  ["old.doc", compound("WordDocument"), "legacy_format", /legacy Word/],
  ["old.docx", compound("WordDocument"), "legacy_format", /legacy Word/],
  ["locked.docx", compound("EncryptedPackage"), "encrypted", /password/],
  ["noise.txt", noise, "corrupt", /binary data/],
  ["library.jar", zip, "unsupported_format", /\.jar/],
  [".env", "SECRET=1", "unsupported_format", /\.env/],
])("refuses %s and names the cause", async (name, content, code, message) => {
  await expect(read(name, content)).rejects.toMatchObject({
    name: "ReaderError",
    code,
    path: name,
    message: expect.stringMatching(message),
  });
});
