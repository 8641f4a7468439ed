import fc from "fast-check";
import { expect, it } from "vitest";
import { chunksOfBlocks, documentOfBlocks } from "../../../../tests/support/reading.js";

const RUNS = { seed: 7, numRuns: 150 };

// `@` stands for a word, and is numbered once the document is whole. Header words are `§`.
const text = (most) =>
  fc
    .array(fc.constantFrom("@ ", "@ ", "@ ", "@. ", "@\n", "*@* ", "| @ ", "@。"), {
      minLength: 1,
      maxLength: most,
      size: "max",
    })
    .map((parts) => parts.join(""));
const note = fc.record({
  kind: fc.constantFrom("footnote", "comment"),
  label: fc.constant("1"),
  content: text(60),
});
const span = fc.record(
  { text: text(25), bold: fc.boolean(), href: fc.constant("https://example.org/a"), note },
  { requiredKeys: ["text"] },
);
const content = fc.oneof(text(8), text(120), fc.array(span, { minLength: 1, maxLength: 4 }));
const cell = fc.oneof(
  { weight: 12, arbitrary: text(2) },
  content.map((value) => ({ content: value })),
);
const typed = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const block = fc.oneof(
  typed("heading", { level: fc.integer({ min: 1, max: 7 }), content: fc.oneof(text(3), text(3), content) }),
  typed("paragraph", { content, keepWithNext: fc.boolean() }),
  typed("listItem", { content, level: fc.nat(4), marker: fc.constantFrom(undefined, "1.", "(a)") }),
  typed("quote", { content }),
  typed("code", { content: text(120) }),
  typed("image", { alt: text(60) }),
  typed("note", { kind: fc.constant("speaker"), content }),
  typed("table", {
    header: fc.constantFrom([], [{ cells: ["§", "§"] }]),
    rows: fc.array(fc.record({ cells: fc.array(cell, { minLength: 1, maxLength: 4 }) }), {
      minLength: 1,
      maxLength: 25,
    }),
  }),
);
const blocks = fc.array(block, { minLength: 1, maxLength: 14 });
const options = fc.record(
  {
    maxChars: fc.integer({ min: 80, max: 900 }),
    maxTableRows: fc.integer({ min: 1, max: 30 }),
    oversize: fc.constantFrom("keep", "split"),
    maxTokens: fc.integer({ min: 40, max: 300 }),
  },
  { requiredKeys: ["maxChars"] },
);

function numbered(value) {
  let count = 0;
  const copy = JSON.parse(JSON.stringify(value).replaceAll("@", () => `W${count++}x`));
  return { copy, words: Array.from({ length: count }, (_, at) => `W${at}x`).sort() };
}
const wordsIn = (texts) => (texts.join(" ").match(/W\d+x/g) ?? []).sort();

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
