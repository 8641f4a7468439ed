import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, inline, MAIN, packed, tablesOf, worksheet, written } from "./workbooks.js";

async function shown(value: number | string | boolean | Date, code: string, date1904 = false) {
  const bytes = await written(
    [
      ["Item", "Value"],
      ["First", value],
    ],
    (sheet, workbook) => {
      sheet.getCell("B2").numFmt = code;
      workbook.properties.date1904 = date1904;
    },
  );
  return (await tablesOf(bytes))[0]?.rows[0]?.[1];
}

const HEADER = `<row>${inline("Item")}${inline("Value")}</row>`;

describe("values", () => {
  it.each([
    [0.075, "0.0%", "7.5%"],
    [1200, '"$"#,##0.00', "$1,200.00"],
    [-1200, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', "$(1,200.00)"],
    [1234.5, "#,##0.00\\ [$€-40C]", "1,234.50 €"],
    [7, "000", "007"],
    [1.5, "# ?/?", "1 1/2"],
    [0.1 + 0.2, "General", "0.3"],
    [4006381333931, "General", "4006381333931"],
    [45000, "mm-dd-yy", "3/15/2023"],
    [45000.75, "d mmm yyyy h:mm AM/PM", "15 Mar 2023 6:00 PM"],
    [1.5, "[h]:mm", "36:00"],
    [true, "General", "TRUE"],
    ["12", '"No. "@', "No. 12"],
    [12.5, "0.0.0[", "12.5"],
  ])("shows %s in the format %s as %s", async (value, code, expected) => {
    expect(await shown(value, code)).toBe(expected);
  });

  it("counts days from 1904 where the workbook does, and leaves durations alone", async () => {
    expect(await shown(43538, "yyyy-mm-dd", true)).toBe("2023-03-15");
    expect(await shown(1.5, "[h]:mm", true)).toBe("36:00");
  });

  it("gives a formula's stored result", async () => {
    const rows = `${HEADER}<row>${inline("Sum")}<c><f>1+2</f><v>3</v></c></row><row>${inline("None")}<c t="str"><f>""</f><v/></c></row>`;
    const [chunk] = await chunksOf(await packed(worksheet(rows)));
    expect(chunk?.tables?.[0]?.rows).toEqual([
      ["Sum", "3"],
      ["None", ""],
    ]);
    expect(chunk?.warnings ?? []).toEqual([]);
  });

  it("gives a formula with no result as written for its own cell, with a warning", async () => {
    const rows = `${HEADER}<row><c><v>1</v></c><c><f t="shared" si="0" ref="B2:B3">LOG10(A2)+$A$2&amp;"A2"</f><v/></c></row>
      <row><c><v>2</v></c><c><f t="shared" si="0"/></c></row>`;
    const bytes = await packed(worksheet(rows));
    expect((await tablesOf(bytes))[0]?.rows.map((row) => row[1])).toEqual([
      '=LOG10(A2)+$A$2&"A2"',
      '=LOG10(A3)+$A$2&"A2"',
    ]);
    expect((await documentOf(bytes)).warnings).toContainEqual({
      code: "formula_not_calculated",
      message: expect.stringContaining('B3 of sheet "Data"'),
    });
  });

  it("joins rich runs, decodes escapes and leaves out phonetic runs", async () => {
    const item =
      '<r><t>東</t></r><r><t>京_x0041__x005F_x0041_</t></r><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>';
    const bytes = await packed(
      worksheet(`${HEADER}<row><c t="s"><v>0</v></c><c t="inlineStr"><is>${item}</is></c></row>`),
      { "xl/sharedStrings.xml": `<sst xmlns="${MAIN}"><si>${item}</si></sst>` },
    );
    expect((await tablesOf(bytes))[0]?.rows).toEqual([["東京A_x0041_", "東京A_x0041_"]]);
  });
});

it("shows a General number the same however the file spells it", async () => {
  const stored = ["1.5", "1.50", "01.5", "15E-1", "+1.5", "-0", "0.0", "-0.25", "-.25", "0.0000001", "1E-7"];
  const rows = stored.map((value) => `<row>${inline("Amount")}<c><v>${value}</v></c></row>`);
  const [table] = await tablesOf(await packed(worksheet(HEADER + rows.join(""))));
  expect(table?.rows.map((row) => row[1]).join(" ")).toBe(
    "1.5 1.5 1.5 1.5 1.5 0 0 -0.25 -0.25 0.0000001 0.0000001",
  );
});

it("repeats a merged label in all its rows, wherever a long table is cut into blocks", async () => {
  const rows = Array.from({ length: 1400 }, (_, at) => [at % 7 === 0 ? `Team ${at / 7}` : null, at]);
  const bytes = await written([["Team", "Amount"], ...rows], (sheet) => {
    for (let top = 2; top < 1400; top += 7) sheet.mergeCells(top, 1, top + 6, 1);
  });
  const labels = (await tablesOf(bytes)).flatMap((table) => table.rows.map((row) => row[0]));
  expect(labels).toEqual(rows.map((_, at) => `Team ${Math.floor(at / 7)}`));
});
