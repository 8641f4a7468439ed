import { type Chunk, DocumentReader } from "@citable/core";
import JSZip from "jszip";
import { epub } from "../src/index.js";

/** A reader with no HTML handler. */
export const reader = new DocumentReader({ handlers: [epub()] });

/** What a test book holds beside its chapters. A file set to null is left out. */
export interface Extras {
  manifest?: string;
  spine?: string;
  files?: Record<string, string | null>;
}

/** A book with the given chapter bodies, by href. Their ids are `c0`, `c1` and so on. */
export function book(chapters: Record<string, string>, extras: Extras = {}): Promise<Uint8Array> {
  const hrefs = Object.keys(chapters);
  const items = hrefs.map(
    (href, at) => `<item id="c${at}" href="${href}" media-type="application/xhtml+xml"/>`,
  );
  const spine = extras.spine ?? hrefs.map((_, at) => `<itemref idref="c${at}"/>`).join("");
  const files: Record<string, string | null> = {
    mimetype: "application/epub+zip",
    "META-INF/container.xml":
      '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>',
    "OPS/book.opf": `<package><metadata><dc:title>Guide</dc:title><dc:creator>Survey team</dc:creator><dc:language>en</dc:language><dc:date>2024-05-01</dc:date></metadata>
      <manifest>${items.join("")}${extras.manifest ?? ""}</manifest><spine>${spine}</spine></package>`,
  };
  for (const [href, body] of Object.entries(chapters))
    files[`OPS/${decodeURIComponent(href)}`] =
      `<html><head><title>Page</title><script src="a.js"/></head><body>${body}</body></html>`;
  const zip = new JSZip();
  for (const [name, text] of Object.entries({ ...files, ...extras.files }))
    if (text !== null) zip.file(name, text);
  return zip.generateAsync({ type: "uint8array" });
}

/** A book's chunks. */
export async function chunksOf(bytes: Uint8Array | Promise<Uint8Array>, options = {}): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for await (const chunk of reader.read(await bytes, { name: "book.epub", ...options })) chunks.push(chunk);
  return chunks;
}
