import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { collect } from "../support/reading.js";
import { FORMATS, tableIn } from "./writers.js";

const reader = createReader();

const chunksIn = async (format, lines, options = {}) =>
  collect(reader.read(await tableIn(format, lines), { name: `table.${format}`, ...options }));

const asLines = ({ title, columns, rows }) => ({
  title,
  lines: [columns, ...rows].map((cells) => cells.join("|").replace(/\|+$/, "")),
});

const plain = (lines) =>
  lines.filter(Boolean).map((line) => line.replace(/^\*\|/, "").replace(/(\|<)+$/, ""));
const bare = (lines) => [
  Array.from(lines[0].replace(/^\*\|/, "").split("|"), (_, at) => `Column ${at + 1}`).join("|"),
  ...plain(lines),
];

const STOCK = ["Part|In stock|On order", "Hinge|2|0", "Washer|5|7", "Bracket|8|14"];
const PERIODS = [
  "Segment|Revenue|Profit|Revenue|Profit",
  "Timber|407|740|149|841",
  "Paper|901|589|832|651",
  "Pulp|106|484|964|547",
];
const UNDER_PERIODS = [
  "Segment|2025 / Revenue|2025 / Profit|2024 / Revenue|2024 / Profit",
  ...PERIODS.slice(1),
];

