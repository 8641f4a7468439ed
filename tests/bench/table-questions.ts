// How often the first snippet of `ask` shows the table row that a question names by its key and a column.
// Usage: npx tsx tests/bench/table-questions.ts [seed] [table.csv ...]
// With no file, seeded tables of 51 rows are generated. In a file, the key is the first column whose values all differ.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { openStore } from "@citable/store";
import { createReader } from "citable";
import { seeded } from "../support/edits.js";

const [seed = "1", ...files] = process.argv.slice(2);
const random = seeded(Number(seed));
const pick = (items) => items[Math.floor(random() * items.length)];
const upTo = (most) => 1 + Math.floor(random() * most);

const WOODS = ["Oak", "Ash", "Elm", "Pine", "Birch", "Teak", "Beech", "Cedar"];
const PIECES = ["shelf", "stool", "bench", "table", "chest", "desk", "cot"];
const KEYS = {
  "Invoice number": (at) => `INV-${2000 + at * 7}`,
  Room: (at) => String(at + 1),
  Product: (at) => `${WOODS[at % WOODS.length]} ${PIECES[Math.floor(at / WOODS.length)]}`,
  "Storage bay": (at) => `Bay ${"ABCDEF"[at % 6]}${1 + Math.floor(at / 6)}`,
  Year: (at) => String(1970 + at),
  "Delivery date": (at) => new Date(Date.UTC(2025, 0, 1 + at * 3)).toISOString().slice(0, 10),
};
const VALUES = {
  "Unit price": () => `${upTo(90)}.${upTo(9)}0`,
  "Units in stock": () => upTo(60),
  "Units on order": () => upTo(60),
  "Lead time in days": () => upTo(30),
  "Home depot": () => pick(["Leeds", "York", "Hull", "Bath"]),
  "Order status": () => pick(["Open", "On order", "In stock", "Closed"]),
};
const QUESTIONS = [
  (name, key, column) => `What is the ${column} of ${name} ${key}?`,
  (_, key, column) => `What is the ${column} for ${key}?`,
  (_, key, column) => `${key} ${column}`,
];

function generated([name, keyOf]) {
  const rows = Array.from({ length: 51 }, (_, at) => [
    keyOf(at),
    ...Object.values(VALUES).map((value) => value()),
  ]);
  return [`${name}.csv`, Buffer.from([[name, ...Object.keys(VALUES)], ...rows].join("\n"))];
}

const tables =
  files.length > 0
    ? files.map((file) => [basename(file), readFileSync(file)])
    : Object.entries(KEYS).map(generated);
const all = { asked: 0, shown: 0 };
for (const [name, bytes] of tables) {
  const store = await openStore(":memory:");
  await store.put(createReader(), bytes, { collection: "tables", name });
  const parts = (await store.getChunks({ path: name, limit: 200 })).flatMap((chunk) => chunk.tables);
  const [{ columns = [] } = {}] = parts;
  const rows = parts.filter((part) => String(part.columns) === String(columns)).flatMap((part) => part.rows);
  const key = columns.findIndex(
    (_, at) => new Set(rows.map((row) => row[at] || rows[0][at])).size === rows.length,
  );
  const asked = key < 0 || columns.length < 2 ? [] : rows.slice(0, 51);
  let shown = 0;
  for (const row of asked) {
    const column = pick([...columns.keys()].filter((at) => at !== key));
    const { sources } = await store.ask(
      pick(QUESTIONS)(columns[key].toLowerCase(), row[key], columns[column].toLowerCase()),
    );
    const lines = (sources[0]?.snippet ?? "").split("\n").map((line) => line.split("\t"));
    const isRow = (cells) =>
      cells.includes(row[key]) &&
      (cells.includes(row[column]) || !row[column]) &&
      (key > 0 || cells[0] === row[0]);
    if (lines.some(isRow)) shown++;
  }
  await store.close();
  if (asked.length > 0) console.log(`${name}: ${shown} of ${asked.length}`);
  all.asked += asked.length;
  all.shown += shown;
}
console.log(`all: ${(all.shown / all.asked).toFixed(3)} of ${all.asked}`);
