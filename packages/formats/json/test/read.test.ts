import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Token, Tokenizer } from "../src/tokenizer.js";
import { newChunks, read } from "./reading.js";

const parts = (count: number) => Array.from({ length: count }, (_, id) => ({ id, name: `Part ${id}` }));
const lines = (items: unknown[]) => items.map((item) => JSON.stringify(item)).join("\n");

describe("values", () => {
  it("gives each value with its path, empty ones too", async () => {
    const { markdown } = await read('{"a":{"b":"","c":null,"d":{}},"e":[],"":true,"f":["x","y"]}');
    expect(markdown.replaceAll("\\", "")).toBe(
      '- a.b: ""\n- a.c: null\n- a.d: {}\n- e: []\n- "": true\n- f: x, y',
    );
  });

  it("keeps numbers as written", async () => {
    expect((await read("[9007199254740993, 1.50, 1E+400, -0, NaN]")).text).toContain(
      "9007199254740993, 1.50, 1E+400, -0, NaN",
    );
  });

  it("keeps duplicate keys, __proto__ and the order of numeric keys", async () => {
    const { text } = await read('[{"2":1,"1":2,"1":3,"__proto__":4},{"2":5}]');
    expect(text).toBe("2: 1\n1: 2\n1: 3\n__proto__: 4\n\n2: 5");
  });

  it("accepts comments and trailing commas, and counts their lines", async () => {
    const { chunks, text, warnings } = await read('// note\n/* two\nlines */{"a/b~": [1,/*x*/2,], // end\n}');
    expect(text).toContain("a/b~: 1, 2");
    expect(chunks[0].location).toMatchObject({
      pointer: "/a~1b~0/0",
      endPointer: "/a~1b~0/1",
      startLine: 3,
      endLine: 3,
    });
    expect(warnings).toEqual([]);
  });

  it("lets no text become structure, and no control character through", async () => {
    const { markdown } = await read(String.raw`[{"a":"x|y\nz"},{"a":"<script>\u0000\ud800e\u0301"}]`);
    expect(markdown.split("\n")).toHaveLength(4);
    expect(markdown).toContain("x\\|y");
    expect(markdown).not.toMatch(/[^\\]<script>|\0|\p{Cs}|\u0301/u);
  });

  it("passes over a Markdown fence", async () => {
    expect(await read('```json\n{"a": 1}\n```\n')).toMatchObject({ markdown: "- a: 1", warnings: [] });
  });

  it("leaves base64 out with a warning", async () => {
    const { text, warnings } = await read(lines([{ file: "iVBORw0KGgo+".repeat(40) }, { file: "none" }]));
    expect(text).toContain("file: (binary data)");
    expect(warnings).toEqual(["Base64 data on line 1 was left out."]);
  });

  it("says what its values are in every chunk of a deep structure", async () => {
    const limits = Object.fromEntries(parts(500).map(({ id, name }) => [`k${id}`, name]));
    const { chunks } = await read(JSON.stringify({ plant: { line: { limits } } }));
    expect(chunks.length).toBeGreaterThan(3);
    for (const chunk of chunks) expect(chunk.markdown).toMatch(/^- plant\.line\.limits\.k\d+: Part/);
  });

  it("loses no key or value of any document", async () => {
    const word = fc.stringMatching(/^[a-z]{3,8}$/);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 5 }, word, fc.array(tie("value")), fc.dictionary(word, tie("value"))),
    }));
    const property = fc.asyncProperty(value, async (document) => {
      const source = JSON.stringify(document);
      const found = new Set((await read(source)).text.match(/[a-z]+/g));
      expect((source.match(/[a-z]+/g) ?? []).filter((each) => !found.has(each))).toEqual([]);
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });

  it("finds the same tokens wherever the pieces end", () => {
    const source = '{"a\\"\\u00e9": [12.5/* c\n */, true// d\n], \'b\': "open\n} 7';
    const tokensOf = (pieces: string[]) => {
      const tokens: Token[] = [];
      const tokenizer = new Tokenizer((token) => tokens.push(token), false);
      for (const piece of pieces) tokenizer.write(piece);
      tokenizer.end();
      return tokens;
    };
    expect(tokensOf([source])[1]?.text).toBe('a"é');
    for (let at = 0; at < source.length; at++)
      expect(tokensOf([source.slice(0, at), source.slice(at)])).toEqual(tokensOf([source]));
  });
});

