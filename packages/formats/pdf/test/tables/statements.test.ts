import { expect, test } from "vitest";
import { isFormula } from "../../src/tables/soundness.js";
import { buildPdf, chunksOf, outlineOf } from "../fixtures/build-pdf.js";
import { tablesOf } from "./drawing.js";
import { ledgerPen } from "./ledger.js";

const YEARS = ["(in thousands)", "2031", "2030", "2029"];
const ROWS = [
  ["Seed sales", "81,270", "80,468", "18,507"],
  ["Services", "9,422", "3,991", "(6,380)"],
  ["Storm repairs", "(270)", "—", "53"],
];
const BOLD = { bold: true };
const section = (label) => [label, "", "", ""];

/** Rows 14 points apart. An empty one leaves a gap. */
const statement = (rows) => (pen) => {
  for (const [at, row] of rows.entries()) ledgerPen(pen).row(row, 100 + at * 14, row === YEARS ? BOLD : {});
};

test.each([
  ["a gap", [YEARS, [], [], ...ROWS]],
  ["lone labels", [YEARS, section("Assets"), section("Current assets"), ...ROWS]],
  [
    "blank rows between sections",
    [YEARS, section("Operating"), ...ROWS, [], [], section("Investing"), ...ROWS, [], ROWS[0]],
  ],
])("figures stay under their years past %s", async (_, rows) => {
  expect(await tablesOf(statement(rows))).toEqual([rows.filter((row) => row.length > 0)]);
});

test("a second header starts a second table, and a sentence ends one", async () => {
  const later = ["Region", "2028", "2027", "2026"];
  const sentence =
    "The figures for the regions are shown below, and they add up to the totals in the table above this one.";
  const tables = await tablesOf(statement([YEARS, ...ROWS, [], later, ...ROWS, [], [sentence], [], ...ROWS]));
  expect(tables).toEqual([
    [YEARS, ...ROWS],
    [later, ...ROWS],
    [["Column 1", "Column 2", "Column 3", "Column 4"], ...ROWS],
  ]);
});

test("one row under its years is a table", async () => {
  expect(await tablesOf(statement([YEARS, ROWS[0]]))).toEqual([[YEARS, ROWS[0]]]);
});

test("one row under headings in words is a table", async () => {
  const rows = [
    ["Loan", "Fair value", "Book value"],
    ["Long-term debt", "1,019", "1,143"],
  ];
  expect(await tablesOf(statement(rows))).toEqual([rows]);
});

test("columns that share no row stay apart", async () => {
  const rows = [
    ["Account", "Debit", "Credit"],
    ["Bank", "12,400.10", ""],
    ["Creditors", "", "4,115.75"],
    ["Sales", "", "51,900.00"],
    ["Purchases", "35,405.65", ""],
  ];
  expect(await tablesOf(statement(rows))).toEqual([rows]);
});

test("a currency sign goes with the figure after it, though it is nearer the one before", async () => {
  const [table] = await tablesOf((pen) => {
    const { row, right, text } = ledgerPen(pen);
    row(YEARS, 100, BOLD);
    text(ROWS[0][0], 50, 114);
    for (const [at, figure] of ROWS[0].slice(1).entries())
      [text("$", 334 + at * 70, 114), right(figure, 400 + at * 70, 114)];
    for (const at of [1, 2]) row(ROWS[at], 114 + at * 14);
  });
  expect(table).toEqual([YEARS, ["Seed sales", "$ 81,270", "$ 80,468", "$ 18,507"], ...ROWS.slice(1)]);
});

test("a currency sign that is written after its figure stays there", async () => {
  const rows = [
    YEARS,
    ["Miete", "1.200,00 €", "1.150,00 €", "990,00 €"],
    ["Strom", "310,50 €", "280,00 €", "275,10 €"],
  ];
  expect(await tablesOf(statement(rows))).toEqual([rows]);
});

test("cells that are shaded one by one are no chart, and their stripes are no tables", async () => {
  const rows = [YEARS, section("Revenues:"), ...ROWS, section("Costs:"), ...ROWS];
  const tables = await tablesOf((pen) => {
    for (let at = 1; at < rows.length; at += 2) {
      const edges = [48, 200 + at * 12, 335, 345, 405, 415, 475, 485, 545];
      for (const [cell, right] of edges.slice(1).entries())
        ledgerPen(pen).shade(edges[cell], 89 + at * 14, right - edges[cell], 14);
    }
    statement(rows)(pen);
  });
  expect(tables).toEqual([rows]);
});

