import { openStore } from "@citable/store";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";
import { withAskedRows } from "../../src/answers/asked-rows.js";
import { matchOf } from "../../src/answers/match.js";
import { snippetOf } from "../../src/answers/snippet.js";
import { subjectOf } from "../../src/answers/subject.js";

async function snippet(name, lines, question, length = undefined) {
  const [chunk] = await collect(
    createReader().read(Buffer.from(lines.join("\n")), { name, maxChars: 20_000 }),
  );
  return snippetOf(withAskedRows([matchOf(chunk, subjectOf(question))], question)[0], length);
}

const HEADER = "Room\tDay rate\tSeats at tables\tWing";
const ROWS = Array.from(
  { length: 51 },
  (_, at) => `${at + 1}\t${200 + at}\t${51 - at}\t${at % 25 ? "East" : "West"}`,
);
const ROOMS = [HEADER, ...ROWS];

it("is the header and the row with the key, although the key is a value of another row too", async () => {
  for (const room of [3, 12, 40, 51])
    expect(await snippet("a.tsv", ROOMS, `How many seats at tables has room ${room}?`)).toBe(
      `${HEADER}\n${ROWS[room - 1]}`,
    );
});

it("has every row that matches as well", async () => {
  expect(await snippet("a.tsv", ROOMS, "Which rooms are in the west wing?")).toBe(
    [HEADER, ROWS[0], ROWS[25], ROWS[50]].join("\n"),
  );
});

it("is the table's top where only the header matches", async () => {
  expect(await snippet("a.tsv", ROOMS, "day rates")).toMatch(/^Room\t.*\n1\t200/);
});

it("fills a longer stretch with the rows around", async () => {
  const lines = (await snippet("a.tsv", ROOMS, "day rate of room 45", 200)).split("\n");
  expect(lines).toEqual(expect.arrayContaining([HEADER, ROWS[43], ROWS[44], ROWS[45]]));
  expect(lines.join("\n").length).toBeLessThanOrEqual(200);
});

const MARKDOWN = [
  "Oak shelves take a week to oil and dry.",
  "",
  ...["Item|Price", "-|-", "Oak shelf|40", "Ash stool|25"],
  "",
  ...["Depot|Staff", "-|-", "Leeds|4", "York|7"],
];

it("takes the header of the row's own table", async () => {
  expect(await snippet("a.md", MARKDOWN, "How many staff are in York?")).toBe("Depot\tStaff\nYork\t7");
  expect(await snippet("a.md", MARKDOWN, "What is the price of an oak shelf?")).toBe(
    "Item\tPrice\nOak shelf\t40",
  );
});

it("is a sentence where that holds more of the question", async () => {
  expect(await snippet("a.md", MARKDOWN, "Does oak take a week to dry?")).toMatch(/^Oak shelves take a week/);
});

it("keeps the key and the asked column of a wide table", async () => {
  const columns = Array.from(
    { length: 80 },
    (_, at) => `Gauge${"abcdefghij"[at % 10]}${"abcdefgh"[Math.floor(at / 10)]}`,
  );
  const rowOf = (name, first) => [name, ...columns.map((_, at) => first + at)].join();
  const lines = [["Station", ...columns].join(), rowOf("Leeds", 1000), rowOf("York", 3000)];
  expect(await snippet("a.csv", lines, `${columns[62]} at York`)).toBe(`Station\t${columns[62]}\nYork\t3062`);
});

it("shows the asked row although it has a cell of prose, and that cell by its best sentences", async () => {
  const filler = "Keep it dry and inspect it monthly. ".repeat(14);
  const lines = [
    "Part,Weight,Notes",
    ...[1, 2, 3].map((at) => `P-${at}0,${at}5 kg,${filler}Oil it ${at} times a year.`),
  ];
  expect(await snippet("a.csv", lines, "What is the weight of P-30?")).toBe("Part\tWeight\nP-30\t35 kg");
  expect(await snippet("a.csv", lines, "How often do I oil P-20?")).toMatch(
    /^Part\tNotes\nP-20\t.{0,300}Oil it 2 times a year\.$/,
  );
  expect(await snippet("a.csv", lines, "P-20")).toMatch(/^Part\tWeight\tNotes\nP-20\t25 kg\tKeep it dry/);
});

it("takes a name for the key where it stands furthest left", async () => {
  const lines = ["No,Employee,Manager,Leave", "1,Ann Day,Olu Ito,21", "2,Olu Ito,Tom Lee,29"];
  expect(await snippet("a.csv", lines, "leave of Olu Ito")).toBe(
    "No\tEmployee\tManager\tLeave\n2\tOlu Ito\tTom Lee\t29",
  );
});

it("does not take a word of the asked column's name for a key", async () => {
  const lines = ["Room,Units on order,Status", "3,8,Open", "12,3,On order", "14,5,Open"];
  expect(await snippet("a.csv", lines, "units on order of room 3")).toMatch(/^Room.*\n3\t8\tOpen$/);
  expect(await snippet("a.csv", lines, "Which room is on order?")).toMatch(/^Room.*\n12\t3\tOn order$/);
});

it("tells apart keys that have the same words, or differ in a word of no weight", async () => {
  const lines = ["Key,Load", "2025-01-10,1", "2025-10-01,2", "2025-01-01,3", "Bay B,4", "Bay A,5"];
  expect(await snippet("a.csv", lines, "load on 2025-10-01")).toBe("Key\tLoad\n2025-10-01\t2");
  expect(await snippet("a.csv", lines, "load in bay a")).toBe("Key\tLoad\nBay A\t5");
});

it("comes first in an answer, whichever chunk of the table has the row", async () => {
  const store = await openStore(":memory:");
  await store.put(createReader(), Buffer.from(ROOMS.join("\n")), {
    collection: "c",
    name: "a.tsv",
    maxTableRows: 20,
  });
  for (const room of [3, 12, 40, 51]) {
    const { sources } = await store.ask(`What is the day rate of room ${room}?`);
    expect(sources[0].snippet).toBe(`${HEADER}\n${ROWS[room - 1]}`);
  }
  await store.close();
});
