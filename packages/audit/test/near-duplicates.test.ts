import { expect, it } from "vitest";
import { findNearDuplicates } from "../src/similarity/near-duplicates.js";
import { checked, writer } from "./samples.js";

const gramsOf = (text) => new Set(Array.from({ length: text.length - 4 }, (_, at) => text.slice(at, at + 5)));

function bruteForce(texts, least) {
  const sets = texts.map(gramsOf);
  const pairs = new Set();
  for (const [later, b] of sets.entries()) {
    for (const [earlier, a] of sets.slice(0, later).entries()) {
      if (Math.min(a.size, b.size) < least * Math.max(a.size, b.size)) continue;
      let shared = 0;
      for (const gram of a) if (b.has(gram)) shared++;
      if (shared / (a.size + b.size - shared) >= least) pairs.add(`${earlier} ${later}`);
    }
  }
  return pairs;
}

it.each([0.85, 0.6])("finds 99 in 100 of the pairs that brute force finds at %d, and no other", (jaccard) => {
  const { text, edited } = writer(7);
  const texts = Array.from({ length: 70 }, (_, family) => {
    const sentences = 1 + (family % 8);
    const original = text(sentences);
    return Array.from({ length: 8 }, (_, at) =>
      edited(original, Math.round((at * sentences * (1 - jaccard)) / 2)),
    );
  }).flat();
  const truth = bruteForce(texts, jaccard);
  const found = [];
  const items = texts.map((text, at) => ({ text, unit: "character", at }));
  const isComplete = findNearDuplicates(items, { jaccard, ngram: 5, fail_pairs: 30 }, (a, b) =>
    found.push(`${a.at} ${b.at}`),
  );
  expect([isComplete, truth.size > 500]).toEqual([true, true]);
  expect(found.filter((pair) => !truth.has(pair))).toEqual([]);
  expect(new Set(found).size / truth.size).toBeGreaterThanOrEqual(0.99);
});

it("counts every pair of identical chunks, and lists a few", async () => {
  const text = writer().text();
  const { metrics, issues } = await checked("duplicate_chunks", Array(2000).fill({ text }));
  expect(metrics).toMatchObject({ exact_pairs: 1_999_000, redundant_chunks: 1999, search_was_capped: false });
  expect([issues[0].evidence.length, issues[0].evidence_omitted]).toEqual([20, 1979]);
});

it("finds each of thousands of near copies, and says that it did not count all their pairs", async () => {
  const text = writer().text();
  const chunks = Array.from({ length: 2000 }, (_, at) => ({ text: `${text} Copy ${at}.` }));
  const { status, metrics, summary } = await checked("duplicate_chunks", chunks);
  expect([status, metrics.redundant_chunks, metrics.search_was_capped]).toEqual(["FAIL", 1999, true]);
  expect(summary).toContain("there may be more");
});

it("finds a near copy in a script without spaces", async () => {
  const text = String.fromCharCode(...Array.from({ length: 200 }, (_, at) => 0x4e00 + at * 7));
  const chunks = [{ text }, { text: `${text.slice(0, 99)}的${text.slice(100)}` }];
  expect((await checked("duplicate_chunks", chunks)).metrics.near_pairs).toBe(1);
});
