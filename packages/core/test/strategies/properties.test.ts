import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { chunksOfBlocks } from "../../../../tests/support/reading.js";
import { blocks, numbered, wordsIn } from "../chunking/generated-blocks.js";

const RUNS = { seed: 11, numRuns: 30 };

const lengthOf = (chunk) => Math.max(chunk.markdown.length, chunk.text.length);
const tokensOf = (chunk) => chunk.tokenEstimate;
const wordCountOf = (chunk) => chunk.text.match(/\S+/g)?.length ?? 0;
const part = (size, share) => Math.ceil(size * share);

/** Each takes a size from 40 to 300, and gives the options, how to measure a chunk, the limit, and whether it overlaps. */
const CASES = {
  page: (n) => [{ chunking: "page", maxChars: 3 * n }, lengthOf, 3 * n],
  "fixed characters": (n) => [{ chunking: { strategy: "fixed", size: 3 * n } }, lengthOf, 3 * n],
  "fixed words": (n) => [{ chunking: { strategy: "fixed", unit: "words", size: n } }, wordCountOf, n],
  "fixed tokens with overlap": (n) => [
    { chunking: { strategy: "fixed", unit: "tokens", size: n, overlap: part(n, 0.3) } },
    tokensOf,
    n,
    true,
  ],
  sliding: (n) => [{ chunking: "sliding", maxChars: 3 * n }, lengthOf, 3 * n, true],
  recursive: (n) => [{ chunking: "recursive", maxChars: 3 * n }, lengthOf, 3 * n],
  "recursive with overlap": (n) => [
    { chunking: { strategy: "recursive", overlap: part(n, 0.5) }, maxTokens: n },
    tokensOf,
    n,
    true,
  ],
  semantic: (n) => [
    { chunking: { strategy: "semantic", embedder: wordEmbedder() }, maxChars: 3 * n },
    lengthOf,
    3 * n,
  ],
};

describe.each(Object.entries(CASES))("%s", (_, caseOf) => {
  it("loses no word, row or warning, and keeps to its limits and to one slide", async () => {
    await fc.assert(
      fc.asyncProperty(blocks, fc.integer({ min: 40, max: 300 }), async (given, size) => {
        const [options, measure, limit, overlaps] = caseOf(size);
        const { copy, words } = numbered(given);
        const placed = copy.map((block, at) => ({
          ...block,
          location: { slide: 1 + (at >> 2), startLine: at + 1, endLine: at + 1 },
          warnings: [{ code: "own", message: `block ${at}` }],
        }));
        const places = new Map(
          placed.flatMap((block) => wordsIn([JSON.stringify(block)]).map((word) => [word, block.location])),
        );
        const chunks = await chunksOfBlocks(placed, { ...options, maxTableRows: 7 });

        for (const field of ["text", "markdown"]) {
          // `page` repeats headings, which are then in no line that it cites.
          const found = wordsIn(chunks.map((chunk) => chunk[field]));
          expect(overlaps || options.chunking === "page" ? [...new Set(found)] : found).toEqual(words);
        }
        const rows = chunks.map((chunk) => chunk.tables.flatMap((table) => table.rows).length);
        const allRows = copy.flatMap((block) => block.rows ?? []).length;
        expect(Math.max(...rows)).toBeLessThanOrEqual(7);
        expect(rows.reduce((a, b) => a + b))[overlaps ? "toBeGreaterThanOrEqual" : "toBe"](allRows);
        const own = chunks.flatMap((chunk) => chunk.warnings.filter(({ code }) => code === "own"));
        expect(own.map(({ message }) => message)).toEqual(placed.map((_, at) => `block ${at}`));
        expect(new Set(chunks.map((chunk) => chunk.id)).size).toBe(chunks.length);

        for (const chunk of chunks) {
          const { slide, startLine, endLine } = chunk.location;
          expect(chunk.markdown).not.toBe("");
          expect(measure(chunk)).toBeLessThanOrEqual(limit);
          const held = wordsIn([chunk.text]).map((word) => places.get(word));
          expect(held.filter((place) => place.slide !== slide)).toEqual([]);
          if (options.chunking === "page") continue;
          expect(held.filter((place) => place.startLine < startLine || place.startLine > endLine)).toEqual(
            [],
          );
        }
      }),
      RUNS,
    );
  });

  it("cuts inside no character", async () => {
    const characters = ["👩‍👩‍👧‍👦", "🇩🇪", "𠮷", "ẹ́", "👍🏽", "कि"];
    const content = characters.join("").repeat(60).normalize("NFC");
    const chunks = await chunksOfBlocks(
      [{ type: "paragraph", content, location: { page: 1 } }],
      caseOf(40)[0],
    );
    const whole = new RegExp(`^(?:${characters.join("|").normalize("NFC")})+$`, "u");
    expect(chunks.length).toBeGreaterThan(1);
    for (const { text } of chunks) expect(text).toMatch(whole);
  });
});