test("a heading over all the years names each of their columns, and a title does not", async () => {
  const bytes = await buildPdf([
    (pen) => {
      const { centre } = ledgerPen(pen);
      centre("Statements of Earnings", 300, 66, BOLD);
      centre("Year ended 31 March", 457, 86, BOLD);
      statement([YEARS, ...ROWS])(pen);
    },
  ]);
  const [{ columns }] = (await chunksOf(bytes)).flatMap((chunk) => chunk.tables);
  expect(columns).toEqual([YEARS[0], ...YEARS.slice(1).map((year) => `Year ended 31 March / ${year}`)]);
});

test("a title that is centred close over a header stays out of it", async () => {
  const tables = await tablesOf((pen) => {
    ledgerPen(pen).centre("Condensed Statements of Earnings (Unaudited)", 350, 87, BOLD);
    for (const [at, [label, ...figures]] of [YEARS, ...ROWS].entries()) {
      pen.text(label, 160, 100 + at * 14, { bold: at === 0 });
      ledgerPen(pen).row(["", ...figures], 100 + at * 14, { bold: at === 0 });
    }
  });
  expect(tables).toEqual([[YEARS, ...ROWS]]);
});

test("ranges in bold name columns, and amounts in bold do not", async () => {
  const under = (top) => tablesOf((pen) => [ledgerPen(pen).row(top, 86, BOLD), statement(ROWS)(pen)]);
  expect(await under(["Product", "1-9", "10-49", "50+"])).toEqual([
    [["Product", "1-9", "10-49", "50+"], ...ROWS],
  ]);
  expect((await under(["Total", "1,900", "4,900", "5,000"]))[0][0][1]).toBe("Column 2");
});

test("a closing bracket in a cell of its own closes its figure", async () => {
  const [table] = await tablesOf((pen) => {
    statement([YEARS, ROWS[0], ["Fees", "(12", "45", "(3"]])(pen);
    for (const x of [403, 543]) pen.text(")", x, 128);
  });
  expect(table.at(-1)).toEqual(["Fees", "(12)", "45", "(3)"]);
});

test("a label that wraps is one cell, and the label of a section is a row", async () => {
  const [table] = await tablesOf(
    statement([
      YEARS,
      ["Loans to members, net of the allowance for"],
      ["doubtful debts", "10", "11", "12"],
      ["Deposits"],
      ...ROWS,
    ]),
  );
  const label = "Loans to members, net of the allowance for doubtful debts";
  expect(table).toEqual([YEARS, [label, "10", "11", "12"], section("Deposits"), ...ROWS]);
});

test("years may be the labels, and the first of them is no header", async () => {
  const rows = [
    ["2032", "$1,985"],
    ["2033", "5,775"],
    ["2034", "10,427"],
  ];
  expect(await tablesOf(statement(rows))).toEqual([[["Column 1", "Column 2"], ...rows]]);
});

test("a last row with words for its values stays in the table", async () => {
  const rows = [YEARS, ...ROWS, ["Audited", "Yes", "Yes", "No"]];
  expect(await tablesOf(statement(rows))).toEqual([rows]);
});

test("a letterhead over the last column and a page number under it stay out", async () => {
  const outline = await outlineOf((pen) => {
    ledgerPen(pen).right("Larkfield Seeds", 540, 60);
    statement(ROWS)(pen);
    ledgerPen(pen).right("7", 540, 170);
  });
  expect(outline.map((block) => block.replace(/^\w+: /, ""))).toEqual(["Larkfield Seeds", "table", "7"]);
});

test("rules that are typed as hyphens part no table", async () => {
  const dashes = ["", "--------", "--------", "--------"];
  expect(await tablesOf(statement([YEARS, dashes, ...ROWS, dashes, ROWS[0]]))).toEqual([
    [YEARS, ...ROWS, ROWS[0]],
  ]);
});

test("a page of scattered numbers is no table", async () => {
  const tables = await tablesOf(({ text }) => {
    for (let at = 0; at < 1500; at++)
      text(`${(at * 37) % 997}`, 30 + ((at * 131) % 540), 30 + ((at * 89) % 740), { size: 5 });
  });
  expect(tables).toEqual([]);
});

const blanks = (count) => Array.from({ length: count }, () => []);

test.each([
  ["many blank rows", blanks(5)],
  ["many labels", ["Cash", "Increase", "Operating", "Continuing", "Income", "Sales"].map(section)],
  ["a unit and a gap", [["", "", "(audited)", ""], ...blanks(2)]],
])("a year over each column heads it past %s", async (_, between) => {
  const tables = await tablesOf(statement([YEARS, ...between, ...ROWS]));
  expect(tables).toEqual([[YEARS, ...between.filter((row) => row.length > 0), ...ROWS]]);
});

