import type { Handler } from "@citable/core";
import { describe, expect, it } from "vitest";
import { docx, lines, read, reader, show } from "../docx.js";
import { heading, p, r, tag } from "../markup.js";

const BODY = `${p("Before")}<w:altChunk r:id="part"/>${p("After")}`;
const OBJECT = p("See", r(tag("w:object", '<o:OLEObject ProgID="Word.Document.12" r:id="part"/>')));
const part = (target: string, content?: string | Uint8Array, type = "aFChunk") => ({
  related: { part: { type, target, content } },
});

/** Gives back the page that it was handed. */
const echoHtml: Handler = {
  id: "echo",
  kind: "html",
  extensions: [".html"],
  async *read(source) {
    yield {
      type: "paragraph",
      content: Buffer.from(await source.bytes()).toString(),
      location: { startLine: 7 },
    };
  },
};

async function withHtml(target: string, content: string) {
  return (await reader(echoHtml).readDocument(await docx(BODY, part(target, content)), { name: "a.docx" }))
    .blocks;
}

describe("imported content", () => {
  it("is read in place from a Word file, headings and all", async () => {
    const inner = await docx(heading(1, "Annex") + p("Inner"));
    expect(await lines(BODY, part("chunk.docx", inner))).toEqual(["Before", "# Annex", "Inner", "After"]);
  });

  it("is read from plain text", async () => {
    expect(await lines(BODY, part("chunk.txt", "Plain words"))).toEqual(["Before", "Plain words", "After"]);
  });

  it("goes to the HTML handler, whose line numbers stay out of the document", async () => {
    const blocks = await withHtml("chunk.html", "<p>Hi</p>");
    expect(blocks.map(show)).toEqual(["Before", "<p>Hi</p>", "After"]);
    expect(blocks[1]?.location).not.toHaveProperty("startLine");
  });

  it.each([
    ["quoted-printable", "<p>Caf=C3=A9 =\r\nopen</p>"],
    ["base64", Buffer.from("<p>Café open</p>").toString("base64")],
  ])("is taken from a web archive in %s", async (encoding, page) => {
    const archive = [
      "MIME-Version: 1.0",
      'Content-Type: multipart/related; type="text/html";\r\n boundary="=_part"\r\n',
      "--=_part",
      'Content-Type: text/html; charset="utf-8"',
      `Content-Transfer-Encoding: ${encoding}\r\n`,
      page,
      "--=_part--",
    ].join("\r\n");
    expect((await withHtml("chunk.mht", archive)).map(show)[1]).toBe(
      '<meta charset="utf-8"><p>Café open</p>',
    );
  });

  it("that no handler reads gives a warning that names its part", async () => {
    const { markdown, warnings } = await read(BODY, part("chunk.rtf", "{\\rtf1 Hello}"));
    expect(markdown.trim()).toBe("Before\n\nAfter");
    expect(warnings).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining("word/chunk.rtf") },
    ]);
  });

  it("counts towards the limit on nesting", async () => {
    let file = await docx(p("Core"));
    for (let depth = 0; depth < 3; depth++) file = await docx(BODY, part("chunk.docx", file));
    await expect(reader().readDocument(file, { name: "a.docx", maxArchiveDepth: 2 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});

describe("an embedded object", () => {
  it("gives its text, without adding to the outline", async () => {
    const inner = await docx(heading(1, "Quote") + p("Inner"));
    expect(await lines(OBJECT, part("embeddings/a.docx", inner, "package"))).toEqual([
      "See",
      "Quote",
      "Inner",
    ]);
  });

  it.each([
    ["binary", part("embeddings/a.bin", Uint8Array.of(0), "oleObject"), "binary OLE"],
    ["linked", part("file:///plans/b.docx", undefined, "oleObject"), "not opened"],
  ])("that is %s gives a warning", async (_, parts, cause) => {
    expect((await read(OBJECT, parts)).warnings).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining(cause) },
    ]);
  });
});
