import { rgb } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, HEIGHT, type Pen, PROSE } from "../fixtures/build-pdf.js";
import { BODY, grid, HEADER, tablesOf, write } from "./drawing.js";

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

test("a header above the first rule and a row below the last belong to the table", async () => {
  const tables = await tablesOf((pen) => {
    write(pen, [HEADER, ...BODY]);
    for (const y of [220, 240, 260]) pen.rule(50, y, 350, y);
  });
  expect(tables).toEqual([[HEADER, ...BODY]]);
});

test("stripes of shading make one table with the plain rows between them", async () => {
  const tables = await tablesOf((pen) => {
    for (const top of [200, 240])
      pen.page.drawRectangle({
        x: 50,
        y: HEIGHT - top - 20,
        width: 300,
        height: 20,
        color: rgb(0.9, 0.9, 0.9),
      });
    write(pen, [HEADER, ...BODY]);
  });
  expect(tables).toEqual([[HEADER, ...BODY]]);
});

test("a page header just above a table stays out of it", async () => {
  const tables = await tablesOf((pen) => {
    pen.text("Energy report", 55, 40);
    pen.text("Spring", 500, 40);
    write(pen, [HEADER, ...BODY], 50);
  });
  expect(tables).toEqual([[HEADER, ...BODY]]);
});

test("ruled boxes in one column are a table, and the shaded lines of a paragraph are not", async () => {
  const rows = [["Sites"], ["Depot"], ["Head office"], ["Workshop"]];
  const boxes = (style: object) => (pen: Pen) => {
    for (const at of rows.keys())
      pen.page.drawRectangle({ x: 50, y: HEIGHT - 220 - at * 20, width: 200, height: 20, ...style });
    write(pen, rows);
  };
  expect(await tablesOf(boxes({ borderColor: rgb(0, 0, 0), borderWidth: 1 }))).toEqual([rows]);
  expect(await tablesOf(boxes({ color: rgb(0.9, 0.9, 0.9) }))).toEqual([]);
});

test("a captioned table whose cells are left blank is a table", async () => {
  const blank = BODY.map(([site = ""]) => [site, "", ""]);
  const tables = await tablesOf((pen) => {
    pen.text("Table 2. Readings to take", 50, 190);
    write(pen, [HEADER], 200, true);
    write(pen, blank, 220);
    for (const y of [200, 280]) pen.rule(50, y, 350, y);
  });
  expect(tables).toEqual([[HEADER, ...blank]]);
});

test("the boxes of a form are text, not a sparse table", async () => {
  const tables = await tablesOf(({ text, rule }) => {
    for (const y of [200, 220, 240, 260]) rule(50, y, 450, y);
    for (const x of [50, 450]) rule(x, 200, x, 260);
    const labels = [
      ["Phone", "Mobile"],
      ["Street", "Town"],
      ["Region", "Country"],
    ];
    for (const [row, [first = "", second = ""]] of labels.entries()) {
      const [top, shift] = [200 + row * 20, row * 15];
      for (const x of [110, 230, 320]) rule(x + shift, top, x + shift, top + 20);
      text(first, 55, top + 14);
      text(second, 235 + shift, top + 14);
    }
  });
  expect(tables).toEqual([]);
});

test.each<[string, string[][]]>([
  [
    "an aligned equation",
    [
      ["a", "= b", "+ 1"],
      ["c", "= d", "+ 2"],
      ["e", "= f", "+ 3"],
    ],
  ],
  [
    "a numbered list",
    ["Lock up", "Shut valves", "Read meters", "Sweep", "Sign out"].map((step, at) => [`${at + 1}`, step]),
  ],
])("%s is not a table", async (_, rows) => {
  expect(await tablesOf((pen) => write(pen, rows))).toEqual([]);
});

test("two columns of prose between rules are not a table", async () => {
  const tables = await tablesOf(({ text, rule }) => {
    for (const y of [180, 290]) rule(50, y, 550, y);
    for (const x of [50, 320]) text([...PROSE, ...PROSE], x, 200);
  });
  expect(tables).toEqual([]);
});