test("a remark of two lines under some of the years leaves them in the header", async () => {
  const years = ["", "2031", "2030", "2029"];
  const [table] = await tablesOf((pen) => {
    statement([[], ["", "", "As adjusted", "As adjusted"], ["", "", "(Note 2)", "(Note 2)"], ...ROWS])(pen);
    for (const at of [1, 2, 3]) ledgerPen(pen).centre(years[at], 312 + at * 70, 100, BOLD);
  });
  expect(table[0].slice(1)).toEqual(["2031", "2030 As adjusted (Note 2)", "2029 As adjusted (Note 2)"]);
});

test("the levels of a header may be as far apart as the rows are", async () => {
  const [table] = await tablesOf((pen) => {
    const rows = [["", "52 weeks", "53 weeks", "52 weeks"], ["", "2031", "2030", "2029"], ...ROWS];
    for (const [at, row] of rows.entries()) ledgerPen(pen).row(row, 100 + at * 28);
  });
  expect(table[0].slice(1)).toEqual(["52 weeks 2031", "53 weeks 2030", "52 weeks 2029"]);
});

test("a lone whole number after a gap is no page number when figures follow", async () => {
  const rows = [YEARS, ...ROWS, [], ["Grants", "", "", "6"], ...ROWS];
  expect(await tablesOf(statement(rows))).toEqual([rows.filter((row) => row.length > 0)]);
});

test("a section's label that runs across the columns is a row of its own", async () => {
  const label = [
    "Adjustments to reconcile the net earnings of the group with the net cash that is provided by or used in the",
    "operating activities:",
  ];
  const tables = await tablesOf((pen) => {
    statement([YEARS, ...ROWS, [], [], ...ROWS])(pen);
    pen.text(label, 56, 157);
  });
  expect(tables.map((table) => table.map(([first]) => first))).toEqual([
    [YEARS, ...ROWS, [label.join(" ")], ...ROWS].map(([first]) => first),
  ]);
});

test("amounts that look like years start no second table", async () => {
  const rows = [YEARS, ...ROWS, ["Stores", "1948", "1926", "2004"], ...ROWS];
  expect(await tablesOf(statement(rows))).toEqual([rows]);
});

test("a line in the middle of the page is no heading of the columns under it", async () => {
  const rows = [["Site", "Gas", "Power", "Water"], ...ROWS];
  const sheet = (own) => (pen) => {
    const { centre, right, text } = ledgerPen(pen);
    centre("Budget", pen.page.getWidth() / 2, 86);
    for (const [at, [label, ...figures]] of own.entries()) {
      text(label, 50, 100 + at * 14);
      for (const [column, figure] of figures.entries()) right(figure, 220 + column * 100, 100 + at * 14);
    }
  };
  expect(await tablesOf(sheet(rows))).toEqual([rows]);
  expect((await tablesOf(sheet(ROWS)))[0][0]).toEqual(["Column 1", "Column 2", "Column 3", "Column 4"]);
});

test("leader dots that touch a figure are parted from it", async () => {
  const tables = await tablesOf((pen) => {
    const { row, right } = ledgerPen(pen);
    row(YEARS, 100, BOLD);
    for (const [at, [label, first, ...others]] of ROWS.entries()) {
      right(`${label}${".".repeat(90)}${first}`, 400, 114 + at * 14);
      row(["", "", ...others], 114 + at * 14);
    }
  });
  expect(tables.map((table) => table.slice(1))).toEqual([ROWS]);
});

test("figures between rules keep the header that stands over their labels", async () => {
  const [table] = await tablesOf((pen) => {
    for (const y of [86, 105, 240]) pen.rule(5, y, 545, y);
    pen.text("Age", 8, 100);
    pen.text("Aim", 50, 100);
    pen.text("12+", 8, 142);
    statement([[], [], ["", "Spring", "Summer", "Autumn"], ...ROWS, ...ROWS])(pen);
  });
  expect(table[0].slice(0, 2)).toEqual(["Age", "Aim"]);
});

test("terms that end in their operators are a formula", () => {
  const cellsOf = (texts) => texts.map((text) => ({ lines: [{ text }] }));
  expect(isFormula(cellsOf(["(n + 1)3 −", "(n + 1) −", "n(n + 1) =", "1", "3", "3", "2", "6"]))).toBe(true);
  expect(isFormula(cellsOf(["Rating", "BBB +", "A −", "1", "3", "3", "2", "6"]))).toBe(false);
});
