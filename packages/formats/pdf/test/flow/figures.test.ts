import { expect, test } from "vitest";
import { buildPdf, documentOf, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";

const prose = `paragraph: ${PROSE.join(" ")}`;

test("a chart's labels are one paragraph", async () => {
  const blocks = await outlineOf(({ text }) => {
    text(PROSE, 50, 150);
    for (const at of [0, 1, 2, 3]) text(String(300 - at * 100), 60, 220 + at * 30);
    text("Winter", 120, 340);
  });
  expect(blocks).toEqual([prose, "paragraph: 300 200 100 0 Winter"]);
});

test("a diagram's bold labels are no headings, and stay with the caption that its number opens", async () => {
  const draw = ({ text }: Pen) => {
    text(PROSE, 50, 150);
    text("Cold water comes in", 60, 220, { size: 8 });
    for (const [at, label] of ["BOILER", "PUMP"].entries()) {
      text(label, 60, 250 + at * 60, { bold: true });
      text("Checked each spring", 60, 280 + at * 60, { size: 8 });
    }
    text("Figure 2.", 50, 380, { bold: true });
    text("The heating circuit.", 50, 392);
  };
  expect(await outlineOf(draw)).toEqual([
    prose,
    "paragraph: Cold water comes in BOILER Checked each spring PUMP Checked each spring",
    "paragraph: Figure 2. The heating circuit.",
  ]);
  expect((await documentOf(await buildPdf([draw]))).blocks[1]?.keepWithNext).toBe(true);
});

test.each([
  ["above", 190],
  ["below", 280],
])("a caption %s a table stays with the table, not with the text", async (_, y) => {
  const bytes = await buildPdf([
    ({ text, rule }) => {
      text("Table 1: Gas use by site", 50, y);
      for (const at of [0, 1, 2, 3]) rule(50, 200 + at * 20, 250, 200 + at * 20);
      for (const x of [50, 150, 250]) rule(x, 200, x, 260);
      for (const [at, site] of ["Site", "North", "South"].entries()) {
        text(site, 55, 214 + at * 20);
        text(at ? `${at}40` : "Gas", 155, 214 + at * 20);
      }
      text(PROSE, 50, 320);
    },
  ]);
  expect((await documentOf(bytes)).blocks.map((block) => !!block.keepWithNext)).toEqual([true, false, false]);
});

test("an address is not taken for a figure's labels", async () => {
  const lines = ["Finance team", "Main Building", "Station Road", "Northtown"];
  const blocks = await outlineOf(({ text }) => [
    ...lines.map((line, at) => text(line, 50, 150 + at * 24)),
    text(PROSE, 50, 300),
  ]);
  expect(blocks).toEqual([...lines.map((line) => `paragraph: ${line}`), prose]);
});
