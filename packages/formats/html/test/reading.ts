import { type Chunk, DocumentReader, type ReadOptions } from "@citable/core";
import { html } from "../src/index.js";

const reader = new DocumentReader({ handlers: [html()] });
const bytesOf = (page: string | Uint8Array) => (typeof page === "string" ? Buffer.from(page) : page);

/** A page as a document. */
export function documentOf(page: string | Uint8Array, name = "page.html") {
  return reader.readDocument(bytesOf(page), { name });
}

/** A page's chunks. */
export async function chunksOf(page: string | Uint8Array, options: ReadOptions = {}): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for await (const chunk of reader.read(bytesOf(page), { name: "page.html", ...options })) chunks.push(chunk);
  return chunks;
}

/** The Markdown of a page's chunks. */
export async function markdownOf(page: string | Uint8Array, options: ReadOptions = {}): Promise<string> {
  return (await chunksOf(page, options)).map((chunk) => chunk.markdown).join("\n\n");
}