/** What is written, what it reads as (the same lines, unless given), and its title. */
const TABLES = {
  "words above numbers": [STOCK],
  "words above words": [
    ["Plant|Habitat|Season", "Fern|Woodland|Spring", "Thrift|Cliffs|Summer", "Ling|Moors|Autumn"],
  ],
  "two columns of words with usual names": [["Term|Meaning", "Fee|Price", "Site|Yard", "Goods|Timber"]],
  "one column of numbers beside words": [
    ["Species|Girth|Stands by", "Oak|410|Gate", "Ash|95|Pond", "Elm|230|Lane"],
  ],
  "years above amounts": [["Rent roll|2023|2024", "Depot|5|6", "Yard|7|8", "Shop|9|4"]],
  "dates above words": [
    [
      "Crew|3 Mar 2025|4 Mar 2025|5 Mar 2025",
      "Red|Off|Early|Late",
      "Blue|Late|Off|Early",
      "Green|Early|Late|Off",
    ],
  ],
  "times above words": [
    ["Room|09:00|10:00|11:00", "Hall|Yoga|Choir|Free", "Attic|Chess|Free|Drama", "Annex|Free|Dance|Art"],
  ],
  "quantities above prices": [
    ["Paper|10|50|250", "Matt|4.25|3.75|2.95", "Gloss|5.15|4.45|3.35", "Linen|6.75|5.95|4.85"],
  ],
  "sizes above counts": [["Boot|6|7|8|9", "Tan|4|0|12|3", "Black|9|5|1|7", "Grey|2|8|8|0"]],
  "words above ticks": [["Cover|Basic|Plus", "Fire|Yes|Yes", "Flood|No|Yes", "Theft|No|Yes"]],
  "yes and no above crosses": [
    ["Check|Yes|No", "Tyres|X|", "Lamps||X", "Horn|X|"],
    ["Check|Yes|No", "Tyres|X", "Lamps||X", "Horn|X"],
  ],
  "no header above yes and no": [["Theft|No|No", "Fire|Yes|Yes", "Flood|Yes|Yes"], "bare"],
  "no header above fields and their values": [
    ["Last change|8 Oct 2025", "Stage|Draft", "Kept by|Lodge"],
    "bare",
  ],
  "no header above one number and some words": [["Gold|106", "Silver|ask", "Lead|none left"], "bare"],
  "capitals above small letters": [["English|German", "dog|Hund", "cat|Katze", "horse|Pferd"]],
  "one period above a spacer": [
    ["|Year ended 31 March|<", "", "*|Line|2025|2024", "Rent|4|5", "Fuel|1|2"],
    ["Line|Year ended 31 March / 2025|Year ended 31 March / 2024", "Rent|4|5", "Fuel|1|2"],
  ],
  "words in the first row under two rows of names": [
    ["Region|Cost|<", "|2024|2025", "North|unknown yet|under review", "South|5|4", "East|7|2"],
    ["Region|Cost / 2024|Cost / 2025", "North|unknown yet|under review", "South|5|4", "East|7|2"],
  ],
  "a blank corner": [
    ["|North|South", "Rain|Heavy|Light", "Wind|Calm|Fresh", "Sky|Grey|Clear"],
    ["Column 1|North|South", "Rain|Heavy|Light", "Wind|Calm|Fresh", "Sky|Grey|Clear"],
  ],
  "periods merged over their columns": [["|2025|<|2024|<", ...PERIODS], UNDER_PERIODS],
  "periods above a spacer": [["*||2025|<|2024|<", "", ...PERIODS], UNDER_PERIODS],
  "periods that are not merged": [["|2025||2024|", ...PERIODS], UNDER_PERIODS],
  "a row of units": [
    ["Beam|Length|Load", "|m|kN", "Joist|4.2|12", "Lintel|1.8|30", "Purlin|6.5|8"],
    ["Beam|Length / m|Load / kN", "Joist|4.2|12", "Lintel|1.8|30", "Purlin|6.5|8"],
  ],
  "a title row": [["*|Stock in March|<|<", ...STOCK], STOCK, "Stock in March"],
  "no header above numbers": [STOCK.slice(1), bare(STOCK.slice(1))],
  "no header, and a word for a missing number": [
    ["Chest|Oak|sold out|12", "Chair|Ash|70|8", "Table|Oak|240|3", "Stool|Elm|45|20"],
    "bare",
  ],
  "no header, and an amount that looks like a year": [
    ["Rent|2000|310", "Fuel|450|120", "Wages|8200|960"],
    "bare",
  ],
  "no header, and a bold total on top": [
    ["*|Total|1,450|2,310", "North|700|1,100", "South|750|1,210"],
    "bare",
  ],
  "no header above people": [
    ["Head Gardener|Grounds|North Gate", "Night Porter|Lodge|South Gate", "Senior Cook|Kitchen|North Gate"],
    "bare",
  ],
  "no header above numbered rows": [
    ["1|Check the oil|Daily", "2|Check the belts|Weekly", "3|Change the filter|Yearly"],
    "bare",
  ],
  "a data row in words after a blank row": [
    [
      "*|Item|Stock|Price",
      "Shelf|12|40",
      "Stool|5|65",
      "",
      "Wardrobe|made to order|ask us",
      "Chair|8|70",
      "Table|3|240",
    ],
  ],
  "labels written once above blanks": [
    ["Region|Site|Staff", "North|Leeds|4", "|York|7", "|Hull|2", "South|Bath|9", "|Poole|3", "|Total|25"],
    [
      "Region|Site|Staff",
      "North|Leeds|4",
      "North|York|7",
      "North|Hull|2",
      "South|Bath|9",
      "South|Poole|3",
      "|Total|25",
    ],
  ],
  "two levels of such labels": [
    [
      "Year|Half|Site|Staff",
      "2024|First|Leeds|4",
      "||York|7",
      "|Second|Leeds|5",
      "||York|6",
      "2025|First|Leeds|8",
      "||York|1",
    ],
    [
      "Year|Half|Site|Staff",
      "2024|First|Leeds|4",
      "2024|First|York|7",
      "2024|Second|Leeds|5",
      "2024|Second|York|6",
      "2025|First|Leeds|8",
      "2025|First|York|1",
    ],
  ],
  "blanks that are missing values": [
    ["Status|Site|Staff", "Open|Leeds|4", "|York|7", "Shut|Hull|2", "|Bath|9", "Open|Poole|3", "|Ely|1"],
  ],
  "a column of marks that most rows have none of": [
    ["Title|Surname|Room", "Dr|Lee|12", "|Ray|14", "|Young|15", "Prof|Fox|21", "|Hunt|22", "|Kent|30"],
  ],
  "cheque numbers on some rows": [
    ["Cheque no|Payee|Sum", "451|Smith|12", "|Grocer|35", "|Water|22", "452|Hall|40", "|Garage|51", "|Vet|9"],
  ],
  "a doubtful column whose groups list the same things": [
    ["Status|Site|Jobs", "Open|Leeds|4", "|York|7", "|Hull|2", "Shut|Leeds|9", "|York|3"],
    ["Status|Site|Jobs", "Open|Leeds|4", "Open|York|7", "Open|Hull|2", "Shut|Leeds|9", "Shut|York|3"],
  ],
  "the totals of a pivot table": [
    ["Area|Good|Sold", "East|Pen|4", "|Ink|7", "East Total||11", "West|Pen|9", "|Pad|3", "West Total||12"],
    [
      "Area|Good|Sold",
      "East|Pen|4",
      "East|Ink|7",
      "East Total||11",
      "West|Pen|9",
      "West|Pad|3",
      "West Total||12",
    ],
  ],
  "a total and a tax under the last group": [
    ["Room|Work|Cost", "Hall|Paint|4", "|Door|7", "Bath|Taps|9", "|Tiles|3", "|Subtotal|23", "|Tax|5"],
    [
      "Room|Work|Cost",
      "Hall|Paint|4",
      "Hall|Door|7",
      "Bath|Taps|9",
      "Bath|Tiles|3",
      "|Subtotal|23",
      "|Tax|5",
    ],
  ],
  "a bold record under a bold header": [
    ["*|Task|Owner|Status", "*|Design|Priya|Complete", "Sketch|Ann|Done", "Model|Bob|Done", "Test|Cy|Late"],
  ],
  "weekdays under dates": [
    ["Crew|03.03.|04.03.|05.03.", "|Mo|Di|Mi", "Rot|F|S|F", "Blau|S|F|N", "Gelb|N|N|S"],
    ["Crew|03.03. / Mo|04.03. / Di|05.03. / Mi", "Rot|F|S|F", "Blau|S|F|N", "Gelb|N|N|S"],
  ],
  "no header, and a word for the first price": [["Advice|Free", "Filling|90", "Crown|450"], "bare"],
  "no header above two fields side by side": [
    ["Name|Jane Doe|Department|Finance", "Position|Analyst|Location|Leeds", "Phone|None|Grade|Senior"],
    "bare",
  ],
  "no header above an invoice's fields": [
    ["Invoice number|INV-2041", "Issued|3 March 2025", "Terms|30 days", "Due|1,240.00"],
    "bare",
  ],
  "no header above abbreviations": [
    ["API|Application programming interface", "DNS|Domain name system", "SLA|Service level agreement"],
    "bare",
  ],
  "notes under it": [[...STOCK, "Source: the March count|<|<", "(a) Counted twice.|<|<"], STOCK],
  "a last row with no values": [[...STOCK, "Spacer"]],
};

