import { describe, expect, it } from "vitest";
import { readMetafileText } from "../../src/index.js";
import { withPackage } from "../open-package.js";
import { outline } from "./outline.js";

const longs = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const words = (...values: number[]) => Buffer.from(Int16Array.from(values).buffer);
const padded = (bytes: Buffer, to: number) => Buffer.concat([bytes], Math.ceil(bytes.length / to) * to);
const advances = (text: string) => Array.from(text, () => 10);

async function read(bytes: Buffer, target: string) {
  const link = { id: "r1", type: "image", target, external: false };
  const { result, warnings } = await withPackage({ [target]: bytes }, (file) => readMetafileText(file, link));
  return { text: outline(result).join(), warnings };
}

describe("an EMF drawing", () => {
  const record = (type: number, ...fields: Buffer[]) => {
    const body = Buffer.concat(fields);
    return Buffer.concat([longs(type, body.length + 8), body]);
  };
  const emf = (...records: Buffer[]) =>
    Buffer.concat([record(1, Buffer.alloc(32), Buffer.from(" EMF")), ...records]);
  const text = (value: string, x: number, y: number, options = 0) => {
    const string = padded(Buffer.from(value, "utf16le"), 4);
    const head = [Buffer.alloc(28), longs(x, y, value.length, 76, options), Buffer.alloc(16)];
    return record(84, ...head, longs(76 + string.length), string, longs(...advances(value)));
  };

  it("gives a line for each baseline, with spaces only at gaps", async () => {
    const drawing = emf(
      text("Rev", 10, 5),
      text("enue", 40, 5),
      text("1,200", 200, 5),
      text("Coûts", 10, 25),
    );
    expect((await read(drawing, "a.emf")).text).toBe("Revenue 1,200\nCoûts");
  });

  it("trusts a string's bounds over its position", async () => {
    const bounded = (value: string, top: number) =>
      text(value, 1, 1).fill(longs(10, top, 50, top + 20), 8, 24);
    expect((await read(emf(bounded("52%", 100), bounded("75%", 40)), "a.emf")).text).toBe("52%\n75%");
  });

  it("passes over glyph numbers and overprinted text", async () => {
    const drawing = emf(text("Bold", 10, 5), text("Bold", 10, 5), text("7H[W", 10, 25, 0x10));
    const { text: found, warnings } = await read(drawing, "a.emf");
    expect(found).toBe("Bold");
    expect(warnings).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining("glyph") },
    ]);
  });

  it("warns of text that only EMF+ records hold", async () => {
    const plus = (type: number) => Buffer.concat([words(type, 0), longs(16, 4, 0)]);
    const comment = (...records: Buffer[]) =>
      record(70, longs(4 + records.length * 16), Buffer.from("EMF+"), ...records);
    const [header, drawString] = [plus(0x4001), plus(0x401c)];
    const warningsOf = async (...records: Buffer[]) => (await read(emf(...records), "a.emf")).warnings;
    expect(await warningsOf(comment(header, drawString))).toMatchObject([
      { code: "unsupported_content", message: expect.stringContaining("EMF+") },
    ]);
    expect(await warningsOf(comment(header, drawString), text("Copy", 1, 1))).toEqual([]);
    expect(await warningsOf(comment(header))).toEqual([]);
  });

  const CELLS: [string, number, number][] = [
    ["Item", 10, 30],
    ["Cost", 260, 30],
    ["Owner", 306, 30],
    ["Tiles", 10, 60],
    ["1200", 260, 60],
    ["Ann", 306, 60],
    ["Paint", 10, 90],
    ["75", 280, 90],
    ["Bo", 306, 90],
  ];
  const drawn = async (cells: typeof CELLS) =>
    (await read(emf(...cells.map((cell) => text(...cell))), "a.emf")).text;

  it("keeps the rows and columns of a table, however it is drawn", async () => {
    const rows = "Item|Cost|Owner,Tiles|1200|Ann,Paint|75|Bo";
    expect(await drawn([["Budget", 10, 1], ...CELLS])).toBe(`Budget,${rows}`);
    expect(await drawn(CELLS.toSorted((a, b) => Math.floor(a[1] / 100) - Math.floor(b[1] / 100)))).toBe(rows);
  });

  it("keeps empty cells, wrapped cells and currency signs in their place", async () => {
    const more: typeof CELLS = [
      ["Doors and", 10, 130],
      ["windows", 10, 152],
      ["$", 200, 130],
      ["40", 280, 130],
      ["Labour", 10, 190],
      ["Cy", 306, 190],
    ];
    expect(await drawn([...CELLS, ...more])).toContain(",Doors and windows|$ 40|,Labour||Cy");
  });

  it("makes no table of a chart whose axis is level with its legend", async () => {
    const axis = ["0", "10", "20", "30", "40"].map((tick, at): (typeof CELLS)[0] => [
      tick,
      10,
      200 - at * 40,
    ]);
    expect(await drawn([...axis, ["North", 400, 80], ["South", 400, 120]])).toBe(
      "0\n10\n20\n30\n40\nNorth\nSouth",
    );
  });

  it("costs a warning when it is cut short", async () => {
    const { warnings } = await read(emf(text("Lost", 1, 1)).subarray(0, 70), "a.emf");
    expect(warnings).toMatchObject([{ code: "damaged_part", message: expect.stringContaining("a.emf") }]);
  });
});

describe("a WMF drawing", () => {
  const record = (type: number, ...fields: Buffer[]) => {
    const body = Buffer.concat(fields);
    return Buffer.concat([longs(body.length / 2 + 3), words(type), body]);
  };
  const wmf = (...records: Buffer[]) => Buffer.concat([words(1, 9), Buffer.alloc(14), ...records]);
  const string = (value: string) => padded(Buffer.from(value, "latin1"), 2);
  const text = (value: string, y: number) => record(0xa32, words(y, 10, value.length, 0), string(value));
  const font = (face: string, charset: number) =>
    record(0x2fb, Buffer.alloc(13), Buffer.of(charset), Buffer.alloc(4), string(`${face}\0`));
  const select = (slot: number) => record(0x12d, words(slot));

  it("gives both kinds of text record, in Windows-1252", async () => {
    const drawing = wmf(text("\x93Net\x94 \x805", 5), record(0x521, words(3), string("Tax"), words(25, 10)));
    expect((await read(drawing, "a.wmf")).text).toBe("“Net” €5\nTax");
  });

  it("follows the selected font, and gives no wrong letters for other code pages", async () => {
    const [pen, freeFirstSlot] = [record(0x2fa, Buffer.alloc(10)), record(0x1f0, words(0))];
    const fonts = [pen, font("Symbol", 2), freeFirstSlot, font("Arial", 204)];
    const drawing = wmf(...fonts, select(1), text("p", 5), select(0), text("\xc4\xe0", 25), text("2025", 45));
    expect((await read(drawing, "a.wmf")).text).toBe("π\n2025");
  });
});
