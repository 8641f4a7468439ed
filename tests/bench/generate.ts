// Large files for the speed benchmark. Each is seeded, and `scale` 1 is the size that the docs quote.
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import JSZip from "jszip";
import { PDFDocument, StandardFonts } from "pdf-lib";
import { paragraph, seeded } from "../support/edits.js";

const MB = 1e6;
const COLUMNS = [
  "Order",
  "Date",
  "Region",
  "Customer",
  "Product",
  "Units",
  "Price",
  "Discount",
  "Paid",
  "Note",
];
const REGIONS = ["North", "South", "East", "West"];

function record(random, at) {
  const pick = (count) => Math.floor(random() * count);
  const date = new Date(Date.UTC(2025, 0, 1 + pick(365)));
  const note = paragraph(random)
    .slice(0, 12 + pick(30))
    .trim();
  return [
    `SO-${at}`,
    date,
    REGIONS[pick(4)],
    `Customer ${pick(5000)}`,
    `Item ${pick(300)}`,
    pick(400),
    pick(90000) / 100,
    pick(30) / 100,
    pick(2) === 1,
    note,
  ];
}
const plain = (values) =>
  values.map((value) => (value instanceof Date ? value.toISOString().slice(0, 10) : value));
const named = (values) => Object.fromEntries(plain(values).map((value, at) => [COLUMNS[at], value]));

/** Writes `head`, then parts up to the size, then `tail`. */
const text =
  (bytes, part, head = "", tail = "") =>
  (file, scale) => {
    const random = seeded(1);
    const fd = openSync(file, "w");
    let written = writeSync(fd, head);
    for (let at = 0; written < bytes * scale; ) {
      written += writeSync(fd, Array.from({ length: 100 }, () => part(random, at++)).join(""));
    }
    writeSync(fd, tail);
    closeSync(fd);
  };

async function workbook(file, scale) {
  const random = seeded(1);
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({
    filename: file,
    useSharedStrings: true,
    useStyles: true,
  });
  const sheet = book.addWorksheet("Orders");
  sheet.addRow(COLUMNS).commit();
  for (let at = 0; at < 200_000 * scale; at++) sheet.addRow(record(random, at)).commit();
  await book.commit();
}

async function report(file, scale) {
  const random = seeded(1);
  const document = await PDFDocument.create();
  const [regular, bold] = await Promise.all(
    [StandardFonts.Helvetica, StandardFonts.HelveticaBold].map((name) => document.embedFont(name)),
  );
  for (let number = 1; number <= 600 * scale; number++) {
    const page = document.addPage([595, 842]);
    page.drawText(`${number} Findings`, { x: 60, y: 770, size: 16, font: bold });
    for (let y = 740; y > 150; ) {
      for (const line of paragraph(random).match(/\S.{0,92}(?= |$)/g)) {
        page.drawText(line, { x: 60, y, size: 10, font: regular });
        y -= 13;
      }
      y -= 9;
    }
    page.drawText(`Annual review, page ${number}`, { x: 60, y: 30, size: 8, font: regular });
  }
  writeFileSync(file, await document.save());
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const links = (list) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list
    .map(
      ([type, target], at) =>
        `<Relationship Id="r${at}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;
const times = (count, make) => Array.from({ length: Math.round(count) }, (_, at) => make(at));

const zipped = (parts) => async (file, scale) => {
  const archive = new JSZip();
  for (const [name, content] of parts(seeded(1), scale)) archive.file(name, content);
  writeFileSync(file, await archive.generateAsync({ type: "nodebuffer", compression: "DEFLATE" }));
};

const document = zipped((random, scale) => {
  const body = times(40_000 * scale, (at) =>
    at % 10
      ? `<w:p><w:r><w:t>${paragraph(random)}</w:t></w:r></w:p>`
      : `<w:p><w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:r><w:t>Part ${at}</w:t></w:r></w:p>`,
  );
  return [
    ["_rels/.rels", links([["officeDocument", "word/document.xml"]])],
    [
      "word/document.xml",
      `<w:document xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"><w:body>${body.join("")}</w:body></w:document>`,
    ],
  ];
});

