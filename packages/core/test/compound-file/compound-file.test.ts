import { expect, it } from "vitest";
import { CompoundFile } from "../../src/compound-file/compound-file.js";
import { memorySource } from "../../src/input/source.js";

const END = 0xfffffffe;
const at = (sector) => (sector + 1) * 512;
const counting = (length) => Buffer.from(Array.from({ length }, (_, index) => index % 251));
const [SHORT, LONG] = [counting(100), counting(4200)];
const LONG_SECTORS = [8, 9, 4, 5, 6, 7, 10, 11, 12];

/** Sectors 0 to 3 are the table, the directory, the mini table and the mini stream. Both streams lie out of order. */
function sample() {
  const bytes = Buffer.alloc(at(13), 0xff);
  bytes.writeUInt32LE(1, 48);
  bytes.writeUInt32LE(2, 60);
  bytes.writeUInt32LE(0, 76);
  const entries = [
    ["Root Entry", 3, 512],
    ["Short", 5, SHORT.length],
    ["Long", LONG_SECTORS[0], LONG.length],
  ];
  for (const [id, [name, start, size]] of entries.entries()) {
    bytes.write(name.padEnd(32, "\0"), at(1) + id * 128, "utf16le");
    bytes.writeUInt32LE(start, at(1) + id * 128 + 116);
    bytes.writeUInt32LE(size, at(1) + id * 128 + 120);
  }
  bytes.writeUInt32LE(1, at(1) + 76);
  bytes.writeUInt32LE(2, at(1) + 128 + 72);
  bytes.writeUInt32LE(1, at(2) + 5 * 4);
  SHORT.copy(bytes, at(3) + 5 * 64, 0, 64);
  SHORT.copy(bytes, at(3) + 64, 64);
  for (const [index, sector] of LONG_SECTORS.entries()) {
    bytes.writeUInt32LE(LONG_SECTORS[index + 1] ?? END, at(0) + sector * 4);
    LONG.copy(bytes, at(sector), index * 512, (index + 1) * 512);
  }
  return bytes;
}
const open = (bytes) => CompoundFile.open(memorySource("a.doc", bytes));

it("reads short and long streams by their names in any case", async () => {
  const file = await open(sample());
  expect([await file.read("SHORT"), await file.read("long")]).toEqual([SHORT, LONG]);
  expect([file.has("Long"), file.has("Other"), (await file.read("Other")).length]).toEqual([true, false, 0]);
});

it("writes a stream into a copy, and leaves the rest as it was", async () => {
  const [bytes, copy, changed] = [sample(), sample(), Buffer.from(LONG).reverse()];
  await (await open(bytes)).writeInto(copy, "Long", changed);
  const file = await open(copy);
  expect([await file.read("Long"), await file.read("Short"), bytes]).toEqual([changed, SHORT, sample()]);
});

it("reads a file whose last sector has no padding", async () => {
  const file = await open(sample().subarray(0, at(12) + (LONG.length % 512)));
  expect(await file.read("Long")).toEqual(LONG);
});

it.each([
  ["has no directory", (bytes) => bytes.subarray(0, at(1))],
  ["ends inside a stream", (bytes) => bytes.subarray(0, at(12) + 1)],
  ["has a loop in a chain", (bytes) => bytes.fill(Buffer.of(8, 0, 0, 0), at(0) + 4 * 4, at(0) + 5 * 4)],
])("calls a file corrupt that %s", async (_, damage) => {
  const read = open(damage(sample())).then((file) => file.read("Long"));
  await expect(read).rejects.toMatchObject({ code: "corrupt" });
});
