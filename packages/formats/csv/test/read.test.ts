import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";
import { reader, readTable } from "./reading.js";

const chunksOf = (text) => collect(reader.read(Buffer.from(text), { name: "a.csv" }));
const numbered = (count) => Array.from({ length: count }, (_, at) => `${at},"item\n${at}"`);

describe("a CSV file", () => {
  it("keeps values as typed", async () => {
    expect((await readTable("a;b;c;d\n007;1,5;1e3;TRUE\n")).rows).toEqual([["007", "1,5", "1e3", "TRUE"]]);
  });

  it("names repeated and missing columns, and drops the one that a final delimiter leaves", async () => {
    expect((await chunksOf("n,,n,\n1,2,3,\n"))[0].tables[0].columns).toEqual(["n", "Column 2", "n (2)"]);
    expect((await chunksOf("1,2\n3,4\n"))[0].tables[0].columns).toEqual(["Column 1", "Column 2"]);
  });

  it("keeps every value of ragged rows, and warns of those wider than the header", async () => {
    expect(await readTable("a,b\n1,2\n3\n4,5,6\n7,8\n")).toMatchObject({
      rows: [["1", "2"], ["3"], ["4", "5", "6"], ["7", "8"]],
      warnings: [{ code: "damaged_part", message: expect.stringContaining("line 4") }],
    });
  });

  it("joins group labels to the names below them", async () => {
    const [chunk] = await chunksOf(",Plan,,Actual,\nsite,Q1,Q2,Q1,Q2\nLeeds,1,2,3,4\nYork,5,6,7,8\n");
    expect(chunk.tables[0].columns).toEqual(["site", "Plan / Q1", "Plan / Q2", "Actual / Q1", "Actual / Q2"]);
  });

  it("loses a Markdown fence around it", async () => {
    expect(await readTable("```csv\na,b\n1,2\n```\n")).toMatchObject({
      above: [],
      header: ["a", "b"],
      lines: [[3, 3]],
    });
  });

  it("keeps a comment among the rows in one cell", async () => {
    expect((await readTable("a,b\n1,2\n# x, y, z\n3,4\n")).rows[1]).toEqual(["# x, y, z"]);
  });

  it("gives its title to every chunk", async () => {
    const chunks = await chunksOf(["Stock", "id,item", ...numbered(1500)].join("\n"));
    expect(chunks.at(-1)).toMatchObject({
      location: { headingPath: ["Stock"], endLine: 3002 },
      tables: [{ title: "Stock", totalRowCount: 1500 }],
    });
  });

  it("streams a long table with exact lines and no total", async () => {
    const text = ["id,item", ...numbered(9000)].join("\n");
    expect((await readTable(text)).lines).toEqual(numbered(9000).map((_, at) => [2 * at + 2, 2 * at + 3]));
    expect(new Set((await chunksOf(text)).map((chunk) => chunk.tables[0].totalRowCount))).toEqual(
      new Set([null]),
    );
  });

  it.each(["x,y", "1,a;b;c;d", "'5','q'", "7,8,9,10", "note", '3,"C:\\"'])(
    "reads its other rows the same after %s is inserted",
    async (row) => {
      const lines = ["id,item", ...numbered(20)];
      const { rows, header, delimiter, quote, hasHeader } = await readTable(lines.join("\n"));
      for (const at of [1, 10, 21]) {
        const after = await readTable(lines.toSpliced(at, 0, row).join("\n"));
        after.rows.splice(at - 1, 1);
        expect(after).toMatchObject({ rows, header, delimiter, quote, hasHeader });
      }
    },
  );

  it.each(["\n\n", ",,\n", "sep=;"])("that holds only %j has no content", async (text) => {
    expect((await readTable(text)).warnings.map((warning) => warning.code)).toEqual(["no_content"]);
  });

  it("from the examples reads with no warning", async () => {
    const sample = readFileSync(new URL("../../../../examples/documents/stock-levels.csv", import.meta.url));
    expect(await readTable(sample)).toMatchObject({
      delimiter: ",",
      hasHeader: true,
      rows: { length: 8 },
      warnings: [],
    });
  });
});
