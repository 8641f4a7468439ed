import { createReader } from "citable";
import JSZip from "jszip";
import { PDFDocument, StandardFonts } from "pdf-lib";
import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { seeded } from "../../../../tests/support/edits.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { partedAtContents } from "../../src/text-index/contents-list.js";

const reader = createReader();
const TITLES = ["Annual leave", "Parental leave", "Unpaid leave", "Travel expenses", "Sick pay"];
const LINES = Array(9).fill("Staff ask their manager first, and the office then keeps a record of it.");
const BODY = LINES.join(" ");
const anchorOf = (title) => title.toLowerCase().replace(" ", "-");
const each = (write) => TITLES.map(write).join("");

async function docx() {
  const paragraph = (style, ...parts) =>
    `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr><w:r><w:t>${parts.join("</w:t><w:tab/><w:t>")}</w:t></w:r></w:p>`;
  const space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
  const body =
    each((title, at) => paragraph("Normal", title, at + 2)) +
    each((title) => paragraph("Heading1", title) + paragraph("Normal", BODY));
  const relation = (type, target) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  return new JSZip()
    .file("_rels/.rels", relation("officeDocument", "word/document.xml"))
    .file("word/_rels/document.xml.rels", relation("styles", "styles.xml"))
    .file(
      "word/styles.xml",
      `<w:styles ${space}><w:style w:styleId="Heading1"><w:name w:val="heading 1"/></w:style></w:styles>`,
    )
    .file("word/document.xml", `<w:document ${space}><w:body>${body}</w:body></w:document>`)
    .generateAsync({ type: "nodebuffer" });
}

async function pdf(heading, leader) {
  const document = await PDFDocument.create();
  const font = await document.embedFont(StandardFonts.Helvetica);
  const pageWith = (title, lines) => {
    const page = document.addPage();
    page.drawText(title, { font, size: 18, x: 70, y: 740 });
    for (const [at, text] of lines.entries())
      page.drawText(text, { font, size: 11, x: 70, y: 710 - 14 * at });
    return page;
  };
  const first = pageWith(
    heading,
    TITLES.map((title) => `${title} ${leader}`),
  );
  for (const [at, title] of TITLES.entries()) {
    first.drawText(String(at + 2), { font, size: 11, x: 400, y: 710 - 14 * at });
    pageWith(title, LINES);
  }
  return Buffer.from(await document.save());
}

const sections = each((title) => `## ${title}\n\n${BODY}\n\n`);
const DOCUMENTS = {
  "links.md": () => `# Handbook\n\n${each((title) => `- [${title}](#${anchorOf(title)})\n`)}\n${sections}`,
  "plain.md": () => `## Inhaltsverzeichnis\n\n${each((title, at) => `${at + 1}. ${title}\n`)}\n${sections}`,
  "links.html": () =>
    `<h1>Handbook</h1><ol>${each((title) => `<li><a href="#${anchorOf(title)}">${title}</a>`)}</ol>${each((title) => `<h2>${title}</h2><p>${BODY}`)}`,
  "tabs.docx": docx,
  "dots.pdf": () => pdf("Handbook", ".".repeat(75)),
  "gaps.pdf": () => pdf("Contents", ""),
};

it.each([
  ["a table whose figures rise", "Fruit\tPrice\nApples\t3\nPears\t4\nPlums\t7", "| Fruit | Price |", ""],
  [
    "figures under a page's link to the contents",
    "Sales\t12\t14\nCosts\t20\t22",
    "| a |",
    "Table of Contents",
  ],
  ["prose under that link", "We sold more.\nWe spent less.", "", "Table of Contents"],
  ["a menu with dots", "Espresso ...... 4\nSoup ...... 12\nTea ...... 3\nCake ...... 6", "", "Lunch"],
  ["a balance sheet with dots", "Cash ...... 450 410\nStock ...... 120 95\nLoans ...... 300 280", "", ""],
  ["a pause before a number", "We waited and waited.... 40 people came in the end.", "", ""],
  ["names that end in numbers", "Room 1\nRoom 2\nRoom 3\nRoom 4", "", ""],
  [
    "links to other sites",
    "- A\n- B\n- C",
    "- [A](https://a.example)\n- [B](https://b.example)\n- [C](https://c.example)",
    "",
  ],
])("sees no contents list in %s", (_, text, markdown, heading) => {
  expect(partedAtContents(text, markdown, heading)).toEqual({ body: text, contents: "" });
});

it("sees a list with dots whose pages start again for the figures", () => {
  const text = [2, 3, 5, 8, 9, 12, 15, 20, 4, 11].map((page) => `Subject ...... ${page}`).join("\n");
  expect(partedAtContents(text, text)).toEqual({ body: "", contents: text });
});

onEachDatabase(({ newStore }) => {
  it.each(Object.keys(DOCUMENTS))(
    "ranks a section above the contents list of %s, and still finds the list",
    async (name) => {
      const store = await newStore();
      await store.sync(reader, folderWith({ [name]: await DOCUMENTS[name]() }));
      const isList = ({ text }) => TITLES.every((title) => text.includes(title));
      for (const query of [...TITLES, '"Sick pay"', "How much annual leave is there?"]) {
        const hits = await store.search(query);
        expect(query.toLowerCase()).toContain(hits[0].location.headingPath?.at(-1).toLowerCase());
        expect(hits.findIndex(isList), query).toBeGreaterThan(0);
      }
      expect(isList((await store.search("leave"))[0])).toBe(false);
    },
  );

  const pad = (number) => String(number).padStart(2, "0");
  it.each([
    ["Invoice", (row) => `INV-${2001 + row}`, (key) => `What is the price of ${key}?`],
    ["Name", (row) => `Room ${row + 1}`, (key) => `${key} price`],
    ["Room", (row) => `${row + 1}`, (key) => `What is the price of room ${key}?`],
    ["Bay", (row) => `${"ABC"[row % 3]}-${Math.floor(row / 3) + 1}`, (key) => `seats in ${key}`],
    [
      "Day",
      (row) => `2024-${pad((row % 12) + 1)}-${pad(Math.floor(row / 12) + 10)}`,
      (key) => `price on ${key}`,
    ],
  ])("puts first the chunk with the row that a key in the column %s names", async (column, keyOf, ask) => {
    const random = seeded(1);
    const value = () => 1 + Math.floor(random() * 30);
    const keys = Array.from({ length: 51 }, (_, row) => keyOf(row));
    const rows = keys.map((key) => [key, value(), value(), value()].join());
    const store = await newStore();
    await store.sync(reader, folderWith({ "t.csv": [`${column},Floor,Seats,Price`, ...rows].join("\n") }), {
      maxChars: 250,
    });
    for (const key of keys)
      expect((await store.search(ask(key), { limit: 1 }))[0].text, key).toContain(`\n${key}\t`);
  });
});
