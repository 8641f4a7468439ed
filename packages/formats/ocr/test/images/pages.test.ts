import { crc32 } from "node:zlib";
import { DocumentReader } from "@citable/core";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { collect, mockHandler } from "../../../../../tests/support/reading.js";
import { imagePages } from "../../src/images/pages.js";
import { bits, tiffOf } from "./tiff-fixture.js";

async function read(bytes) {
  const pages = [];
  const handler = mockHandler(
    async function* (source, context) {
      pages.push(...(await collect(imagePages(source, context))));
      yield { type: "paragraph", content: "Read." };
    },
    { mediaTypes: ["image/png", "image/jpeg", "image/tiff"] },
  );
  const chunks = await collect(new DocumentReader({ handlers: [handler] }).read(bytes, { name: "a.mock" }));
  const warnings = chunks.flatMap((chunk) => chunk.warnings).filter(({ code }) => code === "damaged_part");
  return { pages, warnings, image: pages[0]?.image };
}
const pixelsOf = async (bytes) => [...(await read(bytes)).image.pixels];
const failure = (code, message) => ({ code, message: expect.stringMatching(message) });

const [WIDTH, HEIGHT] = [64, 48];
/** Black in its top left quarter and along a diagonal. */
const PATTERN = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
  const [x, y] = [at % WIDTH, Math.floor(at / WIDTH)];
  return (x < 32 && y < 24) || x === y ? 0 : 255;
});
const picture = () => sharp(PATTERN, { raw: { width: WIDTH, height: HEIGHT, channels: 1 } });
const grey = () => picture().toColourspace("b-w");
const dot = (shade, tags = {}) => ({ width: 1, height: 1, data: [shade], tags });

