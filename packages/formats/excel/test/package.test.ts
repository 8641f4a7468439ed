import { describe, expect, it } from "vitest";
import { skipCells } from "../src/sheet/skip-cells.js";
import {
  chunksOf,
  documentOf,
  inline,
  MAIN,
  packed,
  RELATIONSHIPS,
  relationships,
  tablesOf,
  worksheet,
  written,
} from "./workbooks.js";

const ROWS = `<row>${inline("Part")}${inline("Count")}</row><row>${inline("Bolt")}<c><v>4</v></c></row>`;
const STOCK = [{ columns: ["Part", "Count"], rows: [["Bolt", "4"]], rawRows: [["Bolt", 4]] }];

describe("ways of storing a sheet", () => {
  it("reads and cites cells with no address", async () => {
    expect(await chunksOf(await packed(worksheet(ROWS)))).toMatchObject([
      { tables: STOCK, citation: expect.stringContaining("Data!A1:B2") },
    ]);
  });

  it("reads prefixed names and UTF-16", async () => {
    const prefixed = worksheet(ROWS)
      .replace(/<(\/?)/g, "<$1x:")
      .replace("xmlns=", "xmlns:x=");
    expect(await tablesOf(await packed(prefixed))).toMatchObject(STOCK);
    const wide = Buffer.from(`\ufeff${worksheet(ROWS)}`, "utf16le");
    expect(await tablesOf(await packed("", { "xl/worksheets/sheet1.xml": wide }))).toMatchObject(STOCK);
  });

  it("reads Strict OOXML, with its ISO dates and with parts under any name", async () => {
    const strict = (xml: string) =>
      xml
        .replaceAll(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .replaceAll(RELATIONSHIPS, "http://purl.oclc.org/ooxml/officeDocument/relationships");
    const bytes = await packed("", {
      "xl/_rels/workbook.xml.rels": strict(
        relationships(["worksheet", "/tabs/a.xml"], ["styles", "looks.xml"]),
      ),
      "xl/looks.xml": strict(
        `<styleSheet xmlns="${MAIN}"><cellXfs><xf/><xf numFmtId="15"/></cellXfs></styleSheet>`,
      ),
      "tabs/a.xml": strict(worksheet(`<row>${inline("Due")}<c t="d" s="1"><v>2024-02-29</v></c></row>`)),
    });
    expect(await tablesOf(bytes)).toMatchObject([
      { rows: [["Due", "29-Feb-24"]], rawRows: [["Due", "2024-02-29"]] },
    ]);
  });

  it("ignores the declared range and formatted empty rows", async () => {
    const empty = '<row><c s="1"/></row>'.repeat(100_000);
    const sheet = worksheet(ROWS + empty).replace(
      "<sheetData>",
      '<dimension ref="A1:XFD1048576"/><sheetData>',
    );
    expect(await chunksOf(await packed(sheet))).toMatchObject([
      { tables: STOCK, location: { a1Range: "A1:B2" } },
    ]);
  });

  it.each(["a.xlsm", "a.xltx", "a.xltm", "A.XLSX", "a.xls", "a"])(
    "reads a workbook named %s",
    async (name) => {
      expect((await chunksOf(await written([["Budget"]]), { name }))[0]?.text).toContain("Budget");
    },
  );

  it("skips the cells wherever the bytes are split", async () => {
    const xml = Buffer.from(
      `<w><x:sheetData >${"<row>sheetData</row>".repeat(20)}</x:sheetData><mergeCell/></w>`,
    );
    for (const size of [1, 7, 150, 1000]) {
      async function* pieces() {
        for (let at = 0; at < xml.length; at += size) yield xml.subarray(at, at + size);
      }
      const kept = [];
      for await (const piece of skipCells(pieces())) kept.push(piece);
      expect(Buffer.concat(kept).toString()).toBe("<w><x:sheetData ></x:sheetData><mergeCell/></w>");
    }
  });
});

describe("damage", () => {
  it("keeps the rows before a fault, and names the sheet", async () => {
    const bytes = await packed(worksheet(`${ROWS}<row><c></row>`));
    expect(await tablesOf(bytes)).toMatchObject(STOCK);
    expect((await documentOf(bytes)).warnings).toMatchObject([
      { code: "damaged_part", message: expect.stringContaining('sheet "Data"') },
    ]);
  });

  it("names a cell whose text is missing", async () => {
    const { warnings } = await documentOf(
      await packed(worksheet('<row r="3"><c r="B3" t="s"><v>9</v></c></row>')),
    );
    expect(warnings).toMatchObject([{ code: "damaged_part", message: expect.stringContaining("B3") }]);
  });

  it("refuses a truncated file", async () => {
    await expect(chunksOf((await written([["Budget"]])).slice(0, 2000))).rejects.toMatchObject({
      code: "corrupt",
    });
  });

  it("stops at the limit on inflated bytes", async () => {
    const bytes = await packed(worksheet(ROWS.repeat(2000)));
    await expect(chunksOf(bytes, { maxInflatedBytes: 50_000 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});

it("keeps cell text from becoming structure", async () => {
  const [chunk] = await chunksOf(
    await packed(worksheet(`${ROWS}<row>${inline("a|b_x000A_c_x0000_")}${inline("e\u0301")}</row>`)),
  );
  expect(chunk?.markdown).toContain("| a\\|b<br>c | é |");
});

it("reads the document's properties", async () => {
  const bytes = await written([["Budget"]], (_, workbook) => {
    Object.assign(workbook, {
      title: "Plan",
      creator: "Finance team",
      created: new Date("2025-01-02T03:04:05Z"),
    });
  });
  expect((await documentOf(bytes)).metadata).toMatchObject({
    title: "Plan",
    author: "Finance team",
    created: "2025-01-02T03:04:05Z",
  });
});
