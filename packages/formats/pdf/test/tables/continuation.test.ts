import { expect, test } from "vitest";
import { buildPdf, chunksOf, MORE_PROSE, type Pen, PROSE } from "../fixtures/build-pdf.js";
import { BODY, grid, gridsOf, HEADER, write } from "./drawing.js";

const REST = [
  ["Store", "12", "77"],
  ["Yard", "0", "31"],
];

const overTwoPages = (second: string[][]) =>
  buildPdf([
    (pen) => [write(pen, [HEADER, ...BODY], 560), grid(pen, 4, 560)],
    (pen) => [write(pen, second, 160), grid(pen, second.length, 160)],
  ]);

test.each([
  ["repeats the header", [HEADER, ...REST], REST],
  ["has no header", REST, REST],
  [
    "leaves a column blank",
    [
      ["Store", "", "77"],
      ["Yard", "", "31"],
    ],
    [
      ["Store", "", "77"],
      ["Yard", "", "31"],
    ],
  ],
])("a table is one with its part on the next page, which %s", async (_, second, added) => {
  expect(await gridsOf(await overTwoPages(second))).toEqual([[HEADER, ...BODY, ...added]]);
});

test("the chunk for the second page has the header, and cites only that page", async () => {
  const chunk = (await chunksOf(await overTwoPages(REST))).at(-1);
  expect(chunk?.tables).toMatchObject([{ columns: HEADER, rows: REST }]);
  expect(chunk?.location.boxes?.map((box) => box.page)).not.toContain(1);
});

test("a table with a header of its own is another table", async () => {
  const header = ["Meter", "Day", "Night"];
  const bytes = await buildPdf([
    (pen: Pen) => [write(pen, [HEADER, ...BODY], 560), grid(pen, 4, 560)],
    (pen: Pen) => [write(pen, [header], 160, true), write(pen, REST, 180), grid(pen, 3, 160)],
  ]);
  expect(await gridsOf(bytes)).toEqual([
    [HEADER, ...BODY],
    [header, ...REST],
  ]);
});

test.each([
  ["Table 1 (continued)", "", 1],
  ["Table 1 (continued). Energy by site", "", 1],
  ["Table 1, continued: Energy by site", "Source: Finance team", 1],
  ["", "a Estimated from the bills.", 1],
  ["Table 2. Energy by site last year", "Source: Finance team", 2],
])("the caption %j after the note %j gives %i table(s)", async (caption, note, count) => {
  const bytes = await buildPdf([
    (pen) => {
      pen.text([...PROSE, ...MORE_PROSE, ...PROSE], 50, 400);
      write(pen, [HEADER, ...BODY], 560);
      grid(pen, 4, 560);
      pen.text(note, 50, 654, { size: 8 });
    },
    (pen) => [pen.text(caption, 50, 150), write(pen, [HEADER, ...REST], 160), grid(pen, 3, 160)],
  ]);
  const tables = await gridsOf(bytes);
  expect(tables).toHaveLength(count);
  expect(tables.at(-1)?.slice(-2)).toEqual(REST);
  const text = (await chunksOf(bytes)).map((chunk) => chunk.text).join("\n");
  for (const kept of [caption, note]) expect(text).toContain(kept);
});

test("a table that goes on with the same rows and other columns is another table", async () => {
  const more = [["Site", "Water", "Waste"], ...BODY.map(([site = ""]) => [site, "7", "9"])];
  expect(await gridsOf(await overTwoPages(more))).toEqual([[HEADER, ...BODY], more]);
});
