import { ReaderError } from "@citable/core";
import { PDFName } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, type Pen, PROSE } from "./fixtures/build-pdf.js";

test("a page whose content cannot be inflated costs only itself", async () => {
  const broken = ({ page }: Pen) => {
    const { context } = page.doc;
    page.node.set(
      PDFName.of("Contents"),
      context.register(context.stream("not deflated", { Filter: "FlateDecode" })),
    );
  };
  const bytes = await buildPdf([
    ({ text }) => text("Before", 50, 400),
    broken,
    ({ text }) => text("After", 50, 400),
  ]);
  expect(await chunksOf(bytes)).toMatchObject([
    { text: "Before" },
    { kind: "warning", location: { page: 2 } },
    { text: "After" },
  ]);
});

test("seeded mutations give chunks, or an error that says why not", async () => {
  const draw = ({ text, rule }: Pen) => [text(PROSE, 50, 200), rule(50, 300, 400, 300)];
  const sample = await buildPdf([draw, draw], (document) =>
    document.getForm().createTextField("site").addToPage(document.getPage(0)),
  );
  let seed = 1;
  const below = (limit: number) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const outcomes = new Set<string>();
  for (let round = 0; round < 120; round++) {
    const bytes = sample.slice(0, round % 6 === 0 ? 100 + below(sample.length) : undefined);
    for (let left = 1 + below(30); left > 0; left--) bytes[below(bytes.length)] = below(256);
    const outcome = await chunksOf(bytes).then(
      (chunks) => (chunks.length > 0 ? "read" : "nothing"),
      (error) => (error instanceof ReaderError ? error.code : String(error)),
    );
    outcomes.add(outcome);
  }
  expect([...outcomes].sort()).toEqual(["corrupt", "read"]);
});
