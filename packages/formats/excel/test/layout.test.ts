import type { CellValue } from "exceljs";
import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, tablesOf, written } from "./workbooks.js";

const STOCK = [
  ["Part", "Count"],
  ["Bolt", 4],
  ["Nut", 9],
];
const COSTS = [
  ["Site", "Cost"],
  ["Depot", 120],
  ["Yard", 80],
];

const shapes = async (bytes: Uint8Array, options = {}) =>
  (await tablesOf(bytes, options)).map(({ columns, rows }) => [columns.join(), rows.length]);
const beside = (left: CellValue[][], right: CellValue[][], at = 3) =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, row) => [
    ...Array.from({ length: at }, (_, column) => left[row]?.[column] ?? null),
    ...(right[row] ?? []),
  ]);
const orders = (count: number): CellValue[][] =>
  Array.from({ length: count }, (_, at) => [`Order ${at}`, `Site ${at % 7}`, at * 3]);

describe("headers and titles", () => {
  it("makes a title the heading of every chunk of its table", async () => {
    const chunks = await chunksOf(
      await written([["Open orders"], ["in units"], [], ["Order", "Site", "Units"], ...orders(300)]),
    );
    expect(chunks.length).toBeGreaterThan(3);
    for (const { location, tables } of chunks) {
      expect(location.headingPath).toEqual(["Data", "Open orders"]);
      expect(tables?.[0]).toMatchObject({
        title: "Open orders",
        columns: ["Order", "Site", "Units"],
        totalRowCount: 300,
      });
    }
    expect(chunks[0]?.markdown).toContain("in units");
  });

  it("finds the header under export details, with or without a blank row", async () => {
    const details = [
      ["Exported:", "Monday"],
      ["Filter:", "Open"],
    ];
    for (const gap of [[], [[]]]) {
      const bytes = await written([...details, ...gap, ["Order", "Site", "Units"], ...orders(3)]);
      expect((await shapes(bytes)).at(-1)).toEqual(["Order,Site,Units", 3]);
    }
  });

  it("takes years over amounts as a header, and a first row of data as data", async () => {
    expect(
      await shapes(
        await written([
          ["Line", 2023, 2024],
          ["Rent", 5, 6],
          ["Fuel", 7, 8],
        ]),
      ),
    ).toEqual([["Line,2023,2024", 2]]);
    expect(await shapes(await written(STOCK.slice(1)))).toEqual([["Column 1,Column 2", 2]]);
  });

  it("reads a sheet of one column as a table", async () => {
    expect(await shapes(await written([["City"], ["Oslo"], ["Lima"]]))).toEqual([["City", 2]]);
  });

  it("gives a bold title to a table with no header, and takes no header from a form's boxes", async () => {
    const rows = [
      ["Order no.:", "Sheet no.:", "Issue"],
      [71, 12, "A"],
      [],
      ["Ratings"],
      ...orders(6).map((row) => [1.5, ...row]),
    ];
    const bytes = await written(rows, (sheet) => {
      sheet.getRow(4).font = { bold: true };
    });
    expect((await tablesOf(bytes)).map(({ title, rows }) => [title, rows.length])).toEqual([
      [null, 2],
      ["Ratings", 6],
    ]);
  });

  it("reads a header that has no rows", async () => {
    expect(await shapes(await written([["Order", "Site", "Units"]]))).toEqual([["Order,Site,Units", 0]]);
  });

  it("takes no footnote for a title", async () => {
    const [table] = await tablesOf(await written([["* Counted in May"], [], ...STOCK]));
    expect(table).toMatchObject({ title: null, columns: STOCK[0] });
  });

  it("joins spaced group labels to the header under them", async () => {
    const rows = [
      ["Item", null, "Money"],
      ["Part", "Site", "Cost", "Price"],
      ["Bolt", "Yard", 1, 2],
    ];
    expect(await shapes(await written(rows))).toEqual([
      ["Item / Part,Item / Site,Money / Cost,Money / Price", 1],
    ]);
  });

  it("obeys excelHeadersInFirstRow", async () => {
    expect(await shapes(await written(STOCK), { excelHeadersInFirstRow: false })).toEqual([
      ["Column 1,Column 2", 3],
    ]);
    expect(await shapes(await written(STOCK.slice(1)), { excelHeadersInFirstRow: true })).toEqual([
      ["Bolt,4", 1],
    ]);
  });

  it("carries merged labels to the columns and rows that they cover", async () => {
    const bytes = await written(
      [
        ["Region", "Site", "Sales"],
        [null, null, "Q1", "Q2"],
        ["North", "Depot", 1, 2],
        [null, "Yard", 3, 4],
      ],
      (sheet) => {
        for (const range of ["A1:A2", "B1:B2", "C1:D1", "A3:A4"]) sheet.mergeCells(range);
      },
    );
    expect(await tablesOf(bytes)).toMatchObject([
      {
        columns: ["Region", "Site", "Sales / Q1", "Sales / Q2"],
        rows: [
          ["North", "Depot", "1", "2"],
          ["North", "Yard", "3", "4"],
        ],
      },
    ]);
  });
});

