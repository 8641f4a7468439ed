import { DocumentReader } from "@citable/core";
import { describe, expect, it } from "vitest";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { chunksOfBlocks, collect, mockHandler } from "../../../../tests/support/reading.js";

const words = (count) => Array.from({ length: count }, (_, at) => `w${at}`);
const chunksOf = (text, chunking, options = {}) =>
  collect(new DocumentReader().read(Buffer.from(text), { name: "a.txt", chunking, ...options }));
const textsOf = async (...given) => (await chunksOf(...given)).map((chunk) => chunk.text);

describe("fixed", () => {
  it("gives exactly so many words, with exactly so many repeated, and cites their lines", async () => {
    const all = words(1000);
    const text = all.map((word, at) => word + (at % 10 === 9 ? "\n" : " ")).join("");
    const chunks = await chunksOf(text, { strategy: "fixed", unit: "words", size: 50, overlap: 10 });
    expect(
      chunks.map(({ text, location }) => [text.split(/\s+/), location.startLine, location.endLine]),
    ).toEqual(
      Array.from({ length: 25 }, (_, at) => [
        all.slice(40 * at, 40 * at + 50),
        4 * at + 1,
        Math.min(100, 4 * at + 5),
      ]),
    );
  });

  it("fills characters to the last whole word, and exactly where there are no words", async () => {
    const texts = await textsOf(words(500).join(" "), { strategy: "fixed", size: 100 });
    for (const { length } of texts.slice(0, -1)) expect([96, 97, 98, 99, 100]).toContain(length);
    expect(await textsOf("abcdefghijklmnopqrstuvwxyz", { strategy: "fixed", size: 10, overlap: 3 })).toEqual([
      "abcdefghij",
      "hijklmnopq",
      "opqrstuvwx",
      "vwxyz",
    ]);
  });

  it("counts each Chinese character as a word", async () => {
    expect(await textsOf("一二三，四五六七。", { strategy: "fixed", unit: "words", size: 3 })).toEqual([
      "一二三，",
      "四五六",
      "七。",
    ]);
  });

  it("counts tokens with countTokens", async () => {
    const countTokens = (text) => 2 * text.split(" ").length;
    const chunking = { strategy: "fixed", unit: "tokens", size: 6, overlap: 2 };
    expect(await textsOf("a b c d e", chunking, { countTokens })).toEqual(["a b c", "c d e"]);
  });

  it("lets a size pass the default limit, and not a given one", async () => {
    const text = words(2000).join(" ");
    const byWords = { strategy: "fixed", unit: "words", size: 1000 };
    expect((await textsOf(text, { strategy: "fixed", size: 5000 }))[0].length).toBeGreaterThan(4990);
    expect(await textsOf(text, byWords)).toHaveLength(2);
    expect((await textsOf(text, byWords, { maxChars: 300 }))[0].length).toBeLessThanOrEqual(300);
  });

  it("gives a warning chunk once, after the text before it", async () => {
    const blocks = [
      { type: "paragraph", content: "a b c" },
      { type: "warning", code: "scanned_page", message: "Scan" },
      { type: "paragraph", content: "d" },
    ];
    const chunking = { strategy: "fixed", unit: "words", size: 3, overlap: 2 };
    expect((await chunksOfBlocks(blocks, { chunking })).map(({ text }) => text)).toEqual([
      "a b c",
      "Scan",
      "b c\n\nd",
    ]);
  });
});

it("slides a window by its stride, and stops at the end of the text", async () => {
  expect(await textsOf("a b c d e f", { strategy: "sliding", unit: "words", window: 4, stride: 1 })).toEqual([
    "a b c d",
    "b c d e",
    "c d e f",
  ]);
});

describe("recursive", () => {
  it("takes a later separator only where an earlier one gives no chunk that fits", async () => {
    const text = "One.\n\nTwo.\n\nThree is long. It has two sentences and more words than fit.";
    expect(await textsOf(text, "recursive", { maxChars: 30 })).toEqual([
      "One.\n\nTwo.",
      "Three is long.",
      "It has two sentences and more",
      "words than fit.",
    ]);
  });

  it("cuts after the caller's separators, and before one that opens a line", async () => {
    const by = (...separators) => ({ strategy: "recursive", separators });
    expect(await textsOf("aa;bb,cc;dd,ee,ff,gg", by(";", ",", ""), { maxChars: 10 })).toEqual([
      "aa;bb,cc;",
      "dd,ee,ff,",
      "gg",
    ]);
    expect(await textsOf("Q: a\n\nb\n\nQ: c\n\nd\nQ: e\n\nf", by("\nQ:", "\n\n"), { maxChars: 14 })).toEqual([
      "Q: a\n\nb",
      "Q: c\n\nd",
      "Q: e\n\nf",
    ]);
  });

  it("starts its overlap at the best separator in reach", async () => {
    const chunking = { strategy: "recursive", overlap: 12 };
    expect(await textsOf("Aa aa. Bb bb. Cc cc. Dd dd. Ee ee.", chunking, { maxChars: 21 })).toEqual([
      "Aa aa. Bb bb. Cc cc.",
      "Cc cc. Dd dd. Ee ee.",
    ]);
  });
});

it.each(["page", "fixed", "sliding", "recursive", { strategy: "semantic", embedder: wordEmbedder() }])(
  "gives the first chunk of %j long before the file ends",
  async (chunking) => {
    let count = 0;
    function* read() {
      for (; count < 100_000; count++)
        yield { type: "paragraph", content: `Paragraph ${count}.`, location: { page: 1 + (count >> 4) } };
    }
    const reader = new DocumentReader({ handlers: [mockHandler(read)] });
    for await (const _ of reader.read(Buffer.from("x"), { name: "a.mock", chunking })) break;
    expect(count).toBeLessThan(1000);
  },
);
