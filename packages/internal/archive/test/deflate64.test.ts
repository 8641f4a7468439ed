import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { constants, deflateRawSync, inflateRaw } from "node:zlib";
import { DocumentReader } from "@citable/core";
import { zip } from "@citable/zip";
import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";
import { inflateDeflate64 } from "../src/deflate64.js";
import { writeZip } from "./write-zip.js";

async function inflate(packed, pieceBytes = 65536) {
  async function* pieces() {
    for (let at = 0; at < packed.length; at += pieceBytes) yield packed.subarray(at, at + pieceBytes);
  }
  return Buffer.concat(await collect(inflateDeflate64(pieces())));
}

const noise = (length) => createHash("shake256", { outputLength: length }).update("seed").digest();

/** A stored block, then a last block of fixed codes with matches that only Deflate64 can write. */
function withMatches(stored, matches) {
  const number = (value, bits) => [...value.toString(2).padStart(bits, "0")].reverse().join("");
  const distanceOf = (distance) =>
    distance === 1 ? "00000" : (distance > 49152 ? "11111" : "11110") + number((distance - 1) % 16384, 14);
  const codes = matches.map(
    ([length, distance]) => `11000101${number(length - 3, 16)}${distanceOf(distance)}`,
  );
  const bytes = `110${codes.join("")}0000000`
    .match(/.{1,8}/g)
    .map((bits) => Number.parseInt([...bits].reverse().join(""), 2));
  const header = Buffer.alloc(5);
  header.writeUInt16LE(stored.length, 1);
  header.writeUInt16LE(stored.length ^ 0xffff, 3);
  return Buffer.concat([header, stored, Buffer.from(bytes)]);
}

describe("Deflate64", () => {
  // With no match of 258 bytes, Deflate is also Deflate64. The skew gives codes of every length.
  const skewed = Buffer.from(
    new Uint16Array(new Uint8Array(noise(800_000)).buffer).map(
      (value) => Math.clz32(value) * 8 + (value & 3),
    ),
  );

  it.each([
    ["dynamic", {}],
    ["fixed", { strategy: constants.Z_FIXED }],
    ["stored", { level: 0 }],
  ])("reads %s blocks wherever the pieces end", async (_, options) => {
    const packed = deflateRawSync(skewed, options);
    for (const pieceBytes of [97, 65536])
      expect((await inflate(packed, pieceBytes)).equals(skewed)).toBe(true);
  });

  it("reads matches of 64 KiB from 64 KiB back", async () => {
    const stored = noise(65535);
    const matches = [
      [300, 40000],
      [65538, 65536],
      [65538, 1],
      [3, 49153],
      [65538, 32769],
      [60000, 65536],
    ];
    const expected = [...stored];
    for (const [length, distance] of matches)
      for (let count = 0; count < length; count++) expected.push(expected.at(-distance));
    expect((await inflate(withMatches(stored, matches))).equals(Buffer.from(expected))).toBe(true);
  });

  it("refuses a stream that is cut short, or reaches before its start", async () => {
    await expect(inflate(deflateRawSync(skewed).subarray(0, 5000))).rejects.toThrow("unexpected end");
    await expect(inflate(withMatches(noise(10), [[5, 40000]]))).rejects.toThrow("too far back");
  });

  it("reads or refuses a stream with any one bit of its header changed, as zlib does", async () => {
    const packed = deflateRawSync(skewed.subarray(0, 3000));
    for (let bit = 0; bit < 400; bit++) {
      const damaged = Buffer.from(packed);
      damaged[bit >> 3] ^= 1 << (bit & 7);
      const ours = await inflate(damaged, 97).catch((error) => error);
      // Where zlib refuses an incomplete code that is never used, the entry's checksum decides.
      const theirs = await promisify(inflateRaw)(damaged).catch(() => undefined);
      if (theirs) expect(ours).toEqual(theirs);
      else if (ours instanceof Error) expect(ours.message).toMatch(/^invalid |^unexpected end/);
      else expect(ours.equals(skewed.subarray(0, 3000))).toBe(false);
    }
  });
});

describe("an entry in Deflate64", () => {
  const packed = withMatches(Buffer.from("No"), [[400, 1]]);
  const entry = { name: "a.txt", method: 9, packed, content: `N${"o".repeat(401)}` };
  const read = (entries, options) =>
    collect(new DocumentReader({ handlers: [zip()] }).read(writeZip(entries), { name: "a.zip", ...options }));

  it("is read, and checked against its CRC", async () => {
    const [sound, damaged] = await read([entry, { ...entry, name: "b.txt", content: "other" }]);
    expect(sound.text).toBe(entry.content);
    expect(damaged.warnings).toEqual([{ code: "corrupt", message: expect.stringContaining("checksum") }]);
  });

  it("counts its real bytes towards the limit", async () => {
    const large = { ...entry, packed: withMatches(Buffer.from("No"), Array(100).fill([65538, 1])) };
    await expect(read([large], { maxInflatedBytes: 2 ** 20 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});
