import { expect, test } from "vitest";
import { buildPdf, chunksOf, type Pen } from "../fixtures/build-pdf.js";
import { formText, tick, typed } from "../fixtures/form-fields.js";

const ROWS = [
  ["Boat", "Sea Lark", "Colour", "Green"],
  ["Length", "9.4", "Draught", ""],
  ["Port", "Eastwick", "Built", "1998"],
] as const;
const ENTRIES = [
  "Boat: Sea Lark",
  "Colour: Green",
  "Length: 9.4",
  "Draught",
  "Port: Eastwick",
  "Built: 1998",
];

test.each([
  ["to the left", -90, 0, 10],
  ["above", 0, -14, 8],
  ["below", 0, 12, 7],
])("with labels %s, each value follows its own, row by row", async (_, dx, dy, size) => {
  const draw = (pen: Pen) =>
    ROWS.forEach(([a, b, c, d], at) => {
      const y = 200 + at * 44;
      pen.text(a, 140 + dx, y + dy, { size });
      typed(pen, b, 140, y);
      pen.text(c, 400 + dx, y + dy, { size });
      typed(pen, d, 400, y);
    });
  expect(await formText(draw)).toEqual(ENTRIES);
});

test.each([
  ["before", -14, "Insured? ☐ Yes ☒ No"],
  ["after", 20, "Insured? Yes ☐ No ☒"],
])("tick boxes %s their words stay with them and their question", async (_, dx, entry) => {
  const draw = (pen: Pen) => {
    pen.text("Insured?", 50, 200);
    for (const [at, word] of ["Yes", "No"].entries()) {
      pen.text(word, 200 + at * 55, 200);
      tick(pen, at === 1, 200 + at * 55 + dx, 200);
    }
  };
  expect(await formText(draw)).toEqual([entry]);
});

test("a label that wraps is whole, and a field of several lines follows it", async () => {
  const draw = (pen: Pen) => {
    pen.text(["Describe the work, and who", "would gain from it"], 50, 200);
    typed(pen, "A new roof.\nAll the village.", 50, 228, 300, 60).enableMultiline();
  };
  expect(await formText(draw)).toEqual([
    "Describe the work, and who would gain from it: A new roof. All the village.",
  ]);
});

test("values take the place of typed blanks", async () => {
  const draw = (pen: Pen) => {
    pen.text("Name:____________________ Date:______________", 50, 200);
    typed(pen, "Ada", 80, 200, 108);
    typed(pen, "2 May", 220, 200, 75);
  };
  expect(await formText(draw)).toEqual(["Name: Ada", "Date: 2 May"]);
});

test("a field inside a sentence is read with its paragraph", async () => {
  const draw = (pen: Pen) => {
    pen.text(
      [
        "The tenant agrees that on each quarter day a rent of",
        "not less than",
        "account that the landlord has named.",
      ],
      50,
      200,
    );
    typed(pen, "500", 110, 212, 50);
    pen.text("pounds is to be paid to the", 163, 212);
  };
  expect(await formText(draw)).toEqual([
    "The tenant agrees that on each quarter day a rent of not less than 500 pounds is to be paid to the account that the landlord has named.",
  ]);
});

test("the parts of a date stay together", async () => {
  const draw = (pen: Pen) => {
    pen.text("Born", 50, 200);
    for (const [at, part] of ["02", "04", "1990"].entries()) typed(pen, part, 120 + at * 45, 200, 32);
    for (const x of [157, 202]) pen.text("/", x, 200);
  };
  expect(await formText(draw)).toEqual(["Born: 02 / 04 / 1990"]);
});

test("sections side by side are read one after the other", async () => {
  const draw = (pen: Pen) => {
    for (const [x, name, town] of [
      [50, "Ada", "Eastwick"],
      [320, "Bob", "Norwood"],
    ] as const) {
      pen.text(["Name", "", "Town"], x, 200);
      typed(pen, name, x + 60, 200);
      typed(pen, town, x + 60, 224);
    }
  };
  expect(await formText(draw)).toEqual(["Name: Ada", "Town: Eastwick", "Name: Bob", "Town: Norwood"]);
});

test("fields in a table are its cells, whatever frames the page draws around them", async () => {
  const draw = (pen: Pen) => {
    for (const y of [186, 206, 226, 246]) pen.rule(50, y, 410, y);
    for (const x of [50, 170, 290, 410]) pen.rule(x, 186, x, 246);
    for (const [column, [head = "", ...values]] of [
      ["Item", "Towel", "Cap"],
      ["Count", "2", "1"],
      ["Price", "8.00", "4.50"],
    ].entries()) {
      const x = 51 + column * 120;
      pen.text(head, x + 2, 200);
      for (const [row, value] of values.entries()) {
        typed(pen, value, x, 218 + row * 20, 60, 18);
        pen.page.drawRectangle({ x, y: 575 - row * 20, width: 60, height: 18, borderWidth: 0.5, opacity: 0 });
      }
    }
  };
  expect(await formText(draw)).toEqual([
    "| Item | Count | Price |\n| --- | --- | --- |\n| Towel | 2 | 8.00 |\n| Cap | 1 | 4.50 |",
  ]);
});

test("a tick in a grid of choices names its row and its column", async () => {
  const draw = (pen: Pen) => {
    for (const [column, head] of ["Poor", "Fair", "Good"].entries()) {
      pen.text(head, 200 + column * 70, 200);
      for (const row of [0, 1]) tick(pen, column === row + 1, 205 + column * 70, 218 + row * 18);
    }
    pen.text("Speed", 50, 218);
    pen.text("Price", 50, 236);
  };
  expect(await formText(draw)).toEqual(["Poor Fair Good", "Speed ☒ Fair", "Price ☒ Good"]);
});

test("an entry's boxes cover its label and its value", async () => {
  const [chunk] = await chunksOf(
    await buildPdf([(pen) => [pen.text("Port", 50, 200), typed(pen, "Eastwick", 200, 200)]]),
  );
  expect(chunk?.location.boxes).toMatchObject([{ x: 50 }, { x: 201 }]);
});

test("the values outside a table of figures are kept beside those in it", async () => {
  const draw = (pen: Pen) => {
    pen.text("Name", 50, 120);
    typed(pen, "Ada", 90, 120);
    ["Item", "Qty", "Cost"].forEach((head, column) => {
      pen.text(head, 50 + column * 140, 200);
      for (const [row, own] of ["Taxi 2 40.00", "Hotel 1 99.00", "Meals 3 61.50"].entries())
        typed(pen, own.split(" ")[column] ?? "", 50 + column * 140, 220 + row * 20);
    });
  };
  const [entry, table] = await formText(draw);
  expect(entry).toBe("Name: Ada");
  expect(table).toContain("| Hotel | 1 | 99.00 |");
});

test("no space comes between a value and the comma after its field", async () => {
  const draw = (pen: Pen) => {
    pen.text("Signed by", 50, 200);
    typed(pen, "Ada", 98, 200);
    pen.text(", who owns the boat.", 220, 200);
  };
  expect(await formText(draw)).toEqual(["Signed by Ada, who owns the boat."]);
});
