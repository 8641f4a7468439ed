import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { parse, read } from "./reading.js";

describe("headings", () => {
  it("finds ATX, setext and HTML headings, and none inside fences", async () => {
    const chunks = await read(
      "Guide\n=====\n\nIntro\n\n~~~\n# no\n~~~\n\n```sh\n# no\n```\n\nUse *it*\n---\nText\n\n<h3 align=center>Last</h3>\n\nEnd",
    );
    expect(chunks.map((chunk) => chunk.citation)).toEqual([
      "a.md, lines 1-12, Guide",
      "a.md, lines 14-16, Guide > Use it",
      "a.md, lines 18-20, Guide > Use it > Last",
    ]);
  });

  it("gives slugs as GitHub does, and a unique anchor to each block", async () => {
    const { blocks } = await parse(
      "Lead\n\n# Q&A: Ünï!\n\nOne\n\n- a\n\n# Q&A: Ünï!\n\n## Own {#my-id}\n\n    code",
    );
    expect(blocks.map((block) => block.location.blockAnchor)).toEqual([
      "_paragraph-1",
      "qa-ünï",
      "qa-ünï--paragraph-1",
      "qa-ünï--list-item-1",
      "qa-ünï-1",
      "my-id",
      "my-id--code-1",
    ]);
    expect(blocks.at(-1).location).toMatchObject({ headingSlug: "my-id", headingPath: ["Q&A: Ünï!", "Own"] });
  });

  it("runs sections together when told not to cut at headings", async () => {
    expect(await read("# A\n\na\n\n# B\n\nb", { markdownChunkByHeadings: false })).toHaveLength(1);
  });
});

describe("front matter", () => {
  it.each([
    "title: A plan, in (two) parts \ndate: 2026-01-05",
    "draft: true",
    "title: One\n  more",
    "a: b # note",
    "null: x",
  ])("reads %j as YAML does", async (yaml) => {
    expect((await parse(`---\n${yaml}\n---\nText`)).metadata.properties).toEqual(parseYaml(yaml));
  });

  it("becomes metadata, and leaves the line numbers exact", async () => {
    const source =
      "\ufeff---\r\ntitle: Handbook\r\ntags: [a, b]\r\ndate: 2026-01-05\r\n---\r\n\r\n# Start\r\nText\r\n";
    const document = await parse(source);
    expect(document.metadata).toMatchObject({
      title: "Handbook",
      keywords: "a, b",
      created: "2026-01-05",
      properties: { tags: ["a", "b"] },
    });
    expect(document.markdown).toBe(source.slice(1).replaceAll("\r", ""));
    expect((await read(source)).map((chunk) => [chunk.markdown, chunk.citation])).toEqual([
      ["# Start\nText", "a.md, lines 7-8, Handbook > Start"],
    ]);
  });

  it.each(["---\nJust a heading\n---\nText", "---\ntitle: [broken\n---\nText"])(
    "is ordinary text in %j",
    async (source) => {
      expect((await read(source))[0].markdown).toBe(source);
    },
  );
});