it("takes a frozen row of numbers as the header", async () => {
  const rows = [
    ["Size", 8, 3, 12],
    ["Tan", 4, 0, 2],
    ["Grey", 9, 5, 1],
  ];
  const frozen = await written(rows, (sheet) => {
    sheet.views = [{ state: "frozen", ySplit: 1 }];
  });
  expect(await shapes(frozen)).toEqual([["Size,8,3,12", 2]]);
  expect(await shapes(await written(rows))).toEqual([["Column 1,Column 2,Column 3,Column 4", 3]]);
});

it("ends a section where its rows' indent does", async () => {
  const bytes = await written(
    [["Line", "Plan"], ["Sales", 9], ["Costs"], ["Rent", 1], ["Fuel", 2], ["Profit", 6]],
    (sheet) => {
      for (const address of ["A4", "A5"]) sheet.getCell(address).alignment = { indent: 1 };
    },
  );
  const { rows } = (await documentOf(bytes)).blocks.at(-1);
  expect(rows.map((row) => row.section?.join() ?? "")).toEqual(["", "", "Costs", "Costs", ""]);
});

describe("separate tables", () => {
  it.each([
    ["stacked", [...STOCK, [], ...COSTS], ["A1:B3", "A5:B7"]],
    ["side by side", beside(STOCK, COSTS), ["A1:B3", "D1:E3"]],
  ])("gives tables that are %s a chunk each", async (_, rows, ranges) => {
    const chunks = await chunksOf(await written(rows));
    expect(chunks.map((chunk) => chunk.location.a1Range)).toEqual(ranges);
    expect(chunks.map((chunk) => chunk.tables?.[0]?.columns)).toEqual([STOCK[0], COSTS[0]]);
  });

  it("keeps each title with its own table", async () => {
    const titles = async (rows: CellValue[][]) =>
      (await chunksOf(await written(rows))).map((chunk) => chunk.location.headingPath?.at(-1));
    expect(await titles(beside([["Stock"], [], ...STOCK], [["Costs"], [], ...COSTS]))).toEqual([
      "Stock",
      "Costs",
    ]);
    expect(await titles([["Stock"], ...STOCK, [], ...COSTS])).toEqual(["Stock", "Data"]);
  });

  it("starts a table at a bold header with no blank row above it", async () => {
    const bytes = await written([...STOCK, ...COSTS], (sheet) => {
      sheet.getRow(4).font = { bold: true };
    });
    expect(await shapes(bytes)).toEqual([
      ["Part,Count", 2],
      ["Site,Cost", 2],
    ]);
  });

  it("parts defined tables that touch, whatever they hold", async () => {
    const bytes = await written([], (sheet) => {
      const columns = (...names: string[]) => names.map((name) => ({ name }));
      sheet.addTable({ name: "One", ref: "A1", columns: columns("1", "2"), rows: [["a", "b"]] });
      sheet.addTable({ name: "Two", ref: "C1", columns: columns("From", "To"), rows: [["c", "d"]] });
      sheet.addTable({ name: "Three", ref: "A3", columns: columns("Up", "Down"), rows: [["e", "f"]] });
    });
    expect(await shapes(bytes)).toEqual([
      ["1,2", 1],
      ["Up,Down", 1],
      ["From,To", 1],
    ]);
  });

  it("keeps one table across blank rows, section labels and spacer columns", async () => {
    const rows = [
      ["Line", null, "Plan", "Actual"],
      [],
      ["Rent", null, 1, 2],
      ["Fuel", null, 3, 4],
      [],
      ["Staff"],
      ["Wages", null, 5, 6],
      [],
      ["Total", null, 9, 12],
    ];
    expect(await shapes(await written(rows))).toEqual([["Line,Plan,Actual", 5]]);
    const words = [
      ["Name", "Role"],
      ["Desk", "Sales"],
      [],
      ["Dock", "Goods"],
      ["Lab", "Tests"],
      ["Gate", "Guard"],
    ];
    expect(await shapes(await written(words))).toEqual([["Name,Role", 4]]);
  });

  it("keeps a gappy form in one chunk", async () => {
    const rows = Array.from({ length: 15 }, (_, at) => [
      [`Field ${at}:`, at % 2 ? at : "yes"],
      [],
      [null, null, "Tick one"],
      [],
    ]).flat();
    expect(await chunksOf(await written(rows))).toHaveLength(1);
  });
});

