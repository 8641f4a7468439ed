import { createHash } from "node:crypto";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { DocumentReader, ReaderError } from "@citable/core";
import { describe, expect, it } from "vitest";
import {
  chunksOfBlocks,
  collect,
  documentOfBlocks,
  folderWith,
  mockHandler,
  openFilesIn,
} from "../../../tests/support/reading.js";

const paragraph = (content, more = {}) => ({ type: "paragraph", content, ...more });
const own = (content) => paragraph(content, { cut: "around" });
const readWith = (read, options = {}) =>
  new DocumentReader({ handlers: [mockHandler(read)] }).read(Buffer.from("x"), {
    name: "a.mock",
    ...options,
  });

describe("identity", () => {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");

  it("follows the documented formulas", async () => {
    const [, second] = await chunksOfBlocks([own("Same"), own("Same")], { namespace: "tenant" });
    const sourceId = sha256("tenant\0a.mock");
    expect(second).toMatchObject({
      sourceId,
      contentHash: sha256("Same"),
      chunkHash: sha256(`${sourceId}\0${sha256("Same")}\0${1}`),
    });
    expect(second.id).toMatch(/^[\da-f]{8}-[\da-f]{4}-5[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  });

  it("does not depend on position", async () => {
    const [before] = await chunksOfBlocks([own("Kept")]);
    const [, after] = await chunksOfBlocks([own("New"), own("Kept")]);
    expect([after.chunkHash, after.id]).toEqual([before.chunkHash, before.id]);
  });

  it("keeps the id but no hash without computeHashes", async () => {
    const [{ sourceHash, contentHash, chunkHash, ...rest }] = await chunksOfBlocks([own("A")]);
    expect([sourceHash, contentHash, chunkHash]).not.toContain(undefined);
    expect(await chunksOfBlocks([own("A")], { computeHashes: false })).toStrictEqual([rest]);
  });

  it("estimates far more tokens for Chinese than for English of the same length", async () => {
    const [english, chinese] = await chunksOfBlocks([
      own("some plain words ".repeat(10)),
      own("报告".repeat(85)),
    ]);
    expect(english.tokenEstimate).toBeLessThan(50);
    expect(chinese.tokenEstimate).toBeGreaterThanOrEqual(170);
  });
});

it.each([
  [{ page: 4, pageLabel: "iv" }, "p. 4 (printed iv)"],
  [{ page: 4, endPage: 5, pageLabel: "4" }, "pp. 4-5"],
  [{ sheet: "Q3", a1Range: "A2:F40", hidden: true }, "Q3!A2:F40 (hidden)"],
  [{ clause: "3.1", endClause: "3.2(a)" }, "clauses 3.1 to 3.2(a)"],
  [{ pointer: "/items/0", startLine: 3 }, "/items/0, line 3"],
])("cites %j as %s", async (location, cited) => {
  expect((await chunksOfBlocks([paragraph("Text", { location })]))[0].citation).toBe(`a.mock, ${cited}`);
});

it.each([
  [{ maxChars: 0 }, /maxChars must be a whole number/],
  [{ maxChars: "2000" }, /maxChars/],
  [{ maxchars: 10 }, /Did you mean maxChars/],
  [{ oversize: "drop" }, /oversize/],
  [{ encoding: "klingon" }, /encoding/],
  [{ extensions: "pdf" }, /extensions/],
  [{ pdfPages: "0" }, /pdfPages/],
  [{ password: 1234 }, /password must be a string, not a number/],
])("throws at once for %j", (options, message) => {
  expect(() => new DocumentReader().read("a.txt", options)).toThrow(message);
  expect(() => new DocumentReader().readFolder(".", options)).toThrow(ReaderError);
});

describe("a read's life", () => {
  it("is lazy, and releases the handler and the file when the loop is left", async () => {
    const folder = folderWith({ "big.mock": Buffer.alloc(5 * 2 ** 20) });
    const steps = [];
    const endless = mockHandler(function* () {
      steps.push("started");
      try {
        for (;;) yield own("More");
      } finally {
        steps.push("released");
      }
    });
    const chunks = new DocumentReader({ handlers: [endless] }).read(join(folder, "big.mock"));
    expect(steps).toEqual([]);
    for await (const _ of chunks) {
      if (process.platform === "linux") expect(openFilesIn(folder)).toHaveLength(1);
      break;
    }
    expect([steps, openFilesIn(folder)]).toEqual([["started", "released"], []]);
  });

  it("yields what was read before a handler failed", async () => {
    const seen = [];
    const failing = readWith(function* () {
      yield paragraph("Saved");
      throw new TypeError("boom");
    });
    const error = await (async () => {
      for await (const chunk of failing) seen.push(chunk.text);
    })().catch((thrown) => thrown);
    expect([seen, error.code, error.path, error.cause.name]).toEqual([
      ["Saved"],
      "handler_failed",
      "a.mock",
      "TypeError",
    ]);
  });

  it.each([
    [
      "yields for ever",
      function* () {
        for (;;) yield paragraph("");
      },
    ],
    [
      "never answers",
      async function* () {
        yield await new Promise(() => {});
      },
    ],
  ])("stops a handler that %s", async (_, read) => {
    await expect(collect(readWith(read, { timeoutMs: 30 }))).rejects.toMatchObject({ code: "timeout" });
    await expect(collect(readWith(read, { signal: AbortSignal.timeout(30) }))).rejects.toMatchObject({
      code: "aborted",
    });
  });

  it("does not count the caller's time against timeoutMs", async () => {
    const texts = [];
    for await (const chunk of readWith(() => [own("a"), own("b")], { timeoutMs: 400 }))
      texts.push(await setTimeout(450, chunk.text));
    expect(texts).toEqual(["a", "b"]);
  });

  it("puts a handler's warnings on the next chunk, or on the last", async () => {
    const chunks = await collect(
      readWith(function* (_, context) {
        yield own("a");
        context.warn("first", "Before b.");
        yield own("b");
        yield own("c");
        context.warn("second", "After c.");
      }),
    );
    expect(chunks.map((chunk) => chunk.warnings.map((warning) => warning.code))).toEqual([
      [],
      ["first"],
      ["second"],
    ]);
  });

  it("refuses what is not a block", async () => {
    for (const given of ["text", { type: "poem" }, { type: "paragraph", text: "x" }]) {
      await expect(chunksOfBlocks([given])).rejects.toMatchObject({ code: "invalid_handler" });
    }
  });

  it("reads an embedded file, and stops one that holds itself", async () => {
    const [chunk] = await collect(
      readWith((_, context) => context.readEmbedded(Buffer.from("Inner"), "part.txt")),
    );
    expect([chunk.kind, chunk.text, chunk.citation]).toEqual(["mock", "Inner", "a.mock"]);
    const nested = readWith((_, context) => context.readEmbedded(Buffer.from("x"), "again.mock"));
    await expect(collect(nested)).rejects.toMatchObject({
      code: "limit_exceeded",
      message: expect.stringContaining("maxArchiveDepth"),
    });
  });
});

it("gives a whole document as nested sections, with each table in one piece", async () => {
  const heading = (level, content) => ({ type: "heading", level, content });
  const batch = (line) => ({
    type: "table",
    continued: line > 1,
    rows: [{ cells: [`r${line}`], location: { startLine: line } }],
  });
  const document = await documentOfBlocks([
    paragraph("Lead"),
    heading(1, "A"),
    heading(3, "B"),
    batch(1),
    batch(2),
    heading(1, "C"),
  ]);
  const outline = (sections) =>
    sections.map(({ title, blocks, sections: inner }) => [title, blocks.length, outline(inner)]);
  expect(outline(document.sections)).toEqual([
    ["", 1, []],
    ["A", 0, [["B", 1, []]]],
    ["C", 0, []],
  ]);
  expect([...document].map((block) => block.type)).toEqual([
    "paragraph",
    "heading",
    "heading",
    "table",
    "heading",
  ]);
  expect(document.blocks[3]).toMatchObject({
    totalRowCount: 2,
    location: { startLine: 1, endLine: 2, headingPath: ["A", "B"] },
  });
  expect(document.markdown).toBe("Lead\n\n# A\n\n### B\n\n| |\n| --- |\n| r1 |\n| r2 |\n\n# C\n");
});