describe.each(FORMATS)("in %s", (format) => {
  it.each(Object.keys(TABLES))("a table with %s reads as in every other format", async (name) => {
    const [lines, expected = plain(lines), title = null] = TABLES[name];
    const tables = (await chunksIn(format, lines)).flatMap((chunk) => chunk.tables);
    expect(tables.map(asLines)).toEqual([{ title, lines: expected === "bare" ? bare(lines) : expected }]);
  });

  it.skipIf(format === "pdf")("takes plain lines under a blank row for notes", async () => {
    const [chunk] = await chunksIn(format, [...STOCK, "", "Counted in March", "Checked by the depot"]);
    expect(chunk.tables.map(asLines)).toEqual([{ title: null, lines: STOCK }]);
    expect(chunk.text).toMatch(/Counted in March\n+Checked by the depot$/);
  });

  it("keeps the notes under a table as text", async () => {
    const [chunk] = await chunksIn(format, TABLES["notes under it"][0]);
    expect(chunk.text).toMatch(/Bracket\t8\t14\n+Source: the March count\n+\(a\) Counted twice\.$/);
  });

  it.each([
    ["plain", (label) => label],
    ["bold", (label) => `*|${label}`],
    ["merged", (label) => `${label}|<|<`],
  ])("names the section of its rows in every chunk, where labels are %s", async (_, write) => {
    const sections = ["Laundry", "Bakery", "Nursery"];
    const rowsOf = (label, at) => [
      write(label),
      ...["Wages", "Rent", "Fuel", "Tools", "Fees"].map((name, row) => `${name}|K${at}-${row}|${300 + row}`),
    ];
    const lines = ["Account|Code|Budget", ...sections.flatMap(rowsOf), "Total|All|4530"];
    const chunks = await chunksIn(format, lines, { maxTableRows: 3 });
    expect(chunks.flatMap((chunk) => chunk.tables[0].rows.map(([label]) => label))).toEqual(
      plain(lines)
        .slice(1)
        .map((line) => line.split("|")[0]),
    );
    for (const { markdown, text, tables } of chunks) {
      for (const rendering of [markdown, text]) {
        for (const { 1: at, index } of rendering.matchAll(/K(\d)-/g))
          expect(
            rendering
              .slice(0, index)
              .match(/Laundry|Bakery|Nursery/g)
              ?.at(-1),
          ).toBe(sections[at]);
      }
      expect(sections).not.toContain(tables[0].rows.at(-1)[0]);
      if (tables[0].rows[0][0] === "Total") expect(text).not.toContain("Nursery");
    }
  });
});

it("gives a Markdown table its sections and its labels", async () => {
  const table = (...lines) =>
    Buffer.from(["Region|Site|Staff", "-|-|-", ...lines].map((line) => `|${line}|`).join("\n"));
  const lastOf = async (bytes) =>
    (await collect(reader.read(bytes, { name: "a.md", maxTableRows: 2 }))).at(-1).markdown;
  expect(await lastOf(table("North|Leeds|4", " |York|7", "South|Bath|9", " |Poole|3"))).toMatch(
    /\| South \| Poole \| 3 \|$/,
  );
  expect(await lastOf(table("**Shops**||", "North|Leeds|4", "East|Ely|7", "South|Bath|9"))).toContain(
    "| Shops | | |",
  );
});
