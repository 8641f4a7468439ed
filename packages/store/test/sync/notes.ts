import { DocumentReader, ReaderError } from "@citable/core";
import { markdown } from "@citable/markdown";
import { zip } from "@citable/zip";
import JSZip from "jszip";
import { mockHandler } from "../../../../tests/support/reading.js";

/** Reads Markdown, ZIP and `.mock` files, whose lines are headings. A line such as `!corrupt` fails with that code. */
export function notingReader(more = {}) {
  const parsed = [];
  async function* read(source, { options }) {
    parsed.push(source.path);
    for (const line of Buffer.from(await source.bytes())
      .toString()
      .split("\n")) {
      if (line === "!encrypted" && options.password === "right") continue;
      if (line.startsWith("!")) throw new ReaderError(line.slice(1), "It cannot be read.");
      yield { type: "heading", level: 1, content: line };
      yield { type: "paragraph", content: `About ${line}.` };
    }
  }
  return { reader: new DocumentReader({ handlers: [markdown(), zip(), mockHandler(read, more)] }), parsed };
}

export function zipOf(files) {
  const archive = new JSZip();
  for (const [name, text] of Object.entries(files)) archive.file(name, text);
  return archive.generateAsync({ type: "nodebuffer" });
}

export const pathsIn = async (store) => (await store.listSources()).map(({ path }) => path);
export const textsAt = async (store, path) => (await store.getChunks({ path })).map(({ text }) => text);

export const NONE = { added: 0, changed: 0, unchanged: 0, removed: 0, failed: 0 };
