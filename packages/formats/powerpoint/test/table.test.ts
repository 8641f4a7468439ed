import { expect, it } from "vitest";
import { chunksOf, documentOf, graphic, paragraph } from "./deck.js";

const cell = (text: string, attributes = "", properties = "") =>
  `<a:tc ${attributes}><a:txBody>${text.startsWith("<") ? text : paragraph(text)}</a:txBody><a:tcPr>${properties}</a:tcPr></a:tc>`;
const row = (...cells: string[]) =>
  `<a:tr>${cells.map((text) => (text.startsWith("<a:tc") ? text : cell(text))).join("")}</a:tr>`;
const slideWith = (rows: string[], flags = 'firstRow="1"') => ({
  slides: [graphic(`<a:tbl><a:tblPr ${flags}/>${rows.join("")}</a:tbl>`)],
});
const tableOf = async (rows: string[], flags?: string) =>
  (await chunksOf(slideWith(rows, flags)))[0]?.tables?.[0];
const BODY = [row("Tea", "3"), row("Milk", "4")];
const WORDS = [row("Tea", "Hot"), row("Milk", "Cold")];

it("takes the marked row as the header, and drops rows that only make space", async () => {
  expect(await tableOf([row("Item", "Cost"), row("", ""), ...BODY])).toMatchObject({
    columns: ["Item", "Cost"],
    rows: [
      ["Tea", "3"],
      ["Milk", "4"],
    ],
  });
});

it.each([
  ["bold", (text: string) => cell(`<a:p><a:r><a:rPr b="1"/><a:t>${text}</a:t></a:r></a:p>`)],
  ["filled", (text: string) => cell(text, "", '<a:solidFill><a:srgbClr val="003366"/></a:solidFill>')],
])("takes an unmarked first row as the header when it alone is %s", async (_, styled) => {
  expect((await tableOf([row(styled("Item"), styled("Cost")), ...WORDS], ""))?.columns).toEqual([
    "Item",
    "Cost",
  ]);
});

it("takes an unmarked first row as the header when it names a column of numbers", async () => {
  expect((await tableOf([row("Item", "Cost"), ...BODY], ""))?.columns).toEqual(["Item", "Cost"]);
});

it("keeps a plain first row, and an only row, as data", async () => {
  expect((await tableOf(BODY, ""))?.rows).toHaveLength(2);
  expect((await tableOf([row("Tea", "3")]))?.rows).toEqual([["Tea", "3"]]);
});

it("keeps columns in line under merged cells", async () => {
  const rows = [
    row("Region", "Item", "Cost"),
    row(cell("North", 'rowSpan="2"'), "Tea", "3"),
    row(cell("", 'vMerge="1"'), "Milk", "4"),
    row(cell("Total", 'gridSpan="2"'), cell("", 'hMerge="1"'), "7"),
  ];
  expect((await tableOf(rows))?.rows).toEqual([
    ["North", "Tea", "3"],
    ["North", "Milk", "4"],
    ["Total", "Total", "7"],
  ]);
});

it.each([
  ["a cell reaches down", cell("Item", 'rowSpan="2"')],
  ["a label groups columns", cell("Item")],
])("has a header of two rows where %s", async (_, corner) => {
  const rows = [row(corner, cell("Cost", 'gridSpan="2"'), ""), row("", "2024", "2025"), row("Tea", "3", "4")];
  expect((await tableOf(rows))?.rows).toEqual([["Tea", "3", "4"]]);
});

it("takes a row across the whole table as its title, and the next as its header", async () => {
  const [chunk] = await chunksOf(
    slideWith([row(cell("Prices", 'gridSpan="2"'), ""), row("Item", "Served"), ...WORDS]),
  );
  expect(chunk?.markdown).toMatch(/^Prices\n\n\| Item/);
  expect(chunk?.tables).toMatchObject([{ title: "Prices", columns: ["Item", "Served"] }]);
});

it("finds an unmarked header of three or more columns under such a title", async () => {
  const rows = [
    row(cell("Drinks", 'gridSpan="3"'), "", ""),
    row("Item", "Served", "In"),
    row("Tea", "Hot", "Cups"),
  ];
  expect((await tableOf(rows, ""))?.columns).toEqual(["Item", "Served", "In"]);
});

it("cuts a span off at the table's edge", async () => {
  const { blocks } = await documentOf(
    slideWith([row("Item", "Cost"), row(cell("Wide", 'gridSpan="999999999"'), "")]),
  );
  expect(blocks).toMatchObject([{ rows: [{ cells: [{ colSpan: 2 }, ""] }] }]);
});

it("keeps bars and line breaks inside their cell", async () => {
  const [chunk] = await chunksOf(
    slideWith([row("Item", "Cost"), row(paragraph("a|b") + paragraph("c"), "3")]),
  );
  expect(chunk?.markdown.split("\n")).toHaveLength(3);
  expect(chunk?.tables?.[0]?.rows).toEqual([["a|b\nc", "3"]]);
});
