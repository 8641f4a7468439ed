import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";
import { parseLeniently } from "../src/records/lenient.js";
import { streamRecords } from "../src/records/stream.js";
import { readTable } from "./reading.js";

const dialect = { delimiter: ",", quote: '"', escape: '"', aligned: false };
const textOf = (maxLength) => fc.string({ unit: fc.constantFrom("a", ",", '"', "\n", " ", "\\"), maxLength });

async function recordsOf(text, size) {
  async function* pieces() {
    for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
  }
  return (await collect(streamRecords(pieces(), 1, dialect))).flat();
}

describe("records", () => {
  it("come back as they were written", async () => {
    const tables = fc.array(fc.array(textOf(6), { minLength: 1 }), { minLength: 1 });
    const property = fc.asyncProperty(tables, fc.integer({ min: 1, max: 50 }), async (rows, size) => {
      const text = rows
        .map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(","))
        .join("\n");
      expect((await recordsOf(text, size)).map((record) => record.cells)).toEqual(rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("are the same from either parser, however damaged text is cut into pieces", async () => {
    const property = fc.asyncProperty(textOf(40), fc.integer({ min: 1, max: 50 }), async (text, size) => {
      expect(await recordsOf(`${text}\n`, size)).toEqual(
        parseLeniently(`${text}\n`, 1, dialect, true).records,
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it.each(["\n", "\r\n", "\r"])(
    "have exact lines with %j, past blank lines and quoted breaks",
    async (end) => {
      const table = await readTable('Stock\n\na,b\n"x\n\ny",1\n\n,\nz,2'.replaceAll("\n", end));
      expect(table.lines).toEqual([
        [4, 6],
        [9, 9],
      ]);
    },
  );

  it.each([
    ['"say "hi", twice",1', 'say "hi", twice'],
    ['"say "hi"",1', 'say "hi"'],
    ['"12" pipe",1', '12" pipe'],
    ['"Best" offer,1', '"Best" offer'],
    ['12" pipe,1', '12" pipe'],
    [' "a, b" ,1', "a, b"],
  ])("mend %s", async (line, value) => {
    expect(await readTable(`a,b\n${line}\n"next",2\n`)).toMatchObject({
      rows: [
        [value, "1"],
        ["next", "2"],
      ],
      warnings: [],
    });
  });

  it.each(["y,2", '"y",2'])("go on after an unclosed quote, before %s", async (next) => {
    expect(await readTable(`a,b\n"x,1\n${next}\n`)).toMatchObject({
      rows: [
        ['"x', "1"],
        ["y", "2"],
      ],
      warnings: [{ code: "damaged_part", message: expect.stringContaining("line 2") }],
    });
  });

  it("flow again long before the end of a large file with an unclosed quote", async () => {
    let given = 0;
    async function* pieces() {
      yield '"x,1\n';
      for (; given < 1000; given++) yield `${"y".repeat(1000)},2\n`.repeat(64);
    }
    for await (const records of streamRecords(pieces(), 1, dialect)) if (records.length > 0) break;
    expect(given).toBeLessThan(150);
  });
});
