import { crc32, inflateSync } from "node:zlib";
import { degrees, rgb } from "pdf-lib";
import { describe, expect, it } from "vitest";
import { sharedRuntime } from "../../src/engine/pdfium/runtime.js";
import { type RenderPdfOptions, renderPdfPages } from "../../src/index.js";
import { buildPdf, HEIGHT, type Pen, PROSE } from "../fixtures/build-pdf.js";
import { encryptedPdf } from "../fixtures/encrypted-pdf.js";

const WHITE = [255, 255, 255];

/** Reads an unfiltered PNG, and checks its checksums. */
function decoded(png: Uint8Array = new Uint8Array()) {
  const file = Buffer.from(png);
  const sections = {};
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
    const body = file.subarray(at + 4, at + 8 + file.readUInt32BE(at));
    expect(file.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    sections[body.toString("latin1", 0, 4)] = body.subarray(4);
  }
  const { IHDR, PLTE, IDAT } = sections;
  const [width, height, depth, type] = [IHDR.readUInt32BE(0), IHDR.readUInt32BE(4), IHDR[8], IHDR[9]];
  const rows = inflateSync(IDAT);
  const channels = type === 2 ? 3 : 1;
  const stride = Math.ceil((width * channels * depth) / 8) + 1;
  expect(rows.length).toBe(stride * height);
  const at = (x: number, y: number) => {
    const start = y * stride + 1 + Math.floor((x * channels * depth) / 8);
    if (!PLTE) return [...rows.subarray(start, start + channels)];
    const index = depth === 8 ? rows[start] : (rows[start] >> (x % 2 ? 0 : 4)) & 15;
    return [...PLTE.subarray(index * 3, index * 3 + 3)];
  };
  return { width, height, depth, at };
}

async function rendered(bytes: Uint8Array, options: RenderPdfOptions = {}) {
  const pages = [];
  for await (const page of renderPdfPages(bytes, { dpi: 72, ...options })) pages.push(page);
  return pages;
}

const first = async (bytes: Uint8Array, options: RenderPdfOptions = {}) =>
  decoded((await rendered(bytes, options))[0].png);
const redSquare = ({ page }: Pen) =>
  page.drawRectangle({ x: 100, y: HEIGHT - 150, width: 50, height: 50, color: rgb(1, 0, 0) });

describe("renderPdfPages", () => {
  it.each([
    ["full", [255, 0, 0], WHITE],
    ["palette", [255, 0, 0], WHITE],
    ["grey", [76], [255]],
  ] as const)("draws in %s at the given dpi", async (colors, ink, paper) => {
    const { width, height, at } = await first(await buildPdf([redSquare]), { colors, dpi: 144 });
    expect([width, height]).toEqual([1200, 1600]);
    expect([at(199, 250), at(200, 250), at(299, 250), at(300, 250)]).toEqual([paper, ink, ink, paper]);
  });

  it("draws a page as it is displayed, cropped and turned", async () => {
    const bytes = await buildPdf([
      (pen) => {
        redSquare(pen);
        pen.page.setCropBox(100, HEIGHT - 301, 300, 201);
        pen.page.setRotation(degrees(90));
      },
    ]);
    const [page] = await rendered(bytes, { colors: "palette" });
    expect(page).toMatchObject({ page: 1, width: 201, height: 300 });
    const { at } = decoded(page.png);
    expect([at(200, 5), at(5, 5), at(200, 290)]).toEqual([[255, 0, 0], WHITE, WHITE]);
  });

  it("stores black type in half a byte for each pixel", async () => {
    const bytes = await buildPdf([({ text }) => text(PROSE, 50, 100)]);
    expect((await first(bytes, { colors: "palette" })).depth).toBe(4);
  });

  it("gives the nearest colour where a page has more than a palette holds", async () => {
    const colorOf = (n: number) => [n % 8, (n >> 3) % 8, n >> 6].map((level) => level * 34);
    const bytes = await buildPdf([
      ({ page }) => {
        for (let n = 0; n < 300; n++) {
          const [red, green, blue] = colorOf(n).map((value) => value / 255);
          page.drawRectangle({ x: n * 2, y: 0, width: 2, height: HEIGHT, color: rgb(red, green, blue) });
        }
      },
    ]);
    const { at } = await first(bytes, { colors: "palette" });
    const errors = Array.from({ length: 300 }, (_, n) =>
      Math.hypot(...at(n * 2, 9).map((value, c) => value - colorOf(n)[c])),
    );
    expect(errors.filter((error) => error === 0)).toHaveLength(256);
    expect(Math.max(...errors)).toBeLessThan(70);
  });

  it("draws form fields and annotations", async () => {
    const bytes = await buildPdf([() => {}], (document) => {
      const page = document.getPage(0);
      const field = document.getForm().createTextField("total");
      field.addToPage(page, { x: 100, y: 700, width: 100, height: 50, backgroundColor: rgb(0, 0, 1) });
      const square = { Type: "Annot", Subtype: "Square", Rect: [300, 700, 400, 750], IC: [0, 1, 0] };
      page.node.addAnnot(document.context.register(document.context.obj(square)));
    });
    const { at } = await first(bytes);
    expect(at(150, 75)).toEqual([0, 0, 255]);
    expect(at(350, 75)).toEqual([0, 255, 0]);
  });

  it("lowers the resolution of a page that would have too many pixels", async () => {
    const bytes = await buildPdf([({ page }) => page.setSize(14_000, 7000)]);
    expect(await first(bytes, { dpi: 300, maxPixels: 20_000 })).toMatchObject({ width: 200, height: 100 });
  });

  it("draws the pages asked for, and gives a damaged one no picture", async () => {
    const bytes = await buildPdf([redSquare, redSquare, redSquare], (document) => {
      document.catalog.Pages().Kids().set(1, document.context.nextRef());
    });
    const pages = await rendered(bytes, { pdfPages: "2-" });
    expect(pages.map(({ page, png }) => `${page} ${png ? "drawn" : "damaged"}`)).toEqual([
      "2 damaged",
      "3 drawn",
    ]);
  });

  it("opens an encrypted file with its password only", async () => {
    const bytes = encryptedPdf("Payroll", "secret");
    expect(await rendered(bytes, { password: "secret" })).toHaveLength(1);
    await expect(rendered(bytes)).rejects.toMatchObject({ code: "encrypted" });
  });

  it.each([{ dpi: 0 }, { maxPixels: Number.NaN }, { colors: "gray" }, { pdfPages: "2" }])(
    "refuses %o by name",
    async (options) => {
      const failure = rendered(await buildPdf([redSquare]), options as RenderPdfOptions);
      await expect(failure).rejects.toMatchObject({
        code: "invalid_option",
        message: expect.stringContaining(Object.keys(options)[0]),
      });
    },
  );

  it("refuses what is no PDF", async () => {
    await expect(rendered(Buffer.from("plain text"))).rejects.toMatchObject({ code: "corrupt" });
  });

  it("frees the file and the bitmap when the loop is left", async () => {
    const bytes = Buffer.concat([
      Buffer.from(await buildPdf([redSquare, redSquare])),
      Buffer.alloc(2 ** 21, " "),
    ]);
    const { memory } = (await sharedRuntime()).api;
    const sizes = [];
    for (let round = 0; round < 20; round++) {
      for await (const _ of renderPdfPages(bytes, { dpi: 72, colors: "grey" })) break;
      sizes.push(memory.buffer.byteLength);
    }
    expect(sizes.at(-1)).toBe(sizes[2]);
  });
});
