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
const RTF = "{\\rtf1 Memo}";
const odt = await zipOf({ mimetype: "application/vnd.oasis.opendocument.text" });
const IMAGES = Object.entries({ png: "89504e470d0a", jpeg: "ffd8ffe0", tiff: "49492a00" }).map(
  ([type, hex]) => [type, Buffer.from(hex, "hex")],
);

/** A compound file whose root holds `stream`, and a storage that holds `embedded`. */
function embedding(stream, embedded) {
  const bytes = Buffer.alloc(1024, 0xff);
  bytes.write("d0cf11e0a1b11ae1", "hex");
  bytes.writeUInt32LE(0, 48);
  for (const [id, name] of ["Root Entry", "ObjectPool", embedded, stream].entries())
    bytes.write(name.padEnd(32, "\0"), 512 + id * 128, "utf16le");
  bytes.writeUInt32LE(1, 512 + 76);
  bytes.writeUInt32LE(3, 640 + 72);
  bytes.writeUInt32LE(2, 640 + 76);
  return bytes;
}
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
  ["old.xls", compound("Book\0"), "legacy_format", /@citable\/external \(citable\/external.*--libreoffice/],
  [
    "memo.rtf",
    RTF,
    "unsupported_format",
    /LibreOffice.*@citable\/external \(citable\/external.*--libreoffice/,
  ],
  ["memo.doc", RTF, "unsupported_format", /@citable\/external \(citable\/external/],
  ["memo.odt", odt, "unsupported_format", /@citable\/external \(citable\/external/],
  ...IMAGES.map(([type, bytes]) => [`scan.${type}`, bytes, "unsupported_format", /@citable\/ocr.*--ocr/]),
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

const optional = new DocumentReader({
  handlers: [
    handler("doc", "application/msword"),
    handler("xls", "application/vnd.ms-excel"),
    handler("rtf", "application/rtf"),
    handler("odt", "application/vnd.oasis.opendocument.text"),
    ...IMAGES.map(([type]) => handler(type, `image/${type}`)),
  ],
});

it.each([
  ["with-slides.doc", embedding("WordDocument", "PowerPoint Document"), "doc", []],
  ["with-letter", embedding("Workbook", "WordDocument"), "xls", []],
  ["template.dot", compound("WordDocument"), "doc", []],
  ["memo.doc", RTF, "rtf", ["extension_mismatch"]],
  ["memo.wri", RTF, "rtf", ["extension_mismatch"]],
  ["memo", odt, "odt", []],
  ["words.doc", "Just words.", "text", ["extension_mismatch"]],
  ["export.xls", "a\tb\n1\t2\n", "text", ["extension_mismatch"]],
  ["unnamed-bigtiff", Buffer.from("49492b0008000000", "hex"), "tiff", []],
  ...IMAGES.map(([type, bytes]) => [`unnamed-${type}`, bytes, type, []]),
])("finds an optional package's handler for %s by content", async (name, content, kind, codes) => {
  const [chunk] = await collect(optional.read(Buffer.from(content), { name }));
  expect([chunk.kind, chunk.warnings.map((warning) => warning.code)]).toEqual([kind, codes]);
});