describe("an image gives its pixels", () => {
  it.each([
    ["a grey PNG", () => grey().png(), 0],
    ["an interlaced colour PNG", () => picture().png({ progressive: true }), 0],
    ["a 1-bit palette PNG", () => picture().png({ colours: 2 }), 0],
    ["a 16-bit grey PNG", () => picture().toColourspace("grey16").png(), 0],
    ["a 16-bit colour PNG", () => picture().toColourspace("rgb16").png(), 0],
    ["a progressive JPEG", () => picture().jpeg({ progressive: true, quality: 95 }), 20],
    ["a CMYK JPEG", () => picture().toColourspace("cmyk").jpeg({ quality: 95 }), 50],
    ["a Group 4 TIFF", () => grey().tiff({ compression: "ccittfax4", bitdepth: 1, miniswhite: true }), 0],
    ["an LZW TIFF", () => picture().tiff({ compression: "lzw" }), 0],
    ["a tiled Deflate TIFF", () => grey().tiff({ compression: "deflate", tile: true }), 0],
    ["a PackBits TIFF", () => grey().tiff({ compression: "packbits" }), 0],
    ["a JPEG TIFF", () => picture().tiff({ compression: "jpeg", quality: 95 }), 20],
    ["a 16-bit TIFF", () => picture().toColourspace("grey16").tiff({ compression: "lzw" }), 0],
    ["a BigTIFF", () => grey().tiff({ compression: "lzw", bigtiff: true }), 0],
  ])("from %s", async (_, make, tolerance) => {
    const { image, warnings } = await read(await make().toBuffer());
    expect([image.width, image.height, image.pixels.length, warnings]).toEqual([
      WIDTH,
      HEIGHT,
      PATTERN.length,
      [],
    ]);
    const errors = [...PATTERN].map((shade, at) => Math.abs(shade - image.pixels[at]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
  });

  it("where white is zero, from a palette, and with a scanner's own tags", async () => {
    const row = (data, tags) => tiffOf([{ width: 2, height: 1, data, tags }], { bigEndian: true });
    expect(await pixelsOf(row([0x0f], { 258: 4, 262: 0 }))).toEqual([255, 0]);
    expect(await pixelsOf(row([0x40], { 258: 1, 262: 3, 320: [65535, 0, 0, 65535, 0, 0] }))).toEqual([
      77, 149,
    ]);
    expect(await pixelsOf(row([1, 2], { 50123: 7 }))).toEqual([1, 2]);
  });

  it.each(["srgb", "b-w", "grey16"])("over white where it is transparent, in %s", async (space) => {
    const rgba = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 128, 0, 0, 0, 255);
    const png = sharp(rgba, { raw: { width: 3, height: 1, channels: 4 } })
      .toColourspace(space)
      .png();
    expect(await pixelsOf(await png.toBuffer())).toEqual([255, 127, 0]);
  });

  it.each([
    [1, [1, 2, 3, 4, 5, 6]],
    [2, [3, 2, 1, 6, 5, 4]],
    [3, [6, 5, 4, 3, 2, 1]],
    [4, [4, 5, 6, 1, 2, 3]],
    [5, [1, 4, 2, 5, 3, 6]],
    [6, [4, 1, 5, 2, 6, 3]],
    [7, [6, 3, 5, 2, 4, 1]],
    [8, [3, 6, 2, 5, 1, 4]],
  ])("upright from TIFF orientation %i", async (orientation, expected) => {
    const page = { width: 3, height: 2, data: [1, 2, 3, 4, 5, 6], tags: { 274: orientation } };
    expect(await pixelsOf(tiffOf([page]))).toEqual(expected);
  });

  it("upright from a phone's EXIF", async () => {
    const { image } = await read(await picture().withMetadata({ orientation: 6 }).jpeg().toBuffer());
    expect([image.width, image.height]).toEqual([HEIGHT, WIDTH]);
    expect([image.pixels[0] > 200, image.pixels[HEIGHT - 8] < 50]).toEqual([true, true]);
  });
});

describe("the resolution", () => {
  it.each(["png", "jpeg", "tiff"])(
    "is the one that a %s declares, unless that is the placeholder",
    async (format) => {
      const dpiAt = async (density) => {
        const options = format === "tiff" ? { xres: density / 25.4, yres: density / 25.4 } : {};
        return (await read(await picture().withMetadata({ density })[format](options).toBuffer())).image.dpi;
      };
      expect([await dpiAt(300), await dpiAt(72)]).toEqual([300, undefined]);
    },
  );

  it("may be in centimetres, or have no unit", async () => {
    const dpiIn = async (unit) => (await read(tiffOf([dot(0, { 282: 118, 283: 118, 296: unit })]))).image.dpi;
    expect([await dpiIn(3), await dpiIn(1)]).toEqual([300, undefined]);
  });
});

describe("a Group 3 fax", () => {
  const END_OF_LINE = "000000000001";
  /** Four white pixels, then four black. */
  const ROW = `${END_OF_LINE} 1011 011`;
  const fax = (rows, tags) =>
    tiffOf([
      { width: 8, height: rows.length, data: bits(rows.join("")), tags: { 258: 1, 259: 3, 262: 0, ...tags } },
    ]);

  it("is stretched to square pixels, also when it is turned", async () => {
    const { image } = await read(fax([ROW, ROW], { 282: 204, 283: 98 }));
    expect(image).toMatchObject({ width: 8, height: 4, dpi: 204 });
    expect([...image.pixels.slice(24)]).toEqual([255, 255, 255, 255, 0, 0, 0, 0]);
    const turned = await read(fax([ROW, ROW], { 274: 6, 282: 204, 283: 98 }));
    expect(turned.image).toMatchObject({ width: 4, height: 8 });
  });

  it("is read with a warning when noise on the line spoilt a row", async () => {
    const { image, warnings } = await read(fax([ROW, `${END_OF_LINE} 1011`, ROW]));
    expect([...image.pixels.slice(16)]).toEqual([255, 255, 255, 255, 0, 0, 0, 0]);
    expect(warnings).toEqual([failure("damaged_part", /^Page 1 has a flaw/)]);
  });
});

describe("a TIFF of several pages", () => {
  const outline = async (bytes) =>
    (await read(bytes)).pages.map(
      ({ page, pageCount, image, warning }) => `${page}/${pageCount} ${image?.pixels[0] ?? warning.code}`,
    );

  it("gives each page but no thumbnail, and leaves the caller's bytes alone", async () => {
    const make = () => tiffOf([dot(10), dot(99, { 254: 1 }), dot(20, { 254: 2 })]);
    const bytes = make();
    expect(await outline(bytes)).toEqual(["1/2 10", "2/2 20"]);
    expect(bytes).toEqual(make());
  });

  it("loses only its bad pages", async () => {
    const bad = [
      dot(7, { 259: 8 }),
      dot(0, { 256: 60_000, 257: 60_000 }),
      dot(0, { 259: 34712 }),
      dot(0, { 256: 0 }),
    ];
    expect(await outline(tiffOf([...bad, dot(50)]))).toEqual([
      "1/5 damaged_part",
      "2/5 limit_exceeded",
      "3/5 unsupported_content",
      "4/5 damaged_part",
      "5/5 50",
    ]);
  });

  it("says where it was cut short", async () => {
    const { pages } = await read(tiffOf([dot(10), dot(20)]).subarray(0, -30));
    expect(pages[0].image.pixels[0]).toBe(10);
    expect(pages[1].warning.message).toMatch(/^Page 2 was not read.*later pages are lost/);
  });

  it("ends when its pages form a loop", async () => {
    const bytes = tiffOf([dot(10), dot(20)]);
    bytes.writeUInt32LE(8, bytes.length - 5);
    expect(await outline(bytes)).toEqual(["1/2 10", "2/2 20"]);
  });
});

describe("a bad file", () => {
  it("is refused when it claims a huge size", async () => {
    const png = await grey().png().toBuffer();
    png.writeUInt32BE(50_000, 16);
    png.writeUInt32BE(50_000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    const jpeg = await grey().jpeg().toBuffer();
    jpeg.writeUInt32BE(50_000 * 0x10001, jpeg.indexOf(Buffer.of(0xff, 0xc0)) + 5);
    for (const bytes of [png, jpeg, tiffOf([dot(0, { 256: 50_000, 257: 50_000 })])])
      await expect(read(bytes)).rejects.toMatchObject(failure("limit_exceeded", /50000 x 50000 pixels/));
  });

  it.each(["png", "jpeg", "tiff"])("is corrupt when a %s is cut short", async (format) => {
    const bytes = await picture()[format]().toBuffer();
    for (const length of [9, 20, bytes.length >> 1, bytes.length - 30])
      await expect(read(bytes.subarray(0, length))).rejects.toMatchObject(
        failure("corrupt", /damaged or cut short: \w/),
      );
  });

  it("is not called damaged when only its depth is unsupported", async () => {
    const bytes = tiffOf([{ width: 2, height: 1, data: [0, 0, 0], tags: { 258: 12 } }]);
    await expect(read(bytes)).rejects.toMatchObject(failure("unsupported_format", /12 bits/));
  });

  it("is corrupt when its pixels are damaged, or it is no image", async () => {
    const png = await grey().png().toBuffer();
    png.fill(0xff, png.indexOf("IDAT") + 10, png.indexOf("IDAT") + 20);
    await expect(read(png)).rejects.toMatchObject(failure("corrupt", /PNG image is damaged/));
    await expect(read(Buffer.from("<svg/>"))).rejects.toMatchObject(
      failure("corrupt", /not a PNG, JPEG or TIFF/),
    );
  });

  it("is read with a warning when a JPEG only has stray bytes between its segments", async () => {
    const jpeg = await grey().jpeg().toBuffer();
    const at = jpeg.indexOf(Buffer.of(0xff, 0xc0));
    const { image, warnings } = await read(
      Buffer.concat([jpeg.subarray(0, at), Buffer.of(1, 2), jpeg.subarray(at)]),
    );
    expect([...image.pixels]).toEqual(await pixelsOf(jpeg));
    expect(warnings).toEqual([failure("damaged_part", /extraneous bytes/)]);
  });
});
