import { type ContentBlock, DocumentReader, type Handler, plainText, type ReadOptions } from "@citable/core";
import JSZip from "jszip";
import { word } from "../src/index.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const OFFICE = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The declarations that a part's root needs for the markup in these tests. */
export const NAMESPACES = Object.entries({
  w: `${SCHEMAS}/wordprocessingml/2006/main`,
  r: OFFICE,
  m: `${SCHEMAS}/officeDocument/2006/math`,
  mc: `${SCHEMAS}/markup-compatibility/2006`,
  a: `${SCHEMAS}/drawingml/2006/main`,
  c: `${SCHEMAS}/drawingml/2006/chart`,
  dgm: `${SCHEMAS}/drawingml/2006/diagram`,
  pic: `${SCHEMAS}/drawingml/2006/picture`,
  wp: `${SCHEMAS}/drawingml/2006/wordprocessingDrawing`,
  wps: "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(" ");

/** A part that the document refers to by its key, or an outside address when it has no content. */
export interface Related {
  type: string;
  target: string;
  content?: string | Uint8Array;
}

/** What a test document holds beside its body. The first five are the XML within their part's root. */
export interface Parts {
  styles?: string;
  numbering?: string;
  settings?: string;
  footnotes?: string;
  endnotes?: string;
  comments?: string;
  related?: Record<string, Related>;
  /** Added last, in place of any part of the same name. */
  files?: Record<string, string>;
}

export const root = (name: string, xml: string) => `<${name} ${NAMESPACES}>${xml}</${name}>`;

function relationships(links: Record<string, Related>): string {
  const xml = Object.entries(links).map(
    ([id, { type, target, content }]) =>
      `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"${content === undefined ? ' TargetMode="External"' : ""}/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${xml.join("")}</Relationships>`;
}

/** A Word file with this body. */
export function docx(body: string, { related, files, ...standard }: Parts = {}): Promise<Buffer> {
  const links = { ...related };
  for (const [type, xml] of Object.entries(standard)) {
    links[type] = { type, target: `${type}.xml`, content: root(`w:${type}`, xml) };
  }
  const zip = new JSZip();
  zip.file(
    "[Content_Types].xml",
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
  );
  zip.file(
    "_rels/.rels",
    relationships({ main: { type: "officeDocument", target: "word/document.xml", content: "" } }),
  );
  zip.file("word/document.xml", root("w:document", `<w:body>${body}</w:body>`));
  zip.file("word/_rels/document.xml.rels", relationships(links));
  for (const { target, content } of Object.values(links)) if (content) zip.file(`word/${target}`, content);
  for (const [name, content] of Object.entries(files ?? {})) zip.file(name, content);
  return zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
}

export const reader = (...others: Handler[]) => new DocumentReader({ handlers: [word(), ...others] });

export async function read(body: string, parts?: Parts, options?: ReadOptions) {
  return reader().readDocument(await docx(body, parts), { name: "test.docx", ...options });
}

export async function chunks(body: string, parts?: Parts, options?: ReadOptions) {
  const all = [];
  for await (const chunk of reader().read(await docx(body, parts), { name: "test.docx", ...options }))
    all.push(chunk);
  return all;
}

/** A block as a line: a heading after its `#`s, a list item after its marker, a table as its cells. */
export function show(block: ContentBlock): string {
  if (block.type === "image") return `[${block.alt}]`;
  if (block.type === "table") {
    const header = (block.header ?? []).map((row) => `H ${cellsOf(row).join("|")}`);
    return [...header, ...block.rows.map((row) => cellsOf(row).join("|"))].join(" / ");
  }
  const text = plainText(block.content);
  if (block.type === "heading") return `${"#".repeat(block.level)} ${text}`;
  return block.type === "listItem" ? `${"  ".repeat(block.level ?? 0)}${block.marker ?? "-"} ${text}` : text;
}

function cellsOf(row: Extract<ContentBlock, { type: "table" }>["rows"][number]): string[] {
  return row.cells.map((cell) => (typeof cell === "string" ? cell : plainText(cell.content)));
}

/** Each block of a document, as `show` gives it. */
export async function lines(body: string, parts?: Parts, options?: ReadOptions): Promise<string[]> {
  return (await read(body, parts, options)).blocks.map(show);
}
