import { rgb } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, HEIGHT, type Pen, PROSE } from "../fixtures/build-pdf.js";

const HEADER = ["Site", "Gas", "Power"];
const BODY = [
  ["Depot", "410", "1,220"],
  ["Head office", "95", "860"],
  ["Workshop", "230", "540"],
];

function write({ text }: Pen, rows: string[][], top = 200) {
  for (const [row, cells] of rows.entries()) {
    for (const [column, cell] of cells.entries())
      if (cell) text(cell, 55 + column * 100, top + 14 + row * 20);
  }
}

function grid({ rule }: Pen, rows: number, top = 200) {
  for (let row = 0; row <= rows; row++) rule(50, top + row * 20, 350, top + row * 20);
  for (const x of [50, 150, 250, 350]) rule(x, top, x, top + rows * 20);
}

async function tablesOf(...pages: ((pen: Pen) => void)[]) {
  const chunks = await chunksOf(await buildPdf(pages));
  return chunks.flatMap((chunk) => chunk.tables ?? []).map(({ columns, rows }) => [columns, ...rows]);
}

test.each<[string, (pen: Pen) => void]>([
  ["a full grid", (pen) => grid(pen, 4)],
  ["level rules only", ({ rule }) => [200, 220, 280].map((y) => rule(50, y, 350, y))],
  [
    "column rules only",
    ({ rule }) => [
      [200, 220, 280].map((y) => rule(50, y, 350, y)),
      [50, 150, 250, 350].map((x) => rule(x, 200, x, 280)),
    ],
  ],
  ["no rules", () => {}],
])("a table with %s is read cell by cell, apart from the text around it", async (_, draw) => {
  const tables = await tablesOf((pen) => {
    pen.text(PROSE, 50, 160);
    write(pen, [HEADER, ...BODY]);
    draw(pen);
    pen.text(PROSE, 50, 300);
  });
  expect(tables).toEqual([[HEADER, ...BODY]]);
});

test("a cell that is merged downwards labels each of its rows", async () => {
  const tables = await tablesOf((pen) => {
    write(pen, [HEADER, ["Depot", "410", "1,220"], ["", "95", "860"]]);
    for (const y of [200, 220, 260]) pen.rule(50, y, 350, y);
    pen.rule(150, 240, 350, 240);
    for (const x of [50, 150, 250, 350]) pen.rule(x, 200, x, 260);
  });
  expect(tables).toEqual([[HEADER, ["Depot", "410", "1,220"], ["Depot", "95", "860"]]]);
});

test("a table that goes on over the page keeps its header", async () => {
  const rest = [
    ["Store", "12", "77"],
    ["Yard", "0", "31"],
  ];
  const tables = await tablesOf(
    (pen) => [write(pen, [HEADER, ...BODY], 660), grid(pen, 4, 660)],
    (pen) => [write(pen, rest, 60), grid(pen, 2, 60)],
  );
  expect(tables).toEqual([
    [HEADER, ...BODY],
    [HEADER, ...rest],
  ]);
});

test("a bar chart on a grid is not a table", async () => {
  const tables = await tablesOf((pen) => {
    grid(pen, 4);
    write(pen, [HEADER, ...BODY]);
    for (const [at, height] of [30, 70, 50].entries()) {
      pen.page.drawRectangle({ x: 100 + at * 100, y: HEIGHT - 280, width: 40, height, color: rgb(0, 0, 1) });
    }
  });
  expect(tables).toEqual([]);
});

test("a table of contents is a line for each entry, not a table", async () => {
  const entries = [
    ["Summary", "", "1"],
    ["Heating", "", "4"],
    ["Lighting", "", "9"],
    ["Water", "", "12"],
  ];
  const [chunk] = await chunksOf(await buildPdf([(pen) => write(pen, entries)]));
  expect(chunk?.text.split(/\n+/)).toEqual(["Summary 1", "Heating 4", "Lighting 9", "Water 12"]);
});
