import { readFileSync } from "node:fs";
import { XMLParser } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { newChunks, read } from "./reading.js";

const parts = (count: number) =>
  Array.from({ length: count }, (_, id) => `<part id="${id}"><name>Part ${id}</name></part>`);
const stock = (items: string[]) => `<stock>\n${items.join("\n")}\n</stock>`;

describe("content", () => {
  it("reads attributes, CDATA, namespaces and empty elements", async () => {
    const { text } = await read(
      '<r xmlns:x="urn:x"><x:a><b unit="kg">007</b><c><![CDATA[1 < 2 & 3]]></c><d/></x:a></r>',
    );
    expect(text.replace(/^- /gm, "")).toBe("x:a.b (unit: kg): 007\nx:a.c: 1 < 2 & 3\nx:a.d");
  });

  it("keeps mixed content a sentence", async () => {
    const { markdown } = await read(
      '<r><p>Take <drug code="A1">two</drug>\n  <b>daily</b>, see <a href="https://example.com/">this</a>.</p></r>',
    );
    expect(markdown).toBe("Take two **daily**, see [this](https://example.com/). (drug code: A1)");
  });

  it("makes headings of titles, and leaves a section when it ends", async () => {
    const { chunks } = await read(
      "<doc><title>Guide</title><sec><title>Use</title><p>One.</p></sec><p>Two.</p></doc>",
    );
    expect(chunks.find((chunk) => chunk.text.includes("One.")).location.headingPath).toEqual([
      "Guide",
      "Use",
    ]);
    expect(chunks.find((chunk) => chunk.text.includes("Two.")).location.headingPath).toEqual(["Guide"]);
  });

  it("reads escaped HTML in a feed as text", async () => {
    const { markdown } = await read(
      "<rss><description>&lt;p&gt;Caf&amp;eacute; &lt;b&gt;open&lt;/b&gt;&lt;/p&gt;&lt;script&gt;x()&lt;/script&gt;&lt;ul&gt;&lt;li&gt;Tea&lt;/ul&gt;</description></rss>",
    );
    expect(markdown).toBe("description:\n\nCafé **open**\n\n- Tea");
  });

  it("reads a table of rows and cells, with spans", async () => {
    const { tables } = await read(
      '<table><tr><th>A</th><th>B</th></tr><tr><td rowspan="2">1</td><td>2</td></tr><tr><td unit="m">3</td></tr></table>',
    );
    expect(tables[0]).toMatchObject({
      columns: ["A", "B"],
      rows: [
        ["1", "2"],
        ["1", "3 (unit: m)"],
      ],
    });
  });

  it("cuts no value, and leaves base64 out with a warning", async () => {
    const { text, warnings } = await read(
      `<r><a>${"word ".repeat(5000)}</a>\n<b>${`${"iVBORw0KGgo+".repeat(6)}\n`.repeat(9)}</b></r>`,
    );
    expect(text.match(/word/g)).toHaveLength(5000);
    expect(text).toContain("b: (binary data)");
    expect(warnings).toEqual(["Base64 data on line 2 was left out."]);
  });

  it("lets no text become structure", async () => {
    const { markdown } = await read("<r><p># a &lt;script&gt; e&#x301;&#0;</p></r>");
    expect(markdown).toMatch(/^\\# a (\\<|&lt;)script.* é/);
  });

  it("uses the declared encoding", async () => {
    const { text, warnings } = await read(
      Buffer.from('<?xml version="1.0" encoding="ISO-8859-15"?><a>\xa45</a>', "latin1"),
    );
    expect([text, warnings]).toEqual(["a: €5", []]);
  });

  it("holds every value that another parser finds in the sample", async () => {
    const sample = readFileSync("examples/documents/product-catalogue.xml");
    const parsed = new XMLParser({
      ignoreAttributes: false,
      ignoreDeclaration: true,
      parseTagValue: false,
      trimValues: false,
    }).parse(sample);
    const leaves = (value: unknown): string[] =>
      typeof value === "string"
        ? (value.match(/\S+/g) ?? [])
        : Object.values(value as object).flatMap(leaves);
    const { text, warnings } = await read(sample);
    expect(leaves(parsed).length).toBeGreaterThan(50);
    expect(leaves(parsed).filter((word) => !text.includes(word))).toEqual([]);
    expect(warnings).toEqual([]);
  });
});

describe("records", () => {
  it("cites each chunk of a streamed table by its own rows", async () => {
    const { chunks, tables } = await read(stock(parts(20_000)));
    expect(tables.flatMap((table) => table.rows)).toHaveLength(20_000);
    for (const { location, tables } of chunks) {
      const [first, last] = [tables[0].rows[0], tables[0].rows.at(-1)].map((row) => Number(row[0]));
      expect(location).toMatchObject({
        pointer: `/stock/part[${first + 1}]`,
        startLine: first + 2,
        endLine: last + 2,
      });
    }
  });

  it("gives a late field a column", async () => {
    const { tables } = await read(stock([...parts(900), '<part id="x"><recalled>yes</recalled></part>']));
    expect(tables.at(-1)).toMatchObject({ columns: ["id", "name", "recalled"], rows: [["x", "", "yes"]] });
  });

  it("starts an element on the line of its name", async () => {
    const { chunks } = await read('<r>\r\n<a\r\n b="1">x</a>\r\n</r>');
    expect(chunks[0].location).toMatchObject({ pointer: "/r/a", startLine: 2, endLine: 3 });
  });

  it("changes a chunk or two when a record is inserted", async () => {
    const all = parts(3000);
    const more = all.toSpliced(3, 0, '<part id="new"><name>New</name></part>');
    expect(await newChunks(stock(all), stock(more))).toBeLessThanOrEqual(2);
  });
});

describe("entities", () => {
  it("expands internal and HTML entities, and keeps a bare ampersand", async () => {
    const { text, warnings } = await read(
      '<!DOCTYPE a [<!ENTITY n "Lamp"><!ENTITY co "&n; &#38; Co">]><a>&co; &euro;5 R&D &lt;;</a>',
    );
    expect([text, warnings]).toEqual(["a: Lamp & Co €5 R&D <;", []]);
  });

  it("leaves external and unknown entities as written, with warnings", async () => {
    const { text, warnings } = await read(
      '<!DOCTYPE a [<!ENTITY e SYSTEM "package.json">]><a>&e; &constructor;</a>',
    );
    expect(text).toBe("a: &e; &constructor;");
    expect(warnings.toSorted()).toEqual([
      expect.stringContaining("not declared"),
      expect.stringContaining("is external"),
    ]);
  });

  const levels = Array.from({ length: 12 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`);
  it.each([
    ["nested", `<!ENTITY e0 "ha">${levels.join("")}`, "&e12;"],
    ["repeated", `<!ENTITY e "${"ha ".repeat(10_000)}">`, "&e;".repeat(10_000)],
    ["circular", '<!ENTITY e "&e;">', "&e;"],
  ])("refuses a %s expansion", async (_, subset, body) => {
    await expect(read(`<!DOCTYPE a [${subset}]><a>${body}</a>`)).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});

describe("damage", () => {
  it("gives what came before a wrong tag, and names the line", async () => {
    const { text, warnings } = await read("<r>\n<a>1</a>\n<b>2</c>\n<d>3</d></r>");
    expect(text).toMatch(/a: 1\n.*b: 2$/);
    expect(warnings).toEqual([expect.stringContaining("line 3: the closing tag does not match <b>")]);
  });

  it("gives what came before a truncation", async () => {
    const { text, warnings } = await read("<r>\n<p>The last wor");
    expect(text).toBe("The last wor");
    expect(warnings).toEqual([expect.stringContaining("line 2: the file ends inside <p>")]);
  });

  it("reads a late declaration and several roots", async () => {
    const { text, warnings } = await read('\n<?xml version="1.0"?><a>1</a><?xml version="1.0"?><a>2</a>');
    expect([text, warnings]).toEqual(["a: 1\n\na: 2", []]);
  });

  it("refuses what is not XML, and extreme nesting", async () => {
    await expect(read("hello there")).rejects.toMatchObject({ code: "corrupt" });
    await expect(read("<a>".repeat(100_000))).rejects.toMatchObject({ code: "limit_exceeded" });
  });

  it("reads nesting up to the limit, and deeper escaped HTML as text", async () => {
    const html = `${"&lt;b>".repeat(100_000)}x&lt;/b>`;
    expect((await read(`${"<a>".repeat(256)}${html}${"</a>".repeat(256)}`)).text).toContain("x</b>");
  });
});