describe("blocks", () => {
  it("gives plain text without markup", async () => {
    const [chunk] = await read(
      "**Bold** [link][r] ![alt](a.png) `a&amp;b` &copy; \\* <b>tag</b>\n\n<div>\n  <p>In &lt;HTML&gt;</p><!-- no -->\n</div>\n\n> - [x] quoted\n\n[r]: /x",
    );
    expect(chunk.text).toBe("Bold link alt a&amp;b © * tag\n\nIn <HTML>\n\n- [x] quoted\n\n[r]: /x");
  });

  it("gives each list item its own lines and depth", async () => {
    const { blocks } = await parse(
      "1. One\n   more\n   - Inner\n\n     ```\n     x\n     ```\n\n   After\n2) Two",
    );
    expect(
      blocks.map(({ type, level, marker, location }) => [
        type,
        level,
        marker,
        location.startLine,
        location.endLine,
      ]),
    ).toEqual([
      ["listItem", 0, "1.", 1, 2],
      ["listItem", 1, undefined, 3, 7],
      ["paragraph", undefined, undefined, 9, 9],
      ["listItem", 0, "2)", 10, 10],
    ]);
  });

  it("gives tables as data, without losing a cell past the header", async () => {
    const [chunk] = await read("| Name | Rule |\n|:--|--:|\n| **a** | x \\| y |\n| b | p | q |\n| c |");
    expect(chunk.tables).toEqual([
      {
        title: null,
        columns: ["Name", "Rule"],
        rows: [
          ["a", "x | y"],
          ["b", "p | q"],
          ["c", ""],
        ],
        totalRowCount: 3,
      },
    ]);
  });

  it("splits a table between rows, and cites the rows' lines", async () => {
    const rows = Array.from({ length: 80 }, (_, at) => `| line ${at + 3} | x |`);
    const chunks = await read(["| A | B |", "|---|---|", ...rows].join("\n"), { maxChars: 200 });
    for (const { markdown: text, location } of chunks.slice(1)) {
      expect(text).toBe(
        ["| A | B |", "|---|---|", ...rows.slice(location.startLine - 3, location.endLine - 2)].join("\n"),
      );
    }
    expect(chunks.flatMap((chunk) => chunk.tables[0].rows)).toHaveLength(80);
  });

  it("drops a table's padding where the header would not fit with it", async () => {
    const [chunk] = await read(`| A${" ".repeat(200)}|\n|${"-".repeat(202)}|\n| x${" ".repeat(200)}|`, {
      maxChars: 200,
    });
    expect([chunk.markdown, chunk.warnings]).toEqual(["| A |\n| --- |\n| x |", []]);
  });

  it("keeps an oversize paragraph whole with a warning, unless told to split", async () => {
    const source = `# Title\n\n${"A sentence of **some** words.\n".repeat(30)}`;
    const [whole, ...rest] = await read(source, { maxChars: 200 });
    expect([whole.markdown, whole.warnings[0].code, rest]).toEqual([source.trimEnd(), "oversize_block", []]);
    const lines = source.split("\n");
    for (const { markdown: text, location, warnings } of await read(source, {
      maxChars: 200,
      oversize: "split",
    })) {
      expect([text, warnings]).toEqual([
        lines.slice(location.startLine - 1, location.endLine).join("\n"),
        [],
      ]);
    }
  });
});

describe("long and odd input", () => {
  it("reads blocks and links across its parsing windows", async () => {
    const code = `\`\`\`\n${"# not a heading\n\n".repeat(12_000)}\`\`\``;
    const source = `[early][late]\n\n${"A paragraph.\n\n".repeat(9000)}${code}\n\n# End\n\n[late]: /here\n`;
    const { blocks, markdown: whole } = await parse(source);
    expect(whole).toBe(source);
    expect(blocks[0].content).toEqual([{ text: "early", href: "/here" }]);
    expect(blocks.slice(9001).map((block) => block.type)).toEqual(["code", "heading", "paragraph"]);
  });

  it.each([">", "- ", "[", "*a ", "<div>"])("reads %j nested 100,000 deep", async (opener) => {
    const chunks = await read(`${opener.repeat(100_000)}core`);
    expect(chunks[0].text).toContain("core");
  });

  it("gives line ranges that slice back to the source, and that cover it", async () => {
    const line = fc.constantFrom(
      "",
      "",
      "  ",
      "# H",
      "Text here",
      "===",
      "---",
      "- item",
      "  - inner",
      "\t- tab",
      "1. one",
      "    code",
      "```",
      "> quote",
      "<div>",
      "<!-- c -->",
      "[a]: /x",
      "[a]",
      "* * *",
      "-",
      " text  ",
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { maxLength: 40, size: "max" }),
        fc.constantFrom("\n", "\r\n"),
        async (body, end) => {
          const lines = ["Start", ...body];
          const uncovered = [...lines];
          for (const { markdown: text, location } of await read(lines.join(end), { maxChars: 60 })) {
            expect(text).toBe(lines.slice(location.startLine - 1, location.endLine).join("\n"));
            expect(uncovered[location.startLine - 1]).not.toBe("");
            uncovered.fill("", location.startLine - 1, location.endLine);
          }
          expect(uncovered.join("").trim()).toBe("");
        },
      ),
      { seed: 11, numRuns: 1000 },
    );
  });
});

