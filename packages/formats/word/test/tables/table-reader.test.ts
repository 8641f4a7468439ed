import { describe, expect, it } from "vitest";
import { chunks, lines, read } from "../docx.js";
import { bold, cell, heading, p, pWith, REPEATS, r, row, style, table, tag, val } from "../markup.js";

const wide = (span: number, text: string) => cell(val("gridSpan", span), text);
const grid = (...widths: number[]) =>
  tag("w:tblGrid", ...widths.map((width) => `<w:gridCol w:w="${width}"/>`));
const centred = (text: string) => pWith(val("jc", "center"), text);
const top = (text: string) => cell(val("vMerge", "restart"), text);
const BELOW = cell("<w:vMerge/>", p());

async function data(...content: string[]) {
  return (await chunks(table(...content)))[0]?.tables[0];
}

describe("a table's header", () => {
  it.each([
    ["a row marked to repeat", [row(REPEATS, "1", "2"), row("3", "4")], "H 1|2 / 3|4"],
    [
      "only the first row when all are marked",
      [row(REPEATS, "a", "b"), row(REPEATS, "c", "d")],
      "H a|b / c|d",
    ],
    [
      "a bold first row",
      [row(bold("Term"), bold("Meaning")), row("Fee", "Price")],
      "H Term|Meaning / Fee|Price",
    ],
    [
      "a centred first row",
      [row(centred("Term"), centred("Meaning")), row("Fee", "Price")],
      "H Term|Meaning / Fee|Price",
    ],
    ["labels above figures", [row("Item", "2025"), row("Rent", "1,200")], "H Item|2025 / Rent|1,200"],
    ["not a row of figures", [row("Rent", "1,200"), row("Power", "300")], "Rent|1,200 / Power|300"],
    [
      "not the first of some names and values",
      [row(bold("Owner"), "Sales"), row(bold("Due"), "May")],
      "Owner|Sales / Due|May",
    ],
    ["not a lone row", [row(bold("a"), bold("b"))], "a|b"],
  ])("is %s", async (_, rows, expected) => {
    expect(await lines(table(...rows))).toEqual([expected]);
  });

  it("is the row that the table's style sets apart, where that is switched on", async () => {
    const styles = style("G", "Grid", '<w:tblStylePr w:type="firstRow"/>', "table");
    const look = (bits: string) =>
      table(tag("w:tblPr", val("tblStyle", "G"), val("tblLook", bits)), row("a", "b"), row("c", "d"));
    expect(await lines(look("04A0") + p("and") + look("0480"), { styles })).toEqual([
      "H a|b / c|d",
      "and",
      "a|b / c|d",
    ]);
  });

  it("takes in the labels under a merged one", async () => {
    const found = await data(
      row(top("Region"), wide(2, "Sales")),
      row(BELOW, "Q1", "Q2"),
      row("North", "1", "2"),
    );
    expect(found?.rows).toEqual([["North", "1", "2"]]);
    expect(found?.columns[2]).toMatch(/Sales.*Q2/);
  });

  it("lies under a title row", async () => {
    const body = table(row(wide(2, "Costs")), row("Item", "Sum"), row("Rent", "12"));
    expect(await lines(body)).toEqual(["Costs", "H Item|Sum / Rent|12"]);
  });
});

describe("a table's shape", () => {
  it("lets a merged cell reach the rows and columns that it covers", async () => {
    const found = await data(
      row(REPEATS, "A", "B", "C"),
      row(top("North"), "1", "2"),
      row(BELOW, wide(2, "None")),
    );
    expect(found?.rows).toEqual([
      ["North", "1", "2"],
      ["North", "None", "None"],
    ]);
  });

  it("does not repeat text whose span only serves an uneven grid", async () => {
    const rows = [row(wide(2, "a"), "b", wide(2, "c")), row("d", wide(3, "e"), "f")];
    expect((await data(grid(2000, 40, 2000, 30, 2000), ...rows))?.rows.at(-1)).toEqual(["d", "e", "f"]);
    const form = await data(
      row(wide(2, "Name:"), "Date:"),
      row("Town:", wide(2, "Code:")),
      row("a:", "b:", "c:"),
    );
    expect(form?.rows.flat().filter(Boolean)).toEqual(["Name:", "Date:", "Town:", "Code:", "a:", "b:", "c:"]);
  });

  it("keeps cells in their columns after skipped ones, and drops empty rows and columns", async () => {
    const late = row(tag("w:trPr", val("gridBefore", 2)), "3");
    expect(await lines(table(row("1", "", "2"), row("", "", ""), late))).toEqual(["1|2 / |3"]);
  });

  it("gives a nested table's rows as lines of its cell", async () => {
    const inner = table(row("a", "b"), row("c", "d"));
    expect(await lines(table(row(REPEATS, "X", "Y"), row("x", inner)))).toEqual(["H X|Y / x|a; b\nc; d"]);
  });

  it("sets figures that were typed a line each beside their labels", async () => {
    const labels = cell("", p(), "Income", "Tax", "Net");
    const figures = cell("", "€", p("100", r("<w:br/>"), "20"), "80");
    expect(await lines(table(row(REPEATS, "", "2025"), row(labels, figures)))).toEqual([
      "H |2025 / |€ / Income|100 / Tax|20 / Net|80",
    ]);
  });

  it("keeps neighbouring tables apart", async () => {
    expect(await lines(table(row("1", "2")) + table(row("3", "4", "5")))).toEqual(["1|2", "3|4|5"]);
  });

  it("carries the header and a merged cell through a table that is read in batches", async () => {
    const rows = Array.from({ length: 2500 }, (_, index) => row(index ? BELOW : top("All"), String(index)));
    const tables = (await chunks(table(row(REPEATS, "Group", "No"), ...rows))).flatMap(
      (chunk) => chunk.tables,
    );
    expect(tables.flatMap((each) => each.rows)).toEqual(rows.map((_, index) => ["All", String(index)]));
    expect(new Set(tables.map((each) => each.columns.join()))).toEqual(new Set(["Group,No"]));
  });
});

describe("a layout table", () => {
  it("of one cell becomes its blocks", async () => {
    expect(await lines(table(row(cell("", heading(1, "Note"), "Text"))))).toEqual(["# Note", "Text"]);
  });

  it("that holds whole sections becomes its blocks, with the tables inside it intact", async () => {
    const section = cell("", heading(1, "News"), "Words. ".repeat(40), table(row("1", "2")));
    const { blocks } = await read(table(row("Menu", section), row("Left", "Right")));
    expect(blocks.map((block) => block.type).join(" ")).toBe(
      "paragraph heading paragraph table paragraph paragraph",
    );
  });
});
