import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import JSZip from "jszip";
import { folderWith } from "../../../../tests/support/reading.js";
import { writeProfile } from "../src/libreoffice/profile.js";

const ODF = "urn:oasis:names:tc:opendocument:xmlns";
const NAMESPACES = [
  ...["office", "text", "table", "presentation"].map((name) => `xmlns:${name}="${ODF}:${name}:1.0"`),
  `xmlns:draw="${ODF}:drawing:1.0" xmlns:svg="${ODF}:svg-compatible:1.0" xmlns:of="${ODF}:of:1.2"`,
  'xmlns:xlink="http://www.w3.org/1999/xlink"',
].join(" ");

/** An OpenDocument file. `type` is text, spreadsheet or presentation. */
export function openDocument(type, body, inManifest = "") {
  const mediaType = `application/vnd.oasis.opendocument.${type}`;
  return new JSZip()
    .file("mimetype", mediaType)
    .file(
      "META-INF/manifest.xml",
      `<m:manifest xmlns:m="${ODF}:manifest:1.0" m:version="1.2"><m:file-entry m:full-path="/" m:media-type="${mediaType}"/><m:file-entry m:full-path="content.xml" m:media-type="text/xml">${inManifest}</m:file-entry></m:manifest>`,
    )
    .file(
      "content.xml",
      `<office:document-content ${NAMESPACES} office:version="1.2"><office:body><office:${type}>${body}</office:${type}></office:body></office:document-content>`,
    )
    .generateAsync({ type: "nodebuffer" });
}

export const cell = (value, formula) => {
  const stored = typeof value === "number" ? `"float" office:value="${value}"` : '"string"';
  const content = value === undefined ? "" : `<text:p>${value}</text:p>`;
  return `<table:table-cell ${formula ? `table:formula='of:=${formula}'` : ""} ${content && `office:value-type=${stored}`}>${content}</table:table-cell>`;
};

export const sheet = (name, rows, source = "") =>
  `<table:table table:name="${name}">${source}${rows.map((row) => `<table:table-row>${row.join("")}</table:table-row>`).join("")}</table:table>`;

const BOX = 'svg:x="1cm" svg:y="1cm" svg:width="20cm" svg:height="3cm"';
export const frame = (content) => `<draw:frame ${BOX}>${content}</draw:frame>`;
export const slide = (text, more = "") =>
  `<draw:page>${frame(`<draw:text-box><text:p>${text}</text:p></draw:text-box>`)}${more}</draw:page>`;

/** The file as LibreOffice saves it in another format. */
export async function savedAs(extension, bytes) {
  const folder = folderWith({ file: bytes });
  await writeProfile(join(folder, "profile"), undefined);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  await promisify(execFile)("soffice", [profile, "--headless", "--convert-to", extension, "file"], {
    cwd: folder,
  });
  return readFileSync(join(folder, `file.${extension}`));
}

/** A binary workbook whose one cell is =RAND(), saved as 42.5 ([MS-XLSB] 2.1.4, 2.4). */
export function binaryWorkbook() {
  const record = (type, ...parts) => {
    const body = Buffer.concat(parts);
    return Buffer.from([...(type < 128 ? [type] : [(type & 127) | 128, type >> 7]), body.length, ...body]);
  };
  const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const text = (value) => Buffer.concat([longs(value.length), Buffer.from(value, "utf16le")]);
  const links = (type, target) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  const rand = [Buffer.from([0, 0]), longs(7), Buffer.from([0x19, 1, 0, 0, 0x41, 63, 0]), longs(0)];
  const formula = record(9, longs(0, 0), Buffer.from(Float64Array.of(42.5).buffer), ...rand);
  const row = record(0, longs(0, 0, 300), Buffer.alloc(5));
  return new JSZip()
    .file(
      "[Content_Types].xml",
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>',
    )
    .file("_rels/.rels", links("officeDocument", "xl/workbook.bin"))
    .file("xl/_rels/workbook.bin.rels", links("worksheet", "worksheets/sheet1.bin"))
    .file(
      "xl/workbook.bin",
      Buffer.concat([
        record(131),
        record(143),
        record(156, longs(0, 1), text("r1"), text("Odds")),
        record(144),
        record(132),
      ]),
    )
    .file(
      "xl/worksheets/sheet1.bin",
      Buffer.concat([record(129), record(145), row, formula, record(146), record(130)]),
    )
    .generateAsync({ type: "nodebuffer" });
}
