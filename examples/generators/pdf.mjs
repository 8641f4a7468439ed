// Writes examples/documents/energy-report.pdf.
import { writeFile } from "node:fs/promises";
import { PDFDocument, rgb, StandardFonts } from "pdf-lib";

const [WIDTH, HEIGHT, MARGIN] = [595, 842, 72];
const INK = rgb(0.1, 0.1, 0.1);
const BLUE = rgb(0.08, 0.27, 0.45);
const GREY = rgb(0.45, 0.45, 0.45);

const document = await PDFDocument.create({ updateMetadata: false });
document.setTitle("Energy report 2025");
document.setAuthor("Facilities team");
document.setLanguage("en-GB");
document.setCreationDate(new Date("2026-02-02T09:00:00Z"));
const regular = await document.embedFont(StandardFonts.Helvetica);
const bold = await document.embedFont(StandardFonts.HelveticaBold);

let page;
let y;

function newPage() {
  page = document.addPage([WIDTH, HEIGHT]);
  const small = { size: 8, font: regular, color: GREY };
  page.drawText("Facilities team | Energy report 2025", { x: MARGIN, y: HEIGHT - 44, ...small });
  page.drawText(`Page ${document.getPageCount()}`, { x: WIDTH - MARGIN - 26, y: 40, ...small });
  y = HEIGHT - 84;
}

function heading(text, size) {
  y -= size;
  page.drawText(text, { x: MARGIN, y, size, font: bold, color: BLUE });
  y -= 22;
}

function paragraph(text, indent = 0) {
  const size = 10.5;
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && regular.widthOfTextAtSize(longer, size) <= WIDTH - 2 * MARGIN - indent;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  for (const line of lines) {
    page.drawText(line, { x: MARGIN + indent, y, size, font: regular, color: INK });
    y -= 14.5;
  }
  y -= 8;
}

function item(marker, text) {
  page.drawText(marker, { x: MARGIN + 4, y, size: 10.5, font: regular, color: INK });
  paragraph(text, 22);
}

function table(rows) {
  const rule = (at) =>
    page.drawLine({
      start: { x: MARGIN, y: at },
      end: { x: WIDTH - MARGIN, y: at },
      thickness: 0.6,
      color: BLUE,
    });
  rule(y + 14);
  for (const [row, cells] of rows.entries()) {
    const font = row === 0 || row === rows.length - 1 ? bold : regular;
    for (const [column, cell] of cells.entries()) {
      const x = column === 0 ? MARGIN + 4 : MARGIN + 115 + column * 83 - font.widthOfTextAtSize(cell, 9.5);
      page.drawText(cell, { x, y, size: 9.5, font, color: INK });
    }
    if (row === 0 || row >= rows.length - 2) rule(y - 6);
    y -= 20;
  }
  y -= 10;
}

newPage();
heading("Energy report 2025", 24);
heading("1 Summary", 15);
paragraph(
  "Our four sites used 3,140 MWh of energy in 2025, which is 8.2% less than in 2024 and ahead of the 5% target. Most of the saving came from the heat pumps at the head office and from new lighting in the warehouse. The energy bill fell by £41,000 to £512,000, although the unit price of electricity rose in April.",
);
heading("2 Use by site", 15);
paragraph(
  "The figures come from half-hourly meters and are not adjusted for weather. The workshop is the only site that used more than in the year before, because it added a second shift in September.",
);
paragraph("Table 1. Energy use by site in 2025, in MWh");
table([
  ["Site", "Electricity", "Gas", "Total", "Change"],
  ["Head office", "610", "140", "750", "-18.5%"],
  ["Warehouse", "720", "480", "1,200", "-10.4%"],
  ["Workshop", "530", "390", "920", "+4.5%"],
  ["Training centre", "160", "110", "270", "-3.6%"],
  ["All sites", "2,020", "1,120", "3,140", "-8.2%"],
]);
heading("2.1 Heating", 12);
paragraph(
  "Two air-source heat pumps replaced the main boiler at the head office in March. Gas use there fell by two thirds, and the remaining boiler now runs only when the outside temperature is below 2 °C.",
);
heading("2.2 Lighting", 12);
paragraph(
  "The warehouse moved to LED fittings with motion sensors in every aisle. The work cost £58,000 and saves about 120 MWh a year, so it should pay for itself in a little over two years.",
);

newPage();
heading("3 Plan for 2026", 15);
paragraph("The target for 2026 is a further cut of 6%. Three projects have been approved, in this order:");
item(
  "1.",
  "Repair the leaks in the workshop's compressed air system by the end of February. A survey found that they waste about a fifth of the compressor's output.",
);
item("2.", "Fit fast-closing doors to the warehouse's loading bays before the heating season.");
item("3.", "Install 180 kW of solar panels on the warehouse roof, subject to a structural survey.");
heading("4 Risks", 15);
item(
  "•",
  "The fixed-price electricity contract ends on 30 September 2026. Each extra penny per kWh would add about £20,000 a year.",
);
item("•", "The grid operator may take up to six months to approve the solar connection.");
paragraph("The Facilities team will report progress to the board each quarter.");

await writeFile(new URL("../documents/energy-report.pdf", import.meta.url), await document.save());
