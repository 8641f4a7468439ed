import { readFile } from "node:fs/promises";
import { marked } from "marked";
import { describe, expect, it } from "vitest";
import { chunks, docx, lines, NAMESPACES, read, reader } from "./docx.js";
import { p, REPEATS, r, row, table, tag, val } from "./markup.js";

const withMainPart = (xml: string) => ({ files: { "word/document.xml": xml } });

describe("a Word file", () => {
  it.each(["a.docm", "a.dotx", "a.dotm", "A.DOCX", "a.doc", "a"])(
    "is read under the name %s",
    async (name) => {
      expect((await reader().readDocument(await docx(p("Text")), { name })).markdown.trim()).toBe("Text");
    },
  );

  it("gives its properties, and its language from the styles", async () => {
    const core = tag(
      "cp:coreProperties",
      tag("dc:title", "Terms"),
      tag("dc:creator", "Legal team"),
      tag("dcterms:created", "2026-01-12T09:00:00Z"),
    );
    const styles = tag("w:docDefaults", tag("w:rPrDefault", tag("w:rPr", val("lang", "de-CH"))));
    const { metadata } = await read(p("Text"), { styles, files: { "docProps/core.xml": core } });
    expect(metadata).toMatchObject({
      title: "Terms",
      author: "Legal team",
      created: "2026-01-12T09:00:00Z",
      language: "de-CH",
    });
  });

  it("is read in Strict OOXML, under any prefix", async () => {
    const body =
      '<x:body><x:p><x:pPr><x:outlineLvl x:val="0"/></x:pPr><x:r><x:t>Strict</x:t></x:r></x:p></x:body>';
    const xml = `<x:document xmlns:x="http://purl.oclc.org/ooxml/wordprocessingml/main">${body}</x:document>`;
    expect(await lines("", withMainPart(xml))).toEqual(["# Strict"]);
  });

  it("keeps its text as text, clean and composed", async () => {
    const body =
      p("# not a heading &lt;script&gt;") +
      table(row(REPEATS, "a", "b"), row("x|y", p("Cafe\u0301\u0000", r("<w:br/>"), "z")));
    const [chunk] = await chunks(body);
    expect(marked.parse(chunk?.markdown ?? "")).not.toMatch(/<h1|<script/);
    expect(chunk?.tables[0]?.rows).toEqual([["x|y", "Café\nz"]]);
  });

  it("does not expand an entity that names another file", async () => {
    const doctype = `<!DOCTYPE d [<!ENTITY e SYSTEM "${import.meta.url}">]>`;
    const xml = `${doctype}<w:document ${NAMESPACES}><w:body>${p("a &e; b")}</w:body></w:document>`;
    expect(await lines("", withMainPart(xml))).toEqual(["a &e; b"]);
  });

  it("is held to the limit on inflated bytes", async () => {
    await expect(read(p("Words ").repeat(5000), {}, { maxInflatedBytes: 50_000 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });

  it("gives the sample agreement's clauses, table and footnote", async () => {
    const bytes = await readFile(
      new URL("../../../../examples/documents/service-agreement.docx", import.meta.url),
    );
    const { blocks, markdown, warnings } = await reader().readDocument(bytes, {
      name: "service-agreement.docx",
    });
    expect(blocks.map((block) => block.location?.clause)).toContain("3.1(a)");
    expect(markdown).toContain("| Priority | Meaning |");
    expect(markdown).toContain("[^1]: Planned maintenance");
    expect(warnings).toEqual([]);
  });
});

describe("a damaged Word file", () => {
  it("fails with the cause when it is truncated", async () => {
    const bytes = await docx(p("Text"));
    await expect(
      reader().readDocument(bytes.subarray(0, bytes.length / 2), { name: "a.docx" }),
    ).rejects.toMatchObject({
      code: "corrupt",
      message: expect.stringContaining("truncated"),
    });
  });

  it("gives the text before the place where its body breaks off", async () => {
    const xml = `<w:document ${NAMESPACES}><w:body>${p("Kept")}<w:tbl>${row("1", "2")}<w:tr><w:tc>`;
    const { markdown, warnings } = await read("", withMainPart(xml));
    expect(markdown).toMatch(/Kept.*\| 1 \| 2 \|/s);
    expect(warnings).toMatchObject([
      { code: "damaged_part", message: expect.stringContaining("word/document.xml") },
    ]);
  });

  it("fails when none of its body can be read", async () => {
    await expect(read("", withMainPart("<w:document><w:body><w:p>"))).rejects.toMatchObject({
      code: "corrupt",
    });
  });

  it.each(["styles", "numbering", "footnotes", "settings"])("is read without its broken %s", async (name) => {
    const { markdown, warnings } = await read(p("Text"), { [name]: "<w:unclosed>" });
    expect(markdown.trim()).toBe("Text");
    expect(warnings).toMatchObject([{ code: "damaged_part", message: expect.stringContaining(name) }]);
  });

  it("costs nothing for absurd spans and levels", async () => {
    const huge = tag("w:tc", tag("w:tcPr", val("gridSpan", 2_000_000_000)), p("1"));
    const deep = p(tag("w:pPr", tag("w:numPr", val("ilvl", 2_000_000_000), val("numId", 1))), "Deep");
    expect(await lines(table(row(huge, "2")) + deep, { numbering: '<w:num w:numId="1"/>' })).toEqual([
      "1|2",
      "Deep",
    ]);
  });
});
