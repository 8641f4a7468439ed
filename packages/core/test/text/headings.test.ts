import { DocumentReader } from "@citable/core";
import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";

const reader = new DocumentReader();

async function outline(name, source) {
  const { blocks } = await reader.readDocument(Buffer.from(source), { name });
  const lines = source.split(/\r?\n/);
  for (const { type, content, location } of blocks)
    if (type === "paragraph")
      expect(content).toBe(lines.slice(location.startLine - 1, location.endLine).join("\n"));
  return blocks
    .filter(({ type }) => type === "heading")
    .map(
      ({ location: at }) => `${at.startLine}-${at.endLine} ${at.headingPath.join(" > ")} #${at.headingSlug}`,
    );
}

describe("reStructuredText", () => {
  it.each(["a.rst", "a.RST", "index.rst.txt"])("gives levels by first appearance in %s", async (name) => {
    const source =
      "=====\n Top\n=====\n\n1. Use\n======\nText\n\n.. _Deep_label:\n\n:mod:`os` and ``a*b``\n~~~~\n\nEnd\n===";
    expect(await outline(name, source.replaceAll("\n", "\r\n"))).toEqual([
      "1-3 Top #top",
      "5-6 Top > 1. Use #1-use",
      "9-12 Top > 1. Use > os and a*b #deep-label",
      "14-15 Top > End #end",
    ]);
  });

  it.each([
    ["a transition", "Text\n\n-----\n\nMore"],
    ["a literal block", "Like this::\n\n  Title\n  ====="],
    ["a quoted literal block", "Like this::\n\n> Title\n>>>>>>>"],
    ["a directive", ".. code-block:: rst\n\n   Title\n   ====="],
    ["a simple table", "===  ===\na    b\n\nboth\n--------\nc    d\n===  ==="],
    ["a grid table", "+-----+\n| a   |\n+-----+"],
    ["a paragraph's last line", "One\ntwo\n---"],
    ["a short underline", "Example\n::"],
    ["a label of a paragraph", ".. _label:\n\nText"],
  ])("finds no heading in %s, and the next one", async (_, source) => {
    const line = source.split("\n").length + 2;
    expect(await outline("a.rst", `${source}\n\nNext\n****`)).toEqual([`${line}-${line + 1} Next #next`]);
  });

  it("cites a chunk by its heading and lines, and leaves other text files alone", async () => {
    const source = Buffer.from("Title\n=====\n\n  Some *text*\n");
    const [chunk] = await collect(reader.read(source, { name: "a.rst" }));
    expect([chunk.citation, chunk.text]).toEqual(["a.rst, lines 1-4, Title", "Title\n\n  Some *text*"]);
    expect(await outline("a.txt", `${source}`)).toEqual([]);
  });
});

describe("AsciiDoc", () => {
  it.each(["a.adoc", "a.asciidoc"])("reads titles, anchors and attributes in %s", async (name) => {
    const source =
      "= Guide\n:app: Ledger\n\n[[setup]]\n== Set up {app} ==\nText\n\n[#linux.wide]\n[role=x]\n=== On `apt`\n\nOlder\n-----\n\n// note\n=== Last [[end]]\n\n:leveloffset: +1\n= Part";
    expect(await outline(name, source)).toEqual([
      "1-1 Guide #guide",
      "4-5 Guide > Set up Ledger #setup",
      "8-10 Guide > Set up Ledger > On apt #linux",
      "12-13 Guide > Older #older",
      "16-16 Guide > Older > Last #end",
      "19-19 Guide > Part #part",
    ]);
  });

  it("takes attributes from a header with an author, but not from a paragraph", async () => {
    const source =
      '= Guide\nAnn Lee <ann@example.com>\nv2.1\n:app: Ledger\n:context: cli\n\nText\n:app: Other\n\n[id="use_{context}"]\n== {app}{sp}for {cpp}';
    expect(await outline("a.adoc", source)).toEqual([
      "1-1 Guide #guide",
      "10-11 Guide > Ledger for C++ #use_cli",
    ]);
  });

  it.each([
    ...["----", "....", "====", "****", "____", "++++", "////", "--", "|===", "```"].map(
      (fence) => `Some text\n${fence}\n\n== No\n\n${fence}`,
    ),
    "------\n----\n\n== No\n------",
    "[source]\n--------\n\n# no\n--------",
    "Run:\n----\n\n# no\n----",
    "[source,sh]\n# no",
    "[discrete]\n== No",
    "[float]\nAside\n-----",
    "Text\n== No",
    " == No",
  ])("finds no heading in %j, and the next one", async (source) => {
    const line = source.split("\n").length + 2;
    expect(await outline("a.adoc", `${source}\n\n== Next`)).toEqual([`${line}-${line} Next #next`]);
  });
});