describe("records", () => {
  it("reads the sample as lines and a table", async () => {
    const { tables, warnings } = await read(readFileSync("examples/documents/suppliers.json"));
    expect(tables[0].title).toBe("suppliers");
    expect(tables[0].rows[1].slice(1, 4)).toEqual(["Alpenglas Optik", "lenses, diffusers", "Zürich"]);
    expect(warnings).toEqual([]);
  });

  it("cites each chunk of a streamed table by its own rows", async () => {
    const { chunks, tables } = await read(`{"parts":[\n${lines(parts(20_000)).replaceAll("\n", ",\n")}\n]}`);
    expect(tables.flatMap((table) => table.rows)).toHaveLength(20_000);
    for (const { location, tables } of chunks) {
      const [first, last] = [tables[0].rows[0], tables[0].rows.at(-1)].map((row) => Number(row[0]));
      expect(location).toMatchObject({ pointer: `/parts/${first}`, startLine: first + 2, endLine: last + 2 });
    }
  });

  it("gives a late key a column", async () => {
    const { tables } = await read(lines([...parts(900), { id: 900, recalled: "yes" }]));
    expect(tables.at(-1)).toMatchObject({ columns: ["id", "name", "recalled"], rows: [["900", "", "yes"]] });
  });

  it("writes prose and deep records as lines", async () => {
    const prose = { body: "A long sentence. ".repeat(30) };
    const deep = { a: { b: { c: { d: 1 } } } };
    expect((await read(lines([prose, prose]))).tables).toEqual([]);
    expect((await read(lines([deep, deep]))).text).toBe("a.b.c.d: 1\n\na.b.c.d: 1");
  });

  it.each([
    ["a like record", { id: -1, name: "New" }],
    ["a record with a new key", { id: -1, name: "New", note: "x" }],
  ])("changes few chunks when %s is inserted", async (_, record) => {
    const all = parts(3000);
    for (const at of [3, 1500])
      expect(
        await newChunks(JSON.stringify(all), JSON.stringify(all.toSpliced(at, 0, record))),
      ).toBeLessThanOrEqual(3);
  });
});

describe("several documents", () => {
  it("goes by content, whatever the extension", async () => {
    const expected = (await read(JSON.stringify(parts(3)))).markdown;
    expect((await read(lines(parts(3)))).markdown).toBe(expected);
    expect((await read(JSON.stringify(parts(3), null, 2), "data.jsonl")).markdown).toBe(expected);
    const joined = parts(3).map((part) => JSON.stringify(part, null, 2));
    expect((await read(joined.join(""))).markdown).toBe(expected);
  });

  it.each(['{"id":', '{"id":1,', '{"id":"open', "not json", '{"id":1 2}', "/* {", '{"id":[', "{"])(
    "loses only the bad line %s",
    async (bad) => {
      const { tables, warnings } = await read(`{"id":0}\r\n${bad}\r\n{"id":2}\r\n{"id":3}\r\n`);
      expect(tables.flatMap((table) => table.rows)).toEqual([["0"], ["2"], ["3"]]);
      expect(warnings).toEqual([expect.stringMatching(/^Line 2 is not valid JSON/)]);
    },
  );

  it("survives a bad first line", async () => {
    const { tables, warnings } = await read('{"id":{\n{"id":1}\n{"id":2}', "data.jsonl");
    expect(tables[0].rows).toEqual([["1"], ["2"]]);
    expect(warnings).toEqual([expect.stringMatching(/^Line 1 /)]);
  });
});

describe("damage", () => {
  it("gives what came before a truncation, without a number that may be cut", async () => {
    const { markdown, warnings } = await read('{\n"a": 1,\n"b": 12');
    expect(markdown).toBe("- a: 1");
    expect(warnings).toEqual([expect.stringContaining("line 3: the file ends")]);
  });

  it("refuses what is not JSON, and extreme nesting", async () => {
    await expect(read("hello there")).rejects.toMatchObject({ code: "corrupt" });
    await expect(read("[".repeat(100_000))).rejects.toMatchObject({ code: "limit_exceeded" });
  });

  it("reads nesting up to the limit", async () => {
    expect((await read(`${"[".repeat(500)}7${"]".repeat(500)}`)).text).toContain("7");
  });
});
