import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";
import { reader } from "./reading.js";

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const chunksOf = (text, options = {}) =>
  collect(reader.read(Buffer.from(text), { name: "a.csv", ...options }));

/** Each table as its title, its header and its number of rows, and other blocks as their text. */
async function outlineOf(text, options = {}) {
  const { blocks, warnings } = await reader.readDocument(Buffer.from(text), { name: "a.csv", ...options });
  expect(warnings.filter(({ message }) => !message.includes("values and the header has"))).toEqual([]);
  return blocks.map((block) =>
    block.type === "table"
      ? `${block.header.at(-1)?.cells.join() ?? "no header"} x${block.rows.length}`
      : block.content,
  );
}

const STOCK = "Part,Bin,Count\nBolt,A1,4\nNut,B2,9\nHose,C3,1\n";
const COSTS = "Depot,Rent\nLeeds,120\nYork,80\nHull,95\n";
const parts = (count) =>
  `Part,Bin,Count\n${Array.from({ length: count }, (_, at) => `Bolt ${at},A${at % 9},${at}\n`).join("")}`;

describe("a second table", () => {
  it.each([
    ["a blank line", `${STOCK}\n${COSTS}`, ["Part,Bin,Count x3", "Depot,Rent x3"]],
    ["a blank line, and is wider", `${COSTS}\n${STOCK}`, ["Depot,Rent x3", "Part,Bin,Count x3"]],
    ["no blank line", STOCK + COSTS, ["Part,Bin,Count x3", "Depot,Rent x3"]],
    [
      "a spreadsheet's empty row",
      `${COSTS.replaceAll("\n", ",\n")},,\n${STOCK}`,
      ["Depot,Rent x3", "Part,Bin,Count x3"],
    ],
    [
      "the same columns",
      `${STOCK}\nGauge,Shelf,Spare\nDial,D4,2\nProbe,E5,6\n`,
      ["Part,Bin,Count x3", "Gauge,Shelf,Spare x2"],
    ],
    [
      "its own title",
      `Stock\n${STOCK}\nCosts\n${COSTS}`,
      ["Stock", "Part,Bin,Count x3", "Costs", "Depot,Rent x3"],
    ],
    [
      "a note",
      `${STOCK}\nSource: March count\n\n${COSTS}`,
      ["Part,Bin,Count x3", "Source: March count", "Depot,Rent x3"],
    ],
    [
      "words only",
      "Name,Role,Site\nDesk,Sales,Leeds\nDock,Goods,York\n\nTerm,Meaning\nFee,Price\nYard,Site\n",
      ["Name,Role,Site x2", "Term,Meaning x2"],
    ],
    ["thousands of rows", `${parts(5000)}\n${COSTS}`, ["Part,Bin,Count x5000", "Depot,Rent x3"]],
    ["a short one, and is long", `${COSTS}\n${parts(5000)}`, ["Depot,Rent x3", "Part,Bin,Count x5000"]],
  ])("is found after %s", async (_, text, outline) => {
    expect(await outlineOf(text)).toEqual(outline);
  });

  it.each([
    ["rows after a blank line", `${STOCK}\nPipe,D4,2\nTap,E5,6\n`, 5],
    ["a row with words for its number", `${STOCK}\nPipe,Yard,made to order\nTap,E5,6\nPlug,F6,7\n`, 6],
    ["such a row with no blank line", `${STOCK}Pipe,Yard,Sold out\nTap,E5,6\nPlug,F6,7\n`, 6],
    ["the same header again, as in joined files", STOCK + STOCK, 7],
    [
      "a record that looks like a scale",
      `${parts(9)}\nBolt 9,1,2,3,4,5\nBolt 10,,,,,many\nBolt 11,,C3,1,1,few\n`,
      12,
    ],
    ["a section label", `${STOCK}\nPlumbing\nPipe,D4,2\nTap,E5,6\n`, 6],
    ["a blank line after every row", STOCK.replaceAll("\n", "\r\r\n"), 3],
  ])("is not %s", async (_, text, count) => {
    expect(await outlineOf(text)).toEqual([`Part,Bin,Count x${count}`]);
  });

  it("has chunks of its own, which do not stand under the first table's title", async () => {
    const chunks = await chunksOf(`Stock\n${STOCK}\n${COSTS}`);
    expect(chunks.map(({ citation, tables }) => [citation, tables[0].title])).toEqual([
      ["a.csv, lines 1-5, Stock", "Stock"],
      ["a.csv, lines 7-10", null],
    ]);
    expect(chunks[1].location).not.toHaveProperty("headingPath");
    expect(chunks[1].location).not.toHaveProperty("headingSlug");
  });

  it("is not looked for where the file is said to have no header", async () => {
    expect(await outlineOf(`${STOCK}\n${STOCK}`, { csvHeadersInFirstRow: false })).toEqual(["no header x8"]);
  });

  it("is found at the same row however the stream is split", async () => {
    const text = `${parts(9000)}\nCosts\n${COSTS}\n${parts(400)}`;
    const pieces = await collect(reader.read(inPieces(Buffer.from(text), 997), { name: "a.csv" }));
    expect(pieces).toEqual(await chunksOf(text));
  });
});

it("takes the notes under a long table out of its rows", async () => {
  for (const count of [1999, 2000, 2001, 2200])
    expect(await outlineOf(`${parts(count)}* Estimated\nSource: March count\n`)).toEqual([
      `Part,Bin,Count x${count}`,
      "* Estimated",
      "Source: March count",
    ]);
});
