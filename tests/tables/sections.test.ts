import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { collect } from "../support/reading.js";
import { FORMATS, tableIn } from "./writers.js";

const reader = createReader();

/** By the first text of each row, the sections that it stands in. */
async function sectionsIn(format, lines) {
  const { blocks } = await reader.readDocument(await tableIn(format, lines), { name: `table.${format}` });
  const textOf = (cell) => {
    const content = cell.content ?? cell;
    return typeof content === "string" ? content : content.map((span) => span.text).join("");
  };
  const rows = blocks.flatMap((block) => block.rows ?? []);
  return Object.fromEntries(
    rows.map((row) => [row.cells.map(textOf).find(Boolean), row.section?.join(" > ") ?? ""]),
  );
}

/** A table, and the section of some of its rows. */
const TABLES = {
  "one record in capitals with no price": [
    ["Dish|Size|Price", "Tea|Pot|2", "DAILY SOUP", "Bagel|One|3", "Bun|One|1"],
    { Bagel: "", Bun: "" },
  ],
  "fields with no answer": [
    ["Question|Answer", "Firm:", "Seat:", "Staff:|42", "Fax:", "Founded:|1998", "Owner:|Ann Lee"],
    { "Staff:": "", "Founded:": "" },
  ],
  "people with no shifts": [
    [
      "Name|Mon|Tue|Wed",
      "Tom",
      "Aisha|Early|Late",
      "Ben|Late||Early",
      "Zoe",
      "Mia||Night|Night",
      "Joe|Early||Late",
    ],
    { Aisha: "", Mia: "" },
  ],
  "a label that elsewhere stands for a missing value": [
    ["Job|Fault|Owner", "*|Open", "T-1|Jam|Ann", "T-2|Leak|Bob", "*|Pending", "T-3|Dent|Cy", "T-4|Rust|Di"],
    { "T-2": "Open", "T-3": "Pending" },
  ],
  "a label too wordy to repeat": [
    [
      "Work|Qty|Rate",
      "*|Ground",
      "Dig|10|4",
      "Fill|8|3",
      "*|All of it is on the roof.",
      "Tile|30|2",
      "Felt|4|6",
    ],
    { Fill: "Ground", Tile: "" },
  ],
  "a timetable's breaks": [
    [
      "Time|Talk|Speaker",
      "Day one|<|<",
      "09:00|Welcome|Ann",
      "Lunch|<|<",
      "13:30|Roadmap|Cy",
      "15:00|Close|Di",
    ],
    { "09:00": "Day one", "13:30": "Day one" },
  ],
  "a menu with no header": [
    ["*|Breakfast|<", "Oats|3.5", "Eggs|5", "*|Lunch|<", "Soup|4.5", "Pie|8"],
    { Eggs: "Breakfast", Pie: "Lunch" },
  ],
  "a subtotal with no label": [
    [
      "Line|Plan|Actual",
      "*|Sales",
      "Ads|10|12",
      "Fairs|5|6",
      "*|Plant",
      "Oil|3|3",
      "Gas|8|9",
      "|11|12",
      "Reserve|4|4",
    ],
    { Gas: "Plant", Reserve: "" },
  ],
  "one total for all sections, above the tax": [
    [
      "Work|Qty|Cost",
      "*|Labour",
      "Fit|8|40",
      "Test|2|10",
      "*|Goods",
      "Wire|5|7",
      "Plug|1|6",
      "Subtotal||63",
      "Tax||9",
    ],
    { Plug: "Goods", Subtotal: "", Tax: "" },
  ],
  "a result under the costs": [
    [
      "Line|2025|2024",
      "Sales|90|80",
      "Operating expenses:",
      "Rent|10|9",
      "Pay|15|14",
      "Operating income|65|57",
      "Tax|5|3",
    ],
    { Pay: "Operating expenses:", "Operating income": "", Tax: "" },
  ],
  "coded labels under a bold header": [
    [
      "*|Item|Work|Qty|Rate",
      "*|A|FOOTINGS",
      "A.1|Dig|45|22",
      "A.2|Pour|18|14",
      "*|B|WALLING",
      "B.1|Brick|21|68",
      "B.2|Block|19|31",
    ],
    { "A.2": "A FOOTINGS", "B.1": "B WALLING" },
  ],
};

describe.each(FORMATS)("in %s", (format) => {
  it.each(Object.keys(TABLES))("rows are in the right section of a table with %s", async (name) => {
    const [lines, expected] = TABLES[name];
    expect(await sectionsIn(format, lines)).toMatchObject(expected);
  });
});

it.each(FORMATS.filter((format) => format !== "csv"))(
  "unanswered questions stand in their own section, in %s",
  async (format) => {
    const lines = [
      "*|Check|Score|Points",
      "*|Doors",
      "Locked?|4|1",
      "*|Lamps",
      "Lit?",
      "Clean?",
      "Safe?",
      "New?",
      "Cool?|2|3",
    ];
    expect(await sectionsIn(format, lines)).toMatchObject({
      "Lit?": "Lamps",
      "New?": "Lamps",
      "Cool?": "Lamps",
    });
  },
);

describe.each(["csv", "xlsx"])("a long table of sections in %s", (format) => {
  const lines = ["Account|Code|Budget"];
  for (let part = 0; part < 500; part++) {
    lines.push(`Part ${"qwertyu"[part % 7]}${part}x`);
    for (let row = 0; row < 2 + (part % 9); row++) lines.push(`Line ${part}-${row}|K${part}|${100 + row}`);
  }
  const textsOf = async (all) =>
    (await collect(reader.read(await tableIn(format, all), { name: `a.${format}` }))).map(({ text }) => text);

  it("opens each chunk with the one label of its first row, and changes little when a row is added", async () => {
    const texts = await textsOf(lines);
    for (const text of texts) expect(text).toMatch(/Budget\nPart \w(\d+)x\nLine \1-/);
    const edited = await textsOf(lines.toSpliced(3, 0, "Line new|K0|5"));
    expect(edited.filter((text) => !texts.includes(text)).length).toBeLessThanOrEqual(2);
  });
});
