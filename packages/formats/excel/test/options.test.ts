import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, tablesOf, written } from "./workbooks.js";

const book = () =>
  written(
    [
      ["Part", "Count", "Cost"],
      ["Bolt", 4, 10],
      ["Nut", 9, 20],
      ["Pin", 2, 30],
    ],
    (sheet, workbook) => {
      sheet.getRow(3).hidden = true;
      sheet.getColumn(3).hidden = true;
      workbook.addWorksheet("Old plan", { state: "hidden" }).addRow(["Superseded"]);
      workbook.addWorksheet("Empty");
      workbook.definedNames.add("Data!$A$1:$B$2", "Bolts_2025");
    },
  );

describe("hidden content", () => {
  it("is read and flagged", async () => {
    const chunks = await chunksOf(await book());
    expect(chunks.map(({ location }) => [location.sheet, location.hidden])).toEqual([
      ["Data", true],
      ["Old plan", true],
    ]);
    expect(chunks[0]?.tables?.[0]?.rows[1]).toEqual(["Nut", "9", "20"]);
    expect(chunks[1]?.warnings?.[0]?.code).toBe("hidden_content");
  });

  it("is left out by option, with a warning", async () => {
    const { markdown, warnings } = await documentOf(await book(), { includeExcelHidden: false });
    expect(markdown.trim()).toBe("# Data\n\n| Part | Count |\n| --- | --- |\n| Bolt | 4 |\n| Pin | 2 |");
    expect(warnings.map(({ code }) => code)).toEqual(["hidden_content", "hidden_content"]);
  });

  it("includes a value that its number format hides", async () => {
    const bytes = await written([[42]], (sheet) => {
      sheet.getCell("A1").numFmt = ";;;";
    });
    expect(await chunksOf(bytes)).toMatchObject([
      { text: expect.stringContaining("42"), location: { hidden: true } },
    ]);
  });
});

describe("choosing cells", () => {
  it("reads one sheet, named in any case", async () => {
    const chunks = await chunksOf(await book(), { excelSheetName: "old PLAN" });
    expect(chunks.map((chunk) => chunk.location.sheet)).toEqual(["Old plan"]);
  });

  it.each(["Data!A1:B2", "'Data'!$b$2:$a$1", "Bolts_2025"])("reads the range %s", async (excelA1Range) => {
    expect(await tablesOf(await book(), { excelA1Range })).toMatchObject([
      { columns: ["Part", "Count"], rows: [["Bolt", "4"]] },
    ]);
  });

  it.each([
    [{ excelSheetName: "Sales" }, '"Data", "Old plan", "Empty"'],
    [{ excelA1Range: "Screws" }, "Bolts_2025"],
    [{ excelA1Range: "H10:K20" }, '"Data" has cells in A1:C4'],
    [{ excelA1Range: "Bolts_2025", excelSheetName: "Empty" }, 'is on sheet "Data"'],
  ])("refuses %o and says what there is", async (options, listed) => {
    await expect(chunksOf(await book(), options)).rejects.toMatchObject({
      code: "invalid_option",
      message: expect.stringContaining(listed),
    });
  });
});
