import { createReader } from "citable";
import { expect, it } from "vitest";
import { measureEdits, proseOf, seeded, tableOf } from "./support/edits.js";
import { collect } from "./support/reading.js";

it.each([
  ["prose.txt", proseOf(seeded(21))],
  ["table.md", tableOf(seeded(22), 600)],
])("changes few chunks of %s with one edit", async (name, subject) => {
  const split = async (text) => {
    const chunks = await collect(createReader().read(Buffer.from(text), { name }));
    return chunks.map((chunk) => ({ key: chunk.chunkHash, length: chunk.markdown.length }));
  };
  const { mean, p95, fill } = await measureEdits(subject, split, { edits: 90, limit: 2000 });
  expect(mean).toBeLessThanOrEqual(1.5);
  expect(p95).toBeLessThanOrEqual(3);
  expect(fill).toBeGreaterThanOrEqual(0.6);
});

it("cuts where earlier releases did, so that nothing is embedded again", async () => {
  const { items, join } = proseOf(seeded(23));
  const chunks = await collect(
    createReader().read(Buffer.from(join(items.slice(0, 40))), { name: "prose.txt" }),
  );
  expect(chunks.map((chunk) => chunk.location.startLine).join()).toMatchInlineSnapshot(
    `"1,7,15,21,23,31,41,43,51,55,65,73"`,
  );
  expect(chunks[0].id).toMatchInlineSnapshot(`"4f2a11cf-bf50-5459-b962-41942bc64a62"`);
});
