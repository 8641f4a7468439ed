import fc from "fast-check";
import { expect, it } from "vitest";
import { chunksOfBlocks, documentOfBlocks } from "../../../../tests/support/reading.js";
import { blocks, numbered, wordsIn } from "./generated-blocks.js";

const RUNS = { seed: 7, numRuns: 150 };

const options = fc.record(
  {
    maxChars: fc.integer({ min: 80, max: 900 }),
    maxTableRows: fc.integer({ min: 1, max: 30 }),
    oversize: fc.constantFrom("keep", "split"),
    maxTokens: fc.integer({ min: 40, max: 300 }),
  },
  { requiredKeys: ["maxChars"] },
);

it("puts every word of every block in exactly one chunk, and in the document", async () => {
  await fc.assert(
    fc.asyncProperty(blocks, options, async (given, chosen) => {
      const { copy, words } = numbered(given);
      const chunks = await chunksOfBlocks(copy, chosen);
      expect(wordsIn(chunks.map((chunk) => chunk.markdown))).toEqual(words);
      expect(wordsIn(chunks.map((chunk) => chunk.text))).toEqual(words);
      expect(wordsIn([(await documentOfBlocks(copy)).markdown])).toEqual(words);
      const rows = copy.flatMap((item) => item.rows ?? []);
      expect(chunks.flatMap((chunk) => chunk.tables.flatMap((table) => table.rows))).toHaveLength(
        rows.length,
      );
    }),
    RUNS,
  );
});

it("exceeds a limit only with a warning, and a hard limit never", async () => {
  await fc.assert(
    fc.asyncProperty(blocks, options, async (given, chosen) => {
      const isHard = chosen.oversize === "split" || chosen.maxTokens !== undefined;
      for (const chunk of await chunksOfBlocks(numbered(given).copy, chosen)) {
        const isOver =
          Math.max(chunk.markdown.length, chunk.text.length) > chosen.maxChars ||
          chunk.tokenEstimate > (chosen.maxTokens ?? Infinity);
        expect(chunk.warnings.some((warning) => warning.code === "oversize_block")).toBe(isOver);
        expect(isOver && isHard).toBe(false);
        expect(chunk.markdown).not.toBe("");
        expect(chunk.tables.flatMap((table) => table.rows).length).toBeLessThanOrEqual(
          chosen.maxTableRows ?? 200,
        );
      }
    }),
    RUNS,
  );
});

it("gives unique hashes and ids where text repeats", async () => {
  await fc.assert(
    fc.asyncProperty(blocks, options, async (given, chosen) => {
      const section = [
        { type: "heading", level: 1, content: "Again" },
        ...given,
        { type: "paragraph", content: "End" },
      ];
      const chunks = await chunksOfBlocks([...section, ...section, ...section], chosen);
      expect(new Set(chunks.map((chunk) => chunk.contentHash)).size).toBeLessThan(chunks.length);
      expect(new Set(chunks.map((chunk) => chunk.chunkHash)).size).toBe(chunks.length);
      expect(new Set(chunks.map((chunk) => chunk.id)).size).toBe(chunks.length);
    }),
    { ...RUNS, numRuns: 40 },
  );
});