describe("text with a paragraph on each line and no blank lines", () => {
  const lines = Array.from(
    { length: 2000 },
    (_, at) => `Line ${at} has a <b>[link][home]</b> and ends here.`,
  );
  const source = `${lines.join("\n")}\n\n[home]: https://example.com`;

  it("is cut between lines, which stay as written and are cited exactly", async () => {
    const chunks = (await read(source)).slice(0, -1);
    expect(chunks.length).toBeGreaterThan(40);
    for (const { markdown, location, warnings } of chunks) {
      expect(markdown).toBe(lines.slice(location.startLine - 1, location.endLine).join("\n"));
      expect(warnings).toEqual([]);
    }
    expect(chunks[0].text).toMatch(/^Line 0 has a link and ends here.\nLine 1 /);
    expect((await parse(source)).markdown).toBe(`${source}\n`);
  });

  it("is still one paragraph while it is short enough to be one", async () => {
    expect(await read(lines.slice(0, 100).join("\n"))).toMatchObject([
      { warnings: [{ code: "oversize_block" }] },
    ]);
  });
});

describe("a long quote whose lines alternate with and without the marker", () => {
  const pairs = (count) => Array.from({ length: count }, (_, at) => `> quoted ${at}\nlazy ${at}\n`).join("");
  const outline = async (source) =>
    (await parse(source)).blocks.map(({ type, location }) => [type, location.startLine, location.endLine]);

  it.each([199, 200, 201, 400, 1001])("is one quote of %i pairs of lines", async (count) => {
    const source = `${pairs(count)}\nAfter`;
    expect(await outline(source)).toEqual([
      ["quote", 1, count * 2],
      ["paragraph", count * 2 + 2, count * 2 + 2],
    ]);
    const [chunk] = await read(pairs(count));
    expect(chunk.text).toBe(pairs(count).replaceAll("> ", "").trimEnd());
  });

  it.each([100, 199, 200, 300])("ends at a heading after %i pairs of lines", async (count) => {
    expect(await outline(`${pairs(count)}> quoted\n# Heading\n${pairs(250)}`)).toEqual([
      ["quote", 1, count * 2 + 1],
      ["heading", count * 2 + 2, count * 2 + 2],
      ["quote", count * 2 + 3, count * 2 + 502],
    ]);
  });
});

describe("a quote that is parsed in stretches", () => {
  it.each(["> \t**quoted**", ">     **quoted**", "> 2. **quoted**"])(
    "reads %j alike at a cut",
    async (line) => {
      const [{ text }] = await read(`> start\nlazy\n${`${line}\nlazy\n`.repeat(450)}`);
      expect(new Set(text.split("\n").slice(1)).size).toBe(2);
    },
  );
});

describe("a list item of many thousands of lines", () => {
  it.each([
    ["indented", "  Some **words** of a line\n"],
    ["lazy", "Some **words** of a line\n"],
    ["indented and lazy", "  Some\n**words** of a line\n"],
    ["like a table", "  Some | **words** | of a line\n  -|-\n"],
  ])(
    "is read whole in linear time when they are %s",
    { tags: ["slow"], timeout: 30_000 },
    async (_, lines) => {
      const chunks = await read(`- First\n${lines.repeat(60_000)}\n# End`);
      expect(chunks.flatMap((chunk) => chunk.text.match(/words/g) ?? [])).toHaveLength(60_000);
      expect(chunks.at(-1).location.headingPath).toEqual(["End"]);
    },
  );

  it("leaves the items of a long list as they are, each with a lazy line", async () => {
    const { blocks } = await parse("1. Item\nlazy\n".repeat(1200));
    expect(blocks.map(({ type, content, location }) => [type, content, location.endLine])).toEqual(
      Array.from({ length: 1200 }, (_, at) => ["listItem", "Item\nlazy", 2 * at + 2]),
    );
  });
});
