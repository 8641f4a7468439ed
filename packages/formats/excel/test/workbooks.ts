import { DocumentReader, type ReadOptions } from "@citable/core";
import ExcelJS from "exceljs";
import JSZip from "jszip";
import { excel } from "../src/index.js";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const reader = new DocumentReader({ handlers: [excel()] });

export async function chunksOf(bytes: Uint8Array, options: ReadOptions = {}) {
  const chunks = [];
  for await (const chunk of reader.read(bytes, { name: "book.xlsx", ...options })) chunks.push(chunk);
  return chunks;
}

export function documentOf(bytes: Uint8Array, options: ReadOptions = {}) {
  return reader.readDocument(bytes, { name: "book.xlsx", ...options });
}

export async function tablesOf(bytes: Uint8Array, options: ReadOptions = {}) {
  return (await chunksOf(bytes, options)).flatMap((chunk) => chunk.tables ?? []);
}

/** A workbook written by exceljs, with these rows on a sheet named Data. */
export async function written(
  rows: ExcelJS.CellValue[][],
  edit?: (sheet: ExcelJS.Worksheet, workbook: ExcelJS.Workbook) => void,
): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet("Data");
  sheet.addRows(rows);
  edit?.(sheet, workbook);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** A relationships part from `[type, target]` pairs. Ids count from `rId1`. */
export function relationships(...links: [type: string, target: string][]): string {
  const entries = links.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.join("")}</Relationships>`;
}

export function worksheet(rows: string, after = ""): string {
  return `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheetData>${rows}</sheetData>${after}</worksheet>`;
}

export function inline(text: string): string {
  return `<c t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** A workbook with one sheet named Data, from XML. `parts` adds to its parts or replaces them. */
export function packed(sheet: string, parts: Record<string, string | Uint8Array> = {}): Promise<Uint8Array> {
  const zip = new JSZip();
  const all = {
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="Data" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(["worksheet", "worksheets/sheet1.xml"]),
    "xl/worksheets/sheet1.xml": sheet,
    ...parts,
  };
  for (const [name, content] of Object.entries(all)) zip.file(name, content);
  return zip.generateAsync({ type: "uint8array", compression: "DEFLATE" });
}
