import { describe, expect, it } from "vitest";
import { chunksOfBlocks } from "../../../../tests/support/reading.js";
import { TableBody } from "../../src/tables/table-body.js";

/** Rows as `label|value`, where `*` makes a row bold and leading spaces indent it. Gives each row with a value, after its sections. */
function sectionsOf(lines, batchRows = lines.length) {
  const rows = lines.map((line) => ({ cells: [...line.replace("*", "").split("|"), "", ""].slice(0, 3) }));
  const body = new TableBody();
  for (let at = 0; at < rows.length; at += batchRows) {
    const lookOf = (row) => ({ bold: lines[at + row].startsWith("*") });
    const header = at === 0 ? [{ cells: ["Line", "Plan", "Actual"] }] : undefined;
    body.complete(
      { type: "table", header, rows: rows.slice(at, at + batchRows) },
      { isLast: at + batchRows >= rows.length, lookOf },
    );
  }
  return rows
    .filter(({ cells }) => cells[1])
    .map(({ cells, section = [] }) => [...section, cells[0].trim()].join(" > "));
}

describe("a section", () => {
  it.each([
    [
      "ends with its total",
      ["Current assets:", "Cash|1", "Total current assets|1", "Plant|2"],
      ["Current assets: > Cash", "Current assets: > Total current assets", "Plant"],
    ],
    [
      "ends with a net figure that names it",
      ["*Investing activities", "Plant|1", "Net cash used in investing activities|1", "Exchange effects|2"],
      [
        "Investing activities > Plant",
        "Investing activities > Net cash used in investing activities",
        "Exchange effects",
      ],
    ],
    [
      "goes on past a total that opens it",
      ["*Men", "Total|3", "Under 40|1", "Over 40|2"],
      ["Men > Total", "Men > Under 40", "Men > Over 40"],
    ],
    [
      "ends where its indent does",
      ["Costs", "  Rent|1", "  Fuel|2", "Profit|3"],
      ["Costs > Rent", "Costs > Fuel", "Profit"],
    ],
    [
      "ends at a row that is bold as its label is",
      ["*Bakery", "Rent|1", "*Laundry|5", "Soap|5"],
      ["Bakery > Rent", "Laundry", "Soap"],
    ],
    [
      "may be a bold row of totals above indented rows",
      ["*North|3", "  Leeds|1", "  York|2", "*South|4", "  Bath|4"],
      ["North", "North > Leeds", "North > York", "South", "South > Bath"],
    ],
    [
      "goes on past an item with no values",
      ["*Bakery", "Rent|1", "Flour", "Fuel|2"],
      ["Bakery > Rent", "Bakery > Fuel"],
    ],
    [
      "holds plain ones, where it is bold",
      ["*Europe", "Spain:", "Vigo|1", "France:", "Lyon|2", "*Asia", "Osaka|3"],
      ["Europe > Spain: > Vigo", "Europe > France: > Lyon", "Asia > Osaka"],
    ],
    [
      "holds those in small letters, where it is in capitals",
      ["*EUROPE", "*Spain", "Vigo|1", "*France", "Lyon|2", "*ASIA", "Osaka|3"],
      ["EUROPE > Spain > Vigo", "EUROPE > France > Lyon", "ASIA > Osaka"],
    ],
    [
      "holds only the label directly under it, where all look alike",
      ["*Paper", "*Pads", "A4|1", "*Pens", "Blue|2"],
      ["Paper > Pads > A4", "Pens > Blue"],
    ],
    [
      "is no parent for being an acronym",
      ["*IT", "Desks|1", "*Finance", "Fees|2"],
      ["IT > Desks", "Finance > Fees"],
    ],
  ])("%s", (_, lines, expected) => {
    expect(sectionsOf(lines)).toEqual(expected);
    expect(sectionsOf(lines, 2)).toEqual(expected);
  });

  it.each([
    ["a record whose values are missing", ["Chad|1", "Cuba", "Fiji|2", "Iran", "Mali|3"]],
    ["such a record at the top of a sorted list", ["Aruba", "Chad|1", "Cuba", "Fiji|2", "Mali|3"]],
    [
      "a balance sheet's line for commitments",
      ["Debt|1", "*Commitments and contingencies (Note 9)", "Stock|2"],
    ],
    ["a sentence", ["Rent|1", "*The rows below were not checked this year.", "Fuel|2"]],
  ])("is not %s", (_, lines) => {
    expect(sectionsOf(lines).filter((row) => row.includes(">"))).toEqual([]);
  });
});

describe("a chunk that starts inside a section", () => {
  const table = (label, value = "x") => ({
    type: "table",
    header: [{ cells: ["Item", "Note"] }],
    rows: [
      { cells: [label, ""] },
      ...Array.from({ length: 60 }, (_, at) => ({ cells: [`Row ${at}`, value], section: [label] })),
    ],
  });

  it.each([
    [{}],
    [{ maxTokens: 60 }],
    [{ chunking: { strategy: "recursive" } }],
    [{ chunking: { strategy: "fixed" } }],
  ])("repeats its label within the limit, and not in `tables`, with %j", async (options) => {
    const chunks = await chunksOfBlocks([table("Hand | tools")], { maxChars: 300, ...options });
    expect(chunks.length).toBeGreaterThan(2);
    for (const { markdown, text, warnings } of chunks) {
      expect(markdown).toMatch(/^\| Item \| Note \|\n.*\n\| Hand \\\| tools \| \|\n\| Row/);
      expect(text).toMatch(/^Item\tNote\nHand \| tools\nRow/);
      expect([markdown.length <= 300, warnings]).toEqual([true, []]);
    }
    expect(
      chunks.flatMap(({ tables }) => tables[0].rows).filter(([label]) => label.startsWith("Hand")),
    ).toHaveLength(1);
  });

  it("names it above a row that has to be split", async () => {
    const chunks = await chunksOfBlocks([table("Tools", "word ".repeat(80))], {
      maxChars: 300,
      oversize: "split",
    });
    expect(chunks.map(({ text }) => text).join("\n")).toContain("Tools\nItem: Row 59");
  });

  it("leaves out a label that would fill it", async () => {
    const chunks = await chunksOfBlocks([table("Long ".repeat(45))], { maxChars: 300 });
    expect(chunks.at(-1).text).toMatch(/^Item\tNote\nRow/);
  });
});
