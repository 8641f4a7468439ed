// Writes examples/documents/quarterly-sales.xlsx. Run it with `node examples/generators/excel.mjs`.
import { writeFile } from "node:fs/promises";
import ExcelJS from "exceljs";
import JSZip from "jszip";

const SAVED = new Date("2025-10-06T09:00:00Z");
const DOLLARS = '"$"#,##0.00';
const PRICES = { "Standing desk": 640, "Task chair": 285.5, "Monitor arm": 96, "Desk lamp": 42.75 };
const TARGETS = { North: 30_000, South: 24_000, East: 27_500, West: 32_000 };
const [products, regions] = [Object.keys(PRICES), Object.keys(TARGETS)];

const orders = Array.from({ length: 36 }, (_, index) => {
  const product = products[(index + Math.floor(index / 4)) % 4];
  const units = 4 + ((index * 7) % 19);
  const discount = units >= 18 ? 0.075 : units >= 10 ? 0.05 : 0;
  return {
    id: `SO-${2401 + index}`,
    date: new Date(Date.UTC(2025, 6, 1 + Math.floor(index * 2.55))),
    region: regions[index % 4],
    product,
    units,
    discount,
    revenue: Math.round(units * PRICES[product] * (1 - discount) * 100) / 100,
  };
});
const total = (list, field) => list.reduce((sum, order) => sum + order[field], 0);

function addTitle(sheet, text, width) {
  const row = sheet.addRow([text]);
  row.font = { bold: true, size: 14 };
  sheet.mergeCells(row.number, 1, row.number, width);
}

function addHeader(sheet, labels) {
  sheet.addRow(labels).eachCell((cell) => {
    cell.font = { bold: true };
    cell.fill = { type: "pattern", pattern: "solid", fgColor: { argb: "FFDDE6F2" } };
  });
}

function addRow(sheet, values, formats) {
  sheet.addRow(values).eachCell((cell, column) => {
    if (formats[column - 1]) cell.numFmt = formats[column - 1];
  });
}

function addSummary(sheet) {
  addTitle(sheet, "Revenue by region, Q3 2025", 4);
  addHeader(sheet, ["Region", "Revenue", "Target", "Against target"]);
  for (const region of regions) {
    const at = sheet.rowCount + 1;
    const revenue = total(
      orders.filter((order) => order.region === region),
      "revenue",
    );
    const sum = { formula: `SUMIF(Orders!C:C,A${at},Orders!G:G)`, result: revenue };
    const change = { formula: `B${at}/C${at}-1`, result: revenue / TARGETS[region] - 1 };
    addRow(sheet, [region, sum, TARGETS[region], change], ["", DOLLARS, DOLLARS, "+0.0%;-0.0%"]);
  }
  sheet.getCell("C6").note = "Raised in July, when the second showroom opened.";
  sheet.addRow([]);
  addTitle(sheet, "Units by product", 3);
  addHeader(sheet, ["Product", "List price", "Units sold"]);
  for (const product of products) {
    const units = total(
      orders.filter((order) => order.product === product),
      "units",
    );
    addRow(sheet, [product, PRICES[product], units], ["", DOLLARS]);
  }
  sheet.addRow([]);
  sheet.addRow(["Revenue is net of discounts and excludes sales tax."]);
}

function addOrders(sheet) {
  addHeader(sheet, ["Order", "Date", "Region", "Product", "Units", "Discount", "Revenue"]);
  for (const order of orders)
    addRow(sheet, Object.values(order), ["", "d mmm yyyy", "", "", "", "0.0%", DOLLARS]);
}

const workbook = new ExcelJS.Workbook();
Object.assign(workbook, {
  title: "Quarterly sales, Q3 2025",
  creator: "Finance team",
  lastModifiedBy: "Finance team",
  created: SAVED,
  modified: SAVED,
});
const layout = { properties: { defaultColWidth: 16 }, pageSetup: { fitToPage: true } };
addSummary(workbook.addWorksheet("Summary", layout));
addOrders(workbook.addWorksheet("Orders", layout));

// Fixed entry dates make every run write the same bytes.
const zip = await JSZip.loadAsync(await workbook.xlsx.writeBuffer());
for (const entry of Object.values(zip.files)) entry.date = SAVED;
await writeFile(
  new URL("../documents/quarterly-sales.xlsx", import.meta.url),
  await zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" }),
);
