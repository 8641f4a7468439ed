import { tag } from "../../../packages/formats/word/test/markup.js";
import { COLUMNS, times, writer } from "./writer.js";

const named = (cells: string[]) => Object.fromEntries(cells.map((cell, at) => [COLUMNS[at], cell]));
const BASE64 = Buffer.from(times(900, (at) => (at * 37) % 256)).toString("base64");

/** A long table with quoted, ragged, repeated and oversized rows. */
export function ordersCsv() {
  const { orders, paragraph } = writer(13);
  const odd = [
    'SO-1,,"a, ""b""\nc",1,2,x|y',
    "SO-2,short",
    "",
    "SO-3,1,2,3,4,5,extra",
    `SO-4,,,,,"${paragraph(30).replaceAll('"', '""')}"`,
  ];
  return [COLUMNS, ...orders(260), ...odd, ...times(3, () => "SO-5,,North,1,1,same")].join("\r\n");
}

/** An export in Windows-1252, with semicolons, decimal commas and lines above its table. */
export function exportCsv() {
  const rows = writer(14)
    .orders(12)
    .map((cells) => cells.join(";").replace(".", ","));
  const above = ["Relevé des dépenses de l'année, créé à Besançon", "Période;été 2025", ""];
  return Buffer.from([...above, "Numéro;Date;Région;Quantité;Quantité;", ...rows].join("\n"), "latin1");
}

/** Two rows of headings, and a second table below the first. */
export const groupedCsv = () =>
  ",Cost,,Units,\nRegion,2024,2025,2024,2025\nNorth,1.5,2.5,3,4\nSouth,2.5,3.5,5,6\nEast,3.5,4.5,7,8\n\nTeam,Room\nEstates,A1\nLegal,B2\n\nSource: the ledger";

/** Numbers with no header, in UTF-16. */
export const readingsTsv = () =>
  Buffer.from(`\ufeff${times(12, (at) => [at, at * 7, at / 4].join("\t")).join("\n")}`, "utf16le");

/** Fields in single quotes, with backslashes. */
export const escapedCsv = () =>
  `# Stock\nname|size\n${times(6, (at) => `'O\\'Neil|${at}'|${at}`).join("\n")}`;

/** Nested objects, tables, lists, long strings and comments. */
export function catalogueJson() {
  const { orders, paragraph, words } = writer(15);
  const value = {
    title: "Catalogue",
    "a/b~c": { on: true, none: null, empty: {}, list: [], tags: ["x", "y"], logo: BASE64 },
    about: `${paragraph(30)}\n\n${paragraph()}`,
    orders: orders(70).map((cells, at) => ({
      ...named(cells),
      site: { bay: at },
      ...(at % 9 ? {} : { flags: ["late", 2] }),
    })),
    suppliers: times(5, (at) => ({
      name: words(2),
      notes: paragraph(),
      contacts: times(at, (id) => ({ id, role: words(1) })),
    })),
    grid: times(4, (at) => [at, at * 2, at * 3]),
    mixed: [1, "two", { three: [[3]] }],
    remarks: times(12, () => paragraph()),
  };
  return JSON.stringify(value, null, 2).replace(
    "{",
    '{ // A comment\n  "exact": [12345678901234567890, 1.50, 1e3, "\\u00e9"],',
  );
}

/** JSON Lines whose shape changes, with a damaged line. */
export function eventsJsonl() {
  const { orders, paragraph } = writer(16);
  const records = [
    ...orders(60).map(named),
    ...times(6, (id) => ({ id, text: paragraph(8), by: { team: "Estates" } })),
  ];
  return records
    .map((record) => JSON.stringify(record))
    .toSpliced(30, 0, '{"Order": ', "")
    .join("\n");
}

/** XML that holds both records and prose. */
export function catalogueXml() {
  const { orders, paragraph, words } = writer(17);
  const order = ([id, ...cells]: string[]) =>
    tag(`order id="${id}"`, ...cells.map((cell, at) => tag(COLUMNS[at + 1], cell)));
  const entries = (...cells: string[]) => tag("row", ...cells.map((cell) => tag("entry", cell)));
  const section = () =>
    tag(
      "section",
      tag("title", words(3)),
      ...times(4, () =>
        tag(
          "para",
          paragraph(),
          " ",
          tag("emphasis", words(2)),
          ' &firm; &#233; <xref to="part-2"/> <term lang="fr">mot</term>.',
        ),
      ),
    );
  return [
    '<?xml version="1.0"?><!DOCTYPE catalogue [<!ENTITY firm "Depot Ltd"><!ENTITY far SYSTEM "far.txt">]>',
    '<catalogue xmlns="urn:example" xmlns:x="urn:other" x:year="2025"><!-- unseen --><title>Catalogue</title>',
    `<x:owner kind="team"><name>Estates &far;</name><price currency="EUR">4</price><empty/><logo>${BASE64}</logo></x:owner>`,
    ...times(3, section),
    tag("itemizedlist", tag("listitem", tag("para", "One")), tag("listitem", tag("para", "Two"))),
    tag(
      "remarks",
      "Loose words",
      ...times(40, () => tag("remark", tag("by", "Estates"), tag("text", words(30)))),
    ),
    tag("programlisting", "<![CDATA[if (a < b)\n  go();]]>"),
    tag(
      "table",
      tag("title", "Rates"),
      tag(
        "tgroup",
        tag("thead", entries("Item", "Cost")),
        tag("tbody", entries("Tea", "3"), entries("Milk", "4")),
      ),
    ),
    tag("orders", orders(70).map(order).join("\n")),
    "</catalogue>",
  ].join("\n");
}

/** A feed whose items hold escaped HTML, and which is cut short. */
export function feedRss() {
  const { paragraph, words } = writer(18);
  const item = (at: number) =>
    tag(
      "item",
      tag("title", words(4)),
      tag("link", `https://example.com/${at}`),
      tag(
        "description",
        `&lt;p&gt;${paragraph(5)}&lt;/p&gt;&lt;p&gt;&lt;b&gt;More&lt;/b&gt;&nbsp;soon&lt;/p&gt;`,
      ),
    );
  return `<rss version="2.0"><channel><title>News</title>\n${times(6, item).join("\n")}\n<item><title>Cut`;
}
