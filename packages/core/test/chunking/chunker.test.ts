import { describe, expect, it } from "vitest";
import { chunksOfBlocks } from "../../../../tests/support/reading.js";

const heading = (level, content, more = {}) => ({ type: "heading", level, content, ...more });
const paragraph = (content, location?) => ({ type: "paragraph", content, location });
const sentences = (count, tag = "") =>
  Array.from({ length: count }, (_, at) => `Sentence ${tag}${at} says a little.`).join(" ");
const codes = (chunk) => chunk.warnings.map((warning) => warning.code);

describe("sections", () => {
  it("cuts at headings, and keeps a heading with what follows it", async () => {
    const chunks = await chunksOfBlocks([
      heading(1, "Guide"),
      heading(2, "Install"),
      paragraph("Run it."),
      heading(2, "Use"),
      paragraph("Call it."),
    ]);
    expect(
      chunks.map((chunk) => [chunk.markdown, chunk.location.headingPath, chunk.location.headingSlug]),
    ).toEqual([
      ["# Guide\n\n## Install\n\nRun it.", ["Guide", "Install"], "install"],
      ["## Use\n\nCall it.", ["Guide", "Use"], "use"],
    ]);
  });

  it("splits a paragraph that would fit only without its heading", async () => {
    const chunks = await chunksOfBlocks([heading(1, "A heading of some length"), paragraph(sentences(7))], {
      maxChars: 190,
    });
    expect(chunks[0].markdown).toMatch(/^# A heading of some length\n\nSentence 0/);
    expect(chunks.flatMap(codes)).toEqual([]);
  });

  it("never joins slides, and starts their headings afresh", async () => {
    const chunks = await chunksOfBlocks([
      heading(1, "Title only", { location: { slide: 1 } }),
      paragraph("No title", { slide: 2 }),
    ]);
    expect(chunks.map((chunk) => chunk.citation)).toEqual(["a.mock, slide 1, Title only", "a.mock, slide 2"]);
  });

  it("gives a block a chunk of its own on request", async () => {
    const chunks = await chunksOfBlocks([
      paragraph("a"),
      { ...paragraph("b"), cut: "around" },
      paragraph("c"),
      paragraph("d"),
    ]);
    expect(chunks.map((chunk) => chunk.text)).toEqual(["a", "b", "c\n\nd"]);
  });

  it("keeps margin text apart from the headings, and running text out of the chunks", async () => {
    const chunks = await chunksOfBlocks([
      { type: "pageHeader", content: "Running", documentOnly: true },
      heading(1, "Terms"),
      paragraph("Body"),
      { type: "pageFooter", content: "Confidential" },
    ]);
    expect(chunks.map((chunk) => [chunk.text, chunk.location.headingPath])).toEqual([
      ["Terms\n\nBody", ["Terms"]],
      ["Confidential", undefined],
    ]);
  });
});

describe("pages", () => {
  const pagesOf = async (blocks) =>
    (await chunksOfBlocks(blocks)).map(({ location }) => [location.page, location.endPage]);

  it("cuts at each page, however little it holds", async () => {
    expect(await pagesOf([paragraph("One", { page: 1 }), paragraph("Two", { page: 2 })])).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  it("carries a heading and its first line over to the next page", async () => {
    const blocks = [
      paragraph(sentences(20), { page: 1 }),
      heading(1, "Next", { location: { page: 1 } }),
      paragraph("A line.", { page: 1 }),
      paragraph(sentences(20), { page: 2 }),
    ];
    expect(await pagesOf(blocks)).toEqual([
      [1, 1],
      [1, 2],
    ]);
  });

  it("keeps a last line that spills onto the next page with its section", async () => {
    const blocks = [
      paragraph(sentences(20), { page: 1 }),
      paragraph("The end.", { page: 2 }),
      heading(1, "Next", { location: { page: 2 } }),
      paragraph("More", { page: 2 }),
    ];
    expect(await pagesOf(blocks)).toEqual([
      [1, 2],
      [2, 2],
    ]);
  });

  it("does not cut at approximate pages", async () => {
    const chunks = await chunksOfBlocks(
      [1, 2].map((page) => paragraph("Text", { page, pageApproximate: true })),
    );
    expect(chunks.map((chunk) => chunk.citation)).toEqual(["a.mock, about pp. 1-2"]);
  });

  it("cites each part of a split paragraph by its own spans", async () => {
    const box = (page) => ({ page, x: 10, y: 20, width: 100, height: 50 });
    const content = [1, 2].map((page) => ({
      text: `${sentences(6, `p${page}x`)} `,
      location: { page, boxes: [box(page)] },
    }));
    const chunks = await chunksOfBlocks(
      [paragraph(content, { page: 1, endPage: 2, boxes: [box(1), box(2)] })],
      { maxChars: 200 },
    );
    expect(chunks.map((chunk) => chunk.location.boxes)).toEqual([[box(1)], [box(2)]]);
  });

  it("puts a warning chunk where the page would have been", async () => {
    const lost = {
      type: "warning",
      code: "scanned_page",
      message: "Page 2 is a scan.",
      location: { page: 2 },
    };
    const chunks = await chunksOfBlocks([
      paragraph("One", { page: 1 }),
      lost,
      paragraph("Three", { page: 3 }),
    ]);
    expect(chunks.map((chunk) => `${chunk.kind} ${chunk.citation}`)).toEqual([
      "mock a.mock, p. 1",
      "warning a.mock, p. 2",
      "mock a.mock, p. 3",
    ]);
  });
});

describe("long blocks", () => {
  it.each(["; ", ", ", "，"])(
    "splits a sentence over the limit after %j rather than between any two words",
    async (mark) => {
      const content = Array.from({ length: 40 }, (_, at) => `the clause with number ${at} goes on`).join(
        mark,
      );
      const chunks = await chunksOfBlocks([{ type: "paragraph", content }], { maxChars: 200 });
      expect(new Set(chunks.slice(0, -1).map(({ text }) => text.at(-1)))).toEqual(new Set([mark.trim()]));
    },
  );

  it("gives a chunk the confidence of its least sure block", async () => {
    const blocks = [0.9, 0.6, undefined].map((confidence) => ({
      ...paragraph("Text"),
      location: { confidence },
    }));
    expect((await chunksOfBlocks(blocks))[0].location.confidence).toBe(0.6);
  });

  it("splits a paragraph at sentences, and not at abbreviations", async () => {
    const text = Array.from({ length: 40 }, (_, at) => `See Fig. A${at} and ask Dr. B about it.`).join(" ");
    const chunks = await chunksOfBlocks([paragraph(text)], { maxChars: 200 });
    for (const chunk of chunks) expect(chunk.text).toMatch(/^See .* about it\.$/);
    expect(chunks.map((chunk) => chunk.text).join(" ")).toBe(text);
  });

  it("splits Chinese at its full stops", async () => {
    const chunks = await chunksOfBlocks([paragraph("这是一个用来测试的句子。".repeat(50))], {
      maxChars: 100,
    });
    for (const chunk of chunks) expect(chunk.text).toMatch(/^这.*。$/);
  });

  it.each(["👩‍👩‍👧", "🇩🇪", "𠮷", "x\u0323\u0307"])("never cuts inside %s", async (character) => {
    const chunks = await chunksOfBlocks([paragraph(character.repeat(200))], { maxChars: 51 });
    expect(chunks.length).toBeGreaterThan(5);
    for (const chunk of chunks) expect(chunk.text.replaceAll(character.normalize("NFC"), "")).toBe("");
  });

  it("keeps code whole with a warning, or splits it into fenced parts with exact lines", async () => {
    const lines = Array.from({ length: 60 }, (_, at) => `  call(${at + 2});`);
    const code = {
      type: "code",
      language: "js",
      content: lines.join("\n"),
      location: { startLine: 1, endLine: 62 },
    };
    expect((await chunksOfBlocks([code], { maxChars: 200 })).map(codes)).toEqual([["oversize_block"]]);

    const parts = await chunksOfBlocks([code], { maxChars: 200, oversize: "split" });
    expect(parts.flatMap((part) => part.text.split("\n"))).toEqual(lines);
    for (const part of parts) expect(part.markdown).toBe(`\`\`\`js\n${part.text}\n\`\`\``);
    for (const part of parts.slice(1))
      expect(part.text).toMatch(new RegExp(`^  call\\(${part.location.startLine}\\)`));
  });

  it("obeys the caller's token count, and lifts the default maxChars for it", async () => {
    const countTokens = (text) => text.split(/\s+/).length;
    const chunks = await chunksOfBlocks([paragraph(sentences(900))], { maxTokens: 1000, countTokens });
    expect(Math.max(...chunks.map((chunk) => countTokens(chunk.markdown)))).toBeLessThanOrEqual(1000);
    expect(Math.max(...chunks.map((chunk) => chunk.markdown.length))).toBeGreaterThan(2000);
  });

  it("keeps a footnote in the chunk that refers to it", async () => {
    const note = { kind: "footnote", label: "7", content: "The source." };
    const content = [{ text: `${sentences(20, "a")} Claim.`, note }, { text: ` ${sentences(20, "b")}` }];
    const chunks = await chunksOfBlocks([paragraph(content)], { maxChars: 200 });
    const holding = chunks.filter((chunk) => chunk.markdown.includes("[^7]"));
    expect(holding).toHaveLength(1);
    expect(holding[0].markdown).toMatch(/Claim\.\[\^7].*\n\n\[\^7]: The source\.$/s);
  });
});

describe("tables", () => {
  const row = (...cells) => ({ cells });
  const rows = (count, from = 0) =>
    Array.from({ length: count }, (_, at) => ({
      cells: [`id${from + at}`, "value"],
      location: { sheet: "Q 3", a1Range: `A${from + at + 2}:B${from + at + 2}` },
    }));
  const header = [{ cells: ["Id", "Value"], location: { sheet: "Q 3", a1Range: "A1:B1" } }];

  it("repeats the header, and cites each chunk's own cells", async () => {
    const chunks = await chunksOfBlocks([{ type: "table", title: "Stock", header, rows: rows(100) }], {
      maxChars: 300,
    });
    let next = 1;
    for (const { markdown, tables, citation } of chunks) {
      const last = next + tables[0].rows.length - (next === 1 ? 0 : 1);
      expect(markdown).toMatch(/^\| Id \| Value \|\n\| --- \| --- \|\n\| id/);
      expect(tables[0]).toMatchObject({ title: "Stock", columns: ["Id", "Value"], totalRowCount: 100 });
      expect(citation).toBe(`a.mock, 'Q 3'!A${next}:B${last}`);
      next = last + 1;
    }
    expect(next).toBe(102);
  });

  it("gives the same chunks however the rows are batched", async () => {
    const table = { type: "table", header, totalRowCount: 90 };
    const batches = [0, 30, 60].map((from) => ({ ...table, rows: rows(30, from), continued: from > 0 }));
    expect(await chunksOfBlocks(batches, { maxChars: 300 })).toEqual(
      await chunksOfBlocks([{ ...table, rows: rows(90) }], { maxChars: 300 }),
    );
  });

  it("caps the rows of a chunk and drops none", async () => {
    const chunks = await chunksOfBlocks([{ type: "table", header, rows: rows(95) }], { maxTableRows: 10 });
    const counts = chunks.map((chunk) => chunk.tables[0].rows.length);
    expect(Math.max(...counts)).toBeLessThanOrEqual(10);
    expect(counts.reduce((a, b) => a + b)).toBe(95);
  });

  it("spreads merged labels, names every column and keeps stored values", async () => {
    const [chunk] = await chunksOfBlocks([
      {
        type: "table",
        header: [
          row({ content: "Region", rowSpan: 2 }, { content: "Q1", colSpan: 2 }, ""),
          row("", "Plan", "Plan", ""),
        ],
        rows: [
          row({ content: "North", rowSpan: 2 }, { content: "7.5%", raw: 0.075 }, "", ""),
          row("", "1", "2", "3", "extra"),
        ],
      },
    ]);
    expect(chunk.tables[0].columns).toEqual(["Region", "Q1 / Plan", "Q1 / Plan (2)", "Column 4", "Column 5"]);
    expect(chunk.tables[0].rows[1]).toEqual(["North", "1", "2", "3", "extra"]);
    expect(chunk.tables[0].rawRows[0]).toEqual(["North", 0.075, "", "", ""]);
    expect(chunk.markdown.split("\n")[1]).toBe("| --- | --- | --- | --- | --- |");
  });

  it("names columns by a heading that is alone in its row, unless it is a title from the first column", async () => {
    const columnsUnder = async (top) => {
      const [chunk] = await chunksOfBlocks([
        { type: "table", header: [top, row("", "Q1", "Q2")], rows: [row("North", "1", "2")] },
      ]);
      return chunk.tables[0].columns;
    };
    expect(await columnsUnder(row("", { content: "2031", colSpan: 2 }, ""))).toEqual([
      "Column 1",
      "2031 / Q1",
      "2031 / Q2",
    ]);
    expect(await columnsUnder(row({ content: "Sales", colSpan: 3 }, "", ""))).toEqual(["Sales", "Q1", "Q2"]);
  });

  it("keeps a long row whole with a warning, or splits it as labelled text", async () => {
    const table = { type: "table", header, rows: [row("id1", sentences(30))] };
    expect((await chunksOfBlocks([table], { maxChars: 200 })).map(codes)).toEqual([["oversize_block"]]);
    const parts = await chunksOfBlocks([table], { maxChars: 200, oversize: "split" });
    expect(parts[0].text).toMatch(/^Id: id1\nValue: Sentence 0/);
    expect(parts.flatMap((part) => part.tables.flatMap((data) => data.rows))).toEqual([
      ["id1", sentences(30)],
    ]);
  });

  it("writes a header that is too long to repeat once, and says so", async () => {
    const chunks = await chunksOfBlocks(
      [{ type: "table", header: [row("Id", sentences(6))], rows: rows(40) }],
      { maxChars: 200 },
    );
    expect(chunks.filter((chunk) => chunk.text.includes("Sentence 0"))).toHaveLength(1);
    expect(codes(chunks.at(-1))).toEqual(["header_not_repeated"]);
  });
});