const deck = zipped((random, scale) => {
  const spaces = `xmlns:p="${SCHEMAS}/presentationml/2006/main" xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;
  const shape = (type, words) =>
    `<p:sp><p:nvSpPr><p:nvPr><p:ph type="${type}"/></p:nvPr></p:nvSpPr><p:txBody><a:p><a:r><a:t>${words}</a:t></a:r></a:p></p:txBody></p:sp>`;
  const slides = times(5000 * scale, (at) => [
    `ppt/s${at}.xml`,
    `<p:sld ${spaces}><p:cSld><p:spTree>${shape("title", `Topic ${at}`)}${shape("body", paragraph(random))}</p:spTree></p:cSld></p:sld>`,
  ]);
  return [
    ["_rels/.rels", links([["officeDocument", "ppt/presentation.xml"]])],
    [
      "ppt/presentation.xml",
      `<p:presentation ${spaces}><p:sldIdLst>${slides.map((_, at) => `<p:sldId r:id="r${at}"/>`).join("")}</p:sldIdLst></p:presentation>`,
    ],
    ["ppt/_rels/presentation.xml.rels", links(slides.map(([name]) => ["slide", `/${name}`]))],
    ...slides,
  ];
});

const section = (random, at) =>
  `<h2>Part ${at}</h2>\n${times(4, () => `<p>${paragraph(random)}</p>\n`).join("")}`;

const book = zipped((random, scale) => {
  const chapters = times(1000 * scale, (at) => [
    `c${at}.xhtml`,
    `<html><body>${times(10, (part) => section(random, at * 10 + part)).join("")}</body></html>`,
  ]);
  const items = chapters.map(
    ([name], at) => `<item id="c${at}" href="${name}" media-type="application/xhtml+xml"/>`,
  );
  return [
    ["mimetype", "application/epub+zip"],
    [
      "META-INF/container.xml",
      '<container><rootfiles><rootfile full-path="book.opf" media-type="application/oebps-package+xml"/></rootfiles></container>',
    ],
    [
      "book.opf",
      `<package><manifest>${items.join("")}</manifest><spine>${chapters.map((_, at) => `<itemref idref="c${at}"/>`).join("")}</spine></package>`,
    ],
    ...chapters,
  ];
});

function markdownPart(random, at) {
  const list = times(3, () => `- ${paragraph(random).slice(0, 60)} **${at}**\n`).join("");
  const table = `| Name | Value |\n|---|---|\n${times(4, (row) => `| Item ${row} | ${at} |\n`).join("")}`;
  const extra = [list, table, `\`\`\`js\nconst part = ${at};\n\`\`\`\n`][at % 3];
  return `## Part ${at}\n\n${paragraph(random)} See [the plan](https://example.org/${at}).\n\n${paragraph(random)}\n\n${extra}\n${paragraph(random)}\n\n`;
}

function smallFiles(folder, scale) {
  const random = seeded(1);
  for (let at = 0; at < 50_000 * scale; at++) {
    const subfolder = join(folder, `${Math.floor(at / 500)}`);
    mkdirSync(subfolder, { recursive: true });
    writeFileSync(
      join(subfolder, `${at}.${at % 2 ? "md" : "txt"}`),
      `${paragraph(random)}\n\n${paragraph(random)}\n`,
    );
  }
}

const element = (random, at) =>
  Object.entries(named(record(random, at)))
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("");

/** By file name: what it is at scale 1, and the function that writes it. */
export const GENERATED = {
  "orders.xlsx": ["Workbook, 200,000 x 10", workbook],
  "orders.csv": [
    "CSV, 100 MB",
    text(100 * MB, (random, at) => `${plain(record(random, at)).join(",")}\n`, `${COLUMNS.join(",")}\n`),
  ],
  "manual.md": ["Markdown, 100 MB", text(100 * MB, markdownPart)],
  "report.pdf": ["PDF, 600 pages", report],
  "orders.jsonl": [
    "JSON Lines, 100 MB",
    text(100 * MB, (random, at) => `${JSON.stringify(named(record(random, at)))}\n`),
  ],
  "orders.json": [
    "JSON, 50 MB",
    text(50 * MB, (random, at) => `${JSON.stringify(named(record(random, at)))},\n`, "[\n", "{}]"),
  ],
  "orders.xml": [
    "XML, 50 MB",
    text(50 * MB, (random, at) => `<order>${element(random, at)}</order>\n`, "<orders>\n", "</orders>"),
  ],
  "manual.html": ["HTML, 50 MB", text(50 * MB, section, "<!doctype html><body>")],
  "notes.txt": ["Text, 100 MB", text(100 * MB, (random) => `${paragraph(random)}\n\n`)],
  "manual.docx": ["Word, 40,000 paragraphs", document],
  "talk.pptx": ["PowerPoint, 5,000 slides", deck],
  "novel.epub": ["EPUB, 1,000 chapters", book],
  "notes.zip": [
    "ZIP, 10,000 entries",
    zipped((random, scale) => times(10_000 * scale, (at) => [`${at}.md`, markdownPart(random, at)])),
  ],
  "small-files": ["Folder, 50,000 small files", smallFiles],
};