describe("long sheets", () => {
  const HEADER = ["Order", "Site", "Units"];

  it("keeps the header, the merged labels and every row, across blank rows", async () => {
    const rows = orders(19_000).flatMap((row, at) => (at % 1000 === 999 ? [row, []] : [row]));
    const bytes = await written([HEADER, ...rows], (sheet) => sheet.mergeCells("B2:B19019"));
    const tables = await tablesOf(bytes);
    expect(new Set(tables.map((table) => table.columns.join()))).toEqual(new Set([HEADER.join()]));
    expect(tables.flatMap((table) => table.rows)).toEqual(
      orders(19_000).map(([order, , units]) => [order, "Site 0", String(units)]),
    );
  });

  it("changes only a few chunks when a row is inserted", async () => {
    const rows = orders(19_000);
    const hashes = async (body: CellValue[][]) =>
      (await chunksOf(await written([HEADER, ...body]))).map((chunk) => chunk.chunkHash);
    const before = new Set(await hashes(rows));
    const added = (await hashes(rows.toSpliced(40, 0, ["Extra", "Site 1", 5]))).filter(
      (hash) => !before.has(hash),
    );
    expect(added.length).toBeGreaterThan(0);
    expect(added.length).toBeLessThanOrEqual(3);
  });

  it("keeps long tables side by side apart, and finds a table after them", async () => {
    const rows = [...beside([HEADER, ...orders(12_000)], [HEADER, ...orders(11_000)], 4), [], ...COSTS];
    const counts: Record<string, number> = {};
    for (const { columns, rows: body } of await tablesOf(await written(rows))) {
      counts[columns.join()] = (counts[columns.join()] ?? 0) + body.length;
    }
    expect(counts).toEqual({ "Order,Site,Units": 23_000, "Site,Cost": 2 });
  });

  it("keeps every row of a wide, sparse table", async () => {
    const bytes = await written([], (sheet) => {
      for (let at = 1; at <= 800; at++) {
        sheet.getCell(at, 1).value = at;
        sheet.getCell(at, at + 1).value = 1;
      }
    });
    const tables = await tablesOf(bytes, { maxChars: 100_000 });
    expect(tables.flatMap((table) => table.rows)).toHaveLength(800);
    expect(tables[0]?.totalRowCount).toBe(800);
  });

  it("keeps a value in a column that first appears far down", async () => {
    const { markdown } = await documentOf(
      await written([HEADER, ...orders(18_000), ["Last", "Site 1", 1, "late"]]),
    );
    expect(markdown).toContain("| Last | Site 1 | 1 | late |");
  });

  it("holds no more rows in a chunk than excelChunkRows", async () => {
    const tables = await tablesOf(await written([HEADER, ...orders(30)]), { excelChunkRows: 5 });
    expect(Math.max(...tables.map((table) => table.rows.length))).toBeLessThanOrEqual(5);
    expect(tables.flatMap((table) => table.rows)).toHaveLength(30);
  });
});
