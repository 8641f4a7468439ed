import { describe, expect, it } from "vitest";
import { child, children, descendants, type XmlElement } from "../../src/xml/element.js";
import { parseTrees, type Selector } from "../../src/xml/trees.js";

const WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

async function* inPieces(xml: string | Buffer, size: number) {
  const bytes = Buffer.from(xml);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function parse(xml: string | Buffer, select: Selector = () => true, size = 64): Promise<XmlElement[]> {
  const trees: XmlElement[] = [];
  for await (const batch of parseTrees("part.xml", inPieces(xml, size), select)) trees.push(...batch);
  return trees;
}

const root = async (xml: string | Buffer) => (await parse(xml))[0];

describe("text", () => {
  it("resolves entities and CDATA, and keeps spaces", async () => {
    expect((await root("<t> a &amp; &#233;<![CDATA[<b>]]> </t>"))?.text).toBe(" a & é<b> ");
  });

  it("is the same wherever the input is cut", async () => {
    for (const size of [2, 3, 5])
      expect((await parse("<t>é漢😀</t>", undefined, size))[0]?.text).toBe("é漢😀");
  });

  it.each([
    ["UTF-8 with a mark", Buffer.from("\ufeff<t>é</t>")],
    ["UTF-16LE with a mark", Buffer.from("\ufeff<t>é</t>", "utf16le")],
    ["UTF-16LE", Buffer.from("<t>é</t>", "utf16le")],
    ["UTF-16BE with a mark", Buffer.from("\ufeff<t>é</t>", "utf16le").swap16()],
    ["UTF-16BE", Buffer.from("<t>é</t>", "utf16le").swap16()],
  ])("is decoded from %s", async (_, bytes) => {
    expect((await root(bytes))?.text).toBe("é");
  });

  it("keeps a declared entity as written, without expanding or fetching it", async () => {
    const xml = '<!DOCTYPE t [<!ENTITY a "long"><!ENTITY b SYSTEM "beside.txt">]><t>&a; &b;</t>';
    expect((await root(xml))?.text).toBe("&a; &b;");
  });

  it("survives the slips of generators", async () => {
    const element = await root('\n<?xml version="1.0"?><t a="1" a="1">one\u000btwo&nbsp;]]></t>');
    expect(element?.text).toBe("one\u000btwo&nbsp;]]>");
  });
});

describe("names", () => {
  it.each([
    ["another prefix", `<x:p xmlns:x="${WORD}" x:id="1"/>`],
    ["Strict OOXML", '<s:p xmlns:s="http://purl.oclc.org/ooxml/wordprocessingml/main" s:id="1"/>'],
    ["a default namespace", `<p xmlns="${WORD}" xmlns:x="${WORD}" x:id="1"/>`],
  ])("get the usual prefix from %s", async (_, xml) => {
    expect(await root(xml)).toMatchObject({ name: "w:p", attributes: { "w:id": "1" } });
  });

  it("lose their prefix in a spreadsheet", async () => {
    const xml = '<x:c xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main" r="A1"/>';
    expect(await root(xml)).toMatchObject({ name: "c", attributes: { r: "A1" } });
  });

  it("follow a declaration only inside its element", async () => {
    const element = await root(`<x:a xmlns:x="${WORD}"><x:b xmlns:x="urn:other"/><x:c/></x:a>`);
    expect(element?.children.map(({ name }) => name)).toEqual(["x:b", "w:c"]);
  });
});

describe("selection", () => {
  it("builds the chosen elements whole, given their ancestors", async () => {
    const xml = "<d><head><p>no</p></head><body><p>1<p>inner</p></p><p>2</p></body></d>";
    const trees = await parse(xml, (name, above) => name === "p" && above.at(-1) === "body");
    expect(trees.map((tree) => [tree.text, tree.children.length])).toEqual([
      ["1", 1],
      ["2", 0],
    ]);
  });

  it("gives what came before a fault, then names the part", async () => {
    const seen: string[] = [];
    const reading = async () => {
      const pieces = inPieces("<d><p>1</p><p>2</p><p>3", 1000);
      for await (const batch of parseTrees("part.xml", pieces, (name) => name === "p"))
        seen.push(...batch.map(({ text }) => text));
    };
    await expect(reading()).rejects.toMatchObject({
      code: "corrupt",
      message: expect.stringMatching(/part\.xml/),
    });
    expect(seen).toEqual(["1", "2"]);
  });

  it.each(["", "<a><b></a>", "<a/><a/>", "plain text"])("calls %j corrupt", async (xml) => {
    await expect(parse(xml)).rejects.toMatchObject({ code: "corrupt" });
  });

  it("refuses nesting that would overflow a reader's stack", async () => {
    await expect(parse("<a>".repeat(5000))).rejects.toMatchObject({ code: "limit_exceeded" });
  });
});

it("finds children by path, by name and at any depth", async () => {
  const element = await root("<d><a><b>1<b>2</b></b></a><a><b>3</b></a></d>");
  expect(child(element, "a", "b")?.text).toBe("1");
  expect(child(element, "missing", "b")).toBeUndefined();
  expect(children(element, "a")).toHaveLength(2);
  expect(descendants(element, "b").map(({ text }) => text)).toEqual(["1", "3"]);
});
