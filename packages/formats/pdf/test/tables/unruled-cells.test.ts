import { rgb, StandardFonts } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, HEIGHT, type Pen } from "../fixtures/build-pdf.js";
import { gridsOf, HEADER, tablesOf, write } from "./drawing.js";

const shade = ({ page }: Pen, x: number, top: number, width: number, height: number, grey = 0.9) =>
  page.drawRectangle({ x, y: HEIGHT - top - height, width, height, color: rgb(grey, grey, grey) });

test("headings keep to their columns where the line between them is missing", async () => {
  const rows = [
    ["", "Gas", "Power"],
    ["Depot", "", ""],
    ["Yard", "", ""],
    ["Store", "", ""],
  ];
  const bytes = await buildPdf([
    (pen) => {
      write(pen, rows);
      for (let y = 200; y <= 280; y += 20) pen.rule(50, y, 350, y);
      for (const x of [50, 150, 250, 350]) pen.rule(x, x === 250 ? 220 : 200, x, 280);
    },
  ]);
  expect(await gridsOf(bytes)).toEqual([rows]);
});

test.each([false, true])(
  "blank lines part the rows within a ruled row (shaded lines: %s)",
  async (isShaded) => {
    const cells = (site: string) => [
      [site],
      ["Boiler that", "runs on oil", "in winter"],
      ["Lights and", "two pumps"],
    ];
    const sites = ["Depot", "Yard", "Store", "Office"];
    const tables = await tablesOf((pen) => {
      if (isShaded) for (let line = 0; line < 6; line++) shade(pen, 55, 224 + line * 12, 90, 12);
      write(pen, [HEADER]);
      for (const [at, site] of sites.entries())
        for (const [column, lines] of cells(site).entries())
          pen.text(lines, 56 + column * 100, 234 + at * 48);
      for (const y of [200, 220, 316, 412]) pen.rule(50, y, 350, y);
      for (const x of [50, 150, 250, 350]) pen.rule(x, 200, x, 412);
    });
    expect(tables).toEqual([[HEADER, ...sites.map((site) => cells(site).map((lines) => lines.join(" ")))]]);
  },
);

test("a heading over a group of columns does not close the gutter beneath it", async () => {
  const names = ["Site", "Day", "Night rate use", "Peak", "Low", "Mean"];
  const xs = [50, 130, 185, 280, 340, 400];
  const [table] = await gridsOf(
    await buildPdf([
      ({ text, rule }) => {
        text("Supply", 138, 200);
        text("Load", 340, 200);
        for (const [at, name] of names.entries()) text(name, at === 2 ? 158 : (xs[at] ?? 0), 216);
        for (const y of [234, 248, 262])
          for (const [at, x] of xs.entries()) text(at ? "41" : "Depot", at === 2 ? 190 : x, y);
        for (const y of [188, 222, 268]) rule(45, y, 440, y);
      },
    ]),
  );
  expect(table?.[1]).toEqual(names);
});

test("a listing with highlighted words is no table", async () => {
  const tables = await tablesOf(async (pen) => {
    const font = await pen.page.doc.embedFont(StandardFonts.Courier);
    const code = ["def total(path):", "meter = open(path)", "value = meter.read()", "return int(value)"];
    shade(pen, 50, 200, 200, 56);
    for (const top of [214, 228]) shade(pen, 50, top, 40, 14, 0.7);
    for (const top of [214, 228]) shade(pen, 90, top, 160, 14, 0.8);
    for (const [at, line] of code.entries())
      pen.page.drawText(line, { x: 56, y: HEIGHT - 210 - at * 14, size: 10, font });
  });
  expect(tables).toEqual([]);
});
