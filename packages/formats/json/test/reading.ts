import { DocumentReader } from "@citable/core";
import { collect } from "../../../../tests/support/reading.js";
import { json } from "../src/index.js";

const reader = new DocumentReader({ handlers: [json()] });

/** The chunks of a file, with their text joined and their warnings' messages. */
export async function read(content: string | Uint8Array, name = "data.json") {
  const chunks = await collect(reader.read(Buffer.from(content), { name }));
  return {
    chunks,
    text: chunks.map((chunk) => chunk.text).join("\n\n"),
    markdown: chunks.map((chunk) => chunk.markdown).join("\n\n"),
    tables: chunks.flatMap((chunk) => chunk.tables),
    warnings: chunks.flatMap((chunk) => chunk.warnings).map((warning) => warning.message),
  };
}

/** How many chunks of the second file the first does not have. */
export async function newChunks(before: string, after: string) {
  const known = new Set((await read(before)).chunks.map((chunk) => chunk.markdown));
  return (await read(after)).chunks.filter((chunk) => !known.has(chunk.markdown)).length;
}
