import { expect, test } from "vitest";
import { outlineOf } from "../fixtures/build-pdf.js";
import { tablesOf } from "./drawing.js";
import { ledgerPen } from "./ledger.js";

const HEADER = ["Description", "Qty", "Price", "Amount"];
const ITEMS = [
  [["Oak desk", "Oiled finish", "Delivered flat"], "2", "420.00", "840.00"],
  [["Cable tray"], "12", "9.90", "118.80"],
  [["Assembly", "Two fitters", "Order 55120"], "1", "260.00", "260.00"],
];
const EXPECTED = [HEADER, ...ITEMS.map(([lines, ...figures]) => [lines.join(" "), ...figures])];

/** Draws the header at 200 and the items under it, each by `item`, and gives the place of the next row. */
function drawItems(pen, item) {
  ledgerPen(pen).row(HEADER, 200, { bold: true });
  let y = 220;
  for (const [lines, ...figures] of ITEMS) {
    item(ledgerPen(pen), lines, figures, y);
    y += lines.length * 12 + 6;
  }
  return y;
}
const atTop = ({ text, row }, lines, figures, y) => [text(lines, 50, y), row(["", ...figures], y)];

test.each([
  ["at the top of its cell", atTop],
  [
    "in the middle of its cell",
    ({ text, row }, lines, figures, y) => [
      text(lines, 50, y),
      row(["", ...figures], y + (lines.length - 1) * 6),
    ],
  ],
  [
    "before details in smaller type",
    ({ text, row }, [name, ...details], figures, y) => [
      row([name, ...figures], y),
      text(details, 50, y + 12, { size: 8 }),
    ],
  ],
  [
    "before indented details",
    ({ text, row }, [name, ...details], figures, y) => [
      row([name, ...figures], y),
      text(details, 62, y + 12),
    ],
  ],
])("an item keeps its details and a price that stands %s", async (_, item) => {
  expect(await tablesOf((pen) => drawItems(pen, item))).toEqual([EXPECTED]);
});

test("addresses close above the header stay out of it", async () => {
  const tables = await tablesOf((pen) => {
    pen.text(["Fernside Joinery", "4 Mill Lane", "Eastwick"], 50, 161);
    pen.text(["Invoice no: 20417", "Date: 14/03/2031", "Due: 13/04/2031"], 460, 161);
    drawItems(pen, atTop);
  });
  expect(tables).toEqual([EXPECTED]);
});

test("terms beside the totals stay out of the cells", async () => {
  const totals = [
    ["Subtotal", "1,218.80"],
    ["VAT", "243.76"],
    ["Total", "1,462.56"],
  ];
  const invoice = (pen) => {
    const y = drawItems(pen, atTop);
    pen.text(["Payment is due within thirty days of", "the date of this invoice, by transfer."], 50, y);
    for (const [at, total] of totals.entries()) ledgerPen(pen).row(["", "", ...total], y + at * 12);
  };
  expect(await tablesOf(invoice)).toEqual([EXPECTED, [["Column 1", "Column 2"], ...totals]]);
  expect(await outlineOf(invoice)).toContain(
    "paragraph: Payment is due within thirty days of the date of this invoice, by transfer.",
  );
});

test("a currency code that a narrow column puts on its own line stays with its figure", async () => {
  const [table] = await tablesOf((pen) => {
    const { row, right } = ledgerPen(pen);
    row(HEADER, 200, { bold: true });
    for (const [at, [[name], count, price, amount]] of ITEMS.entries()) {
      row([name, count, price, "USD"], 220 + at * 30);
      right(amount, 540, 232 + at * 30);
    }
  });
  expect(table.slice(1).map((row) => row.at(-1))).toEqual(["USD 840.00", "USD 118.80", "USD 260.00"]);
});

test("the underlines of links are not the rules of a table", async () => {
  const entries = [1, 2, 3, 4].map((n) => [
    `(10.${n})`,
    [`Plan number ${n} for the staff, as amended in the spring and`, "filed with the report for that year"],
  ]);
  const outline = await outlineOf((pen) => {
    const font = pen.page.doc.embedStandardFont("Helvetica");
    for (const [at, [number, lines]] of entries.entries()) {
      pen.text(number, 50, 100 + at * 30);
      pen.text(lines, 130, 100 + at * 30);
      for (const [row, line] of lines.entries())
        pen.rule(
          130,
          101 + at * 30 + row * 12,
          130 + font.widthOfTextAtSize(line, 10),
          101 + at * 30 + row * 12,
        );
    }
  });
  expect(outline.map((block) => block.replace(/^\w+: /, ""))).toEqual(
    entries.map(([number, lines]) => `${number} ${lines.join(" ")}`),
  );
});
