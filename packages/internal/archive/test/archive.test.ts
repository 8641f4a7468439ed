import { createHash } from "node:crypto";
import { DocumentReader, type ReadOptions } from "@citable/core";
import JSZip from "jszip";
import { describe, expect, it } from "vitest";
import { type ArchiveEntry, listArchive } from "../src/index.js";

/** Offsets in a central directory record (APPNOTE 4.3.12). */
const FIELD = { flags: 8, method: 10, crc: 16, size: 24, name: 46 };
const MIB = 2 ** 20;

function pack(files: Record<string, string | Uint8Array>, compression: "DEFLATE" | "STORE" = "DEFLATE") {
  const zip = new JSZip();
  for (const [name, content] of Object.entries(files)) zip.file(name, content);
  return zip.generateAsync({ type: "nodebuffer", compression });
}

function firstRecord(zip: Buffer): Buffer {
  return zip.subarray(zip.indexOf("PK\x01\x02", 0, "latin1"));
}

/** Runs `use` inside a real read, so that core's limits apply. */
async function withEntries<T>(
  zip: Uint8Array,
  use: (entries: ArchiveEntry[]) => Promise<T> | T,
  options: ReadOptions = {},
): Promise<T | undefined> {
  let result: T | undefined;
  const reader = new DocumentReader({
    handlers: [
      {
        id: "probe",
        kind: "probe",
        extensions: [".probe"],
        mediaTypes: ["application/zip"],
        async *read(source, context) {
          result = await use(await listArchive(source, context));
          yield { type: "paragraph", content: "read" };
        },
      },
    ],
  });
  await reader.readDocument(zip, { ...options, name: "a.probe" });
  return result;
}

const names = (entries: ArchiveEntry[]) => entries.map(({ name }) => name);
const texts = (entries: ArchiveEntry[]) =>
  Promise.all(entries.map(async (entry) => `${await entry.bytes()}`));
const failure = (code: string, message: RegExp) => ({ code, message: expect.stringMatching(message) });

describe("listing", () => {
  it("gives files in stored order, without folders", async () => {
    expect(await withEntries(await pack({ "z/b.txt": "b", "a.txt": "a" }), names)).toEqual([
      "z/b.txt",
      "a.txt",
    ]);
  });

  it("turns backslashes into slashes", async () => {
    expect(await withEntries(await pack({ "word\\a.xml": "a" }), names)).toEqual(["word/a.xml"]);
  });

  it("reads UTF-8 names that lack their flag", async () => {
    const zip = await pack({ "__.txt": "a" });
    firstRecord(zip).write("é", FIELD.name);
    expect(await withEntries(zip, names)).toEqual(["é.txt"]);
  });

  it("reads other names in a DOS code page", async () => {
    const zip = await pack({ "_.txt": "a" });
    firstRecord(zip).writeUInt8(0x82, FIELD.name);
    expect(await withEntries(zip, names)).toEqual(["é.txt"]);
  });

  it("ignores padding after the archive", async () => {
    const padded = Buffer.concat([await pack({ "a.txt": "kept" }), Buffer.alloc(500)]);
    expect(await withEntries(padded, texts)).toEqual(["kept"]);
  });

  it("names truncation as the cause", async () => {
    const zip = await pack({ "a.txt": "text" });
    await expect(withEntries(zip.subarray(0, -30), names)).rejects.toMatchObject(
      failure("corrupt", /truncated/),
    );
  });

  it("stops at the limit on entries", async () => {
    const zip = await pack({ a: "1", b: "2", c: "3" });
    await expect(withEntries(zip, names, { maxArchiveEntries: 2 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});

describe("an entry", () => {
  it.each(["STORE", "DEFLATE"] as const)("gives its bytes at every size with %s", async (compression) => {
    const digest = (index: number) => createHash("sha256").update(`${index}`).digest("hex");
    const large = Array.from({ length: 40_000 }, (_, index) => digest(index)).join("");
    const read = await withEntries(await pack({ empty: "", small: "text", large }, compression), texts);
    expect(read?.slice(0, 2)).toEqual(["", "text"]);
    expect(read?.[2] === large).toBe(true);
  });

  it("arrives in small pieces", async () => {
    const sizes = await withEntries(await pack({ large: new Uint8Array(3 * MIB) }), async ([entry]) => {
      const lengths: number[] = [];
      for await (const piece of entry?.stream() ?? []) lengths.push(piece.length);
      return lengths;
    });
    expect(sizes?.reduce((sum, size) => sum + size)).toBe(3 * MIB);
    expect(Math.max(...(sizes ?? []))).toBeLessThan(MIB);
  });

  it("is read whole when it is larger than it declares", async () => {
    const zip = await pack({ large: "x".repeat(2 * MIB) });
    firstRecord(zip).writeUInt32LE(10, FIELD.size);
    expect((await withEntries(zip, texts))?.[0]?.length).toBe(2 * MIB);
  });

  it("counts its real bytes towards the limit, not those it declares", async () => {
    const zip = await pack({ large: new Uint8Array(2 * MIB) });
    firstRecord(zip).writeUInt32LE(10, FIELD.size);
    await expect(withEntries(zip, texts, { maxInflatedBytes: MIB })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });

  it("counts once however often it is read", async () => {
    const zip = await pack({ a: "x".repeat(600) });
    const twice = async (entries: ArchiveEntry[]) => [...(await texts(entries)), ...(await texts(entries))];
    expect(await withEntries(zip, twice, { maxInflatedBytes: 1000 })).toHaveLength(2);
  });

  it("is refused by name when its checksum is wrong", async () => {
    const zip = await pack({ "a.txt": "text" });
    firstRecord(zip).writeUInt32LE(1, FIELD.crc);
    await expect(withEntries(zip, texts)).rejects.toMatchObject(failure("corrupt", /a\.txt.*checksum/));
  });

  it("leaves the others readable when its data is damaged", async () => {
    const zip = await pack({ "a.txt": "x".repeat(500), "b.txt": "sound" });
    const dataStart = zip.indexOf("a.txt") + "a.txt".length;
    zip.fill(0xff, dataStart, dataStart + 4);
    const outcomes = await withEntries(zip, (entries) =>
      Promise.allSettled(entries.map((entry) => entry.bytes())),
    );
    expect(outcomes).toMatchObject([
      { reason: failure("corrupt", /a\.txt/) },
      { value: Buffer.from("sound") },
    ]);
  });

  it("says that it is encrypted", async () => {
    const zip = await pack({ "a.txt": "text" });
    firstRecord(zip).writeUInt16LE(1, FIELD.flags);
    await expect(withEntries(zip, texts)).rejects.toMatchObject(failure("encrypted", /a\.txt/));
  });

  it("names a compression method that is not supported", async () => {
    const zip = await pack({ "a.txt": "text" });
    firstRecord(zip).writeUInt16LE(14, FIELD.method);
    await expect(withEntries(zip, texts)).rejects.toMatchObject(failure("unsupported_format", /method 14/));
  });
});
