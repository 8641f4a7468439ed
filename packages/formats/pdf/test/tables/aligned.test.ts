import { expect, test } from "vitest";
import { buildPdf } from "../fixtures/build-pdf.js";
import { gridsOf, tablesOf, write } from "./drawing.js";

test("the order of drawing keeps wrapped cells in their row", async () => {
  const rows = [
    [["Site"], ["Heating"], ["Owner"]],
    [["North", "Depot"], ["Gas", "Boiler"], ["Estates"]],
    [["Yard"], ["None"], ["Fleet"]],
    [["Head", "Office"], ["Heat", "Pump"], ["Finance"]],
  ];
  const tables = await tablesOf(({ text }) => {
    let y = 200;
    for (const row of rows) {
      for (const [column, lines] of row.entries()) text(lines, 50 + column * 100, y);
      y += 12 * (row[0]?.length ?? 1);
    }
  });
  expect(tables).toEqual([rows.map((row) => row.map((lines) => lines.join(" ")))]);
});

test("terms with wrapped descriptions are a table without any rules", async () => {
  const description = [
    "Read by the site team on the first working",
    "day of each month and sent to the office",
  ];
  const terms = ["Gas", "Power", "Water", "Diesel", "Steam"];
  const tables = await tablesOf(({ text }) => {
    for (const [at, term] of terms.entries())
      [text(term, 50, 200 + at * 26), text(description, 150, 200 + at * 26)];
  });
  expect(tables).toEqual([[["Column 1", "Column 2"], ...terms.map((term) => [term, description.join(" ")])]]);
});

test("cells that are centred in rows of different heights keep to their rows", async () => {
  const long = ["The power that a site draws at one moment,", "which changes through the day"];
  const tables = await tablesOf(({ text }) => {
    text("Term", 50, 200, { bold: true });
    text("Meaning", 200, 200, { bold: true });
    text("Load", 50, 226);
    text(long, 200, 220);
    text(["Base", "load"], 50, 252);
    text("The least power drawn", 200, 258);
  });
  expect(tables).toEqual([
    [
      ["Term", "Meaning"],
      ["Load", long.join(" ")],
      ["Base load", "The least power drawn"],
    ],
  ]);
});

test("items with hanging labels between a page's header and footer rules are not a table", async () => {
  const tables = await tablesOf((pen) => {
    write(
      pen,
      ["Name", "Address", "Agent", "Offences", "Signature"].map((item, at) => [`A${at + 1}.`, item]),
    );
    for (const y of [190, 320]) pen.rule(50, y, 550, y);
  });
  expect(tables).toEqual([]);
});

test("a heading spans the columns over its short rule, and a label the rows between its rules", async () => {
  const bytes = await buildPdf([
    (pen) => {
      write(pen, [
        ["", "", "Use"],
        ["Region", "Site", "Gas", "Power"],
        ["North", "Depot", "410", "1,220"],
        ["", "Yard", "95", "860"],
        ["South", "Store", "230", "540"],
      ]);
      pen.rule(250, 220, 400, 220);
      for (const y of [200, 240, 280, 300]) pen.rule(50, y, 400, y);
    },
  ]);
  expect(await gridsOf(bytes)).toEqual([
    [
      ["", "", "Use [2x1]", ""],
      ["Region", "Site", "Gas", "Power"],
      ["North [1x2]", "Depot", "410", "1,220"],
      ["", "Yard", "95", "860"],
      ["South", "Store", "230", "540"],
    ],
  ]);
});

test("right-aligned figures are parted from the text that they run into", async () => {
  const rows = [
    ["A1", "8", "Depot"],
    ["A2", "12", "Yard"],
    ["A3", "140", "Workshop"],
    ["A4", "9", "Store"],
    ["A5", "75", "Office"],
  ];
  const tables = await tablesOf(({ text }) => {
    for (const [at, [key = "", figure = "", site = ""]] of rows.entries()) {
      text(key, 50, 200 + at * 14);
      text(figure, 150 - figure.length * 5.56, 200 + at * 14);
      text(site, 153, 200 + at * 14);
    }
  });
  expect(tables.map((table) => table.slice(-4))).toEqual([rows.slice(1)]);
});
