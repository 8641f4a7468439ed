import { DocumentReader } from "@citable/core";
import { markdown } from "@citable/markdown";
import { collect } from "../../../../tests/support/reading.js";

const reader = new DocumentReader({ handlers: [markdown()] });

export const read = (source, options = {}) =>
  collect(reader.read(Buffer.from(source), { name: "a.md", ...options }));
export const parse = (source, name = "a.md") => reader.readDocument(Buffer.from(source), { name });
export const textOf = async (source, name = "a.md") =>
  (await read(source, { name })).map((chunk) => chunk.text).join("\n\n");
/** Each block's kind and lines. */
export const outlineOf = async (source, name = "a.md") =>
  (await parse(source, name)).blocks.map(
    ({ location }) => `${location.sourceBlockKind} ${location.startLine}-${location.endLine}`,
  );
