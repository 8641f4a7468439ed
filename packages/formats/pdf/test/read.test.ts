import { degrees, PDFName, PDFNumber } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { buildPdf, chunksOf, documentOf, engine, HEIGHT, type Pen, WIDTH } from "./fixtures/build-pdf.js";
import { encryptedPdf } from "./fixtures/encrypted-pdf.js";

const pagesOf = (...texts: string[]) =>
  texts.map(
    (line) =>
      ({ text }: Pen) =>
        text(line, 50, 400),
  );
const near = (value: number) => expect.closeTo(value, 0);

describe("locations", () => {
  // "Meter" in 10-point Helvetica is 25.6 points wide.
  test.each([
    [0, { x: 100, y: 192, width: 25.6, height: 10.2 }],
    [90, { x: HEIGHT - 202.2, y: 100, width: 10.2, height: 25.6 }],
    [180, { x: WIDTH - 125.6, y: HEIGHT - 202.2, width: 25.6, height: 10.2 }],
    [270, { x: 192, y: WIDTH - 125.6, width: 10.2, height: 25.6 }],
  ])("a box follows its text on a page turned by %i degrees", async (angle, box) => {
    const [chunk] = await chunksOf(
      await buildPdf([({ page, text }) => [text("Meter", 100, 200), page.setRotation(degrees(angle))]]),
    );
    expect(chunk?.text).toBe("Meter");
    expect(chunk?.location.boxes).toEqual([
      { page: 1, x: near(box.x), y: near(box.y), width: near(box.width), height: near(box.height) },
    ]);
  });

  test.each([90, 180, 270])(
    "a line drawn in pieces keeps its order on a page turned by %i degrees",
    async (angle) => {
      const draw = ({ page, text }: Pen) => {
        for (const [at, digit] of [..."20481"].entries()) text(digit, 100 + at * 5.56, 200);
        page.setRotation(degrees(angle));
      };
      expect(await chunksOf(await buildPdf([draw]))).toMatchObject([{ text: "20481" }]);
    },
  );

  test("a cropped page is measured from its crop box, and text outside it is not read", async () => {
    const draw = ({ page, text }: Pen) => [
      text("Meter", 100, 200),
      text("Slug", 100, 20),
      page.setCropBox(40, 0, 500, 700),
    ];
    const [chunk] = await chunksOf(await buildPdf([draw]));
    expect(chunk).toMatchObject({ text: "Meter", location: { boxes: [{ x: near(60), y: near(92) }] } });
  });

  test("each part of a split paragraph is cited by its own lines", async () => {
    const lines = Array.from(
      { length: 30 },
      (_, at) => `reading ${at + 10} was taken on time. It was in range and`,
    );
    const chunks = await chunksOf(await buildPdf([({ text }) => text(lines, 50, 200)]), { maxChars: 400 });
    expect(chunks.length).toBeGreaterThan(3);
    for (const { text, location } of chunks) {
      const boxes = location.boxes ?? [];
      expect(boxes.reduce((total, box) => total + box.height, 0)).toBeLessThan(130);
      for (const [, number] of text.matchAll(/reading (\d+)/g)) {
        const baseline = 200 + (Number(number) - 10) * 12;
        expect(boxes.some((box) => box.y < baseline && box.y + box.height > baseline)).toBe(true);
      }
    }
  });

  test("page labels come from the file", async () => {
    const bytes = await buildPdf(pagesOf("Preface", "Thanks"), ({ catalog, context }) =>
      catalog.set(PDFName.of("PageLabels"), context.obj({ Nums: [0, { S: "r" }] })),
    );
    expect((await chunksOf(bytes)).map(({ location }) => location.pageLabel)).toEqual(["i", "ii"]);
  });
});

describe("pages that cannot be read", () => {
  const scan = ({ page }: Pen) => {
    const { context } = page.doc;
    const image = { Subtype: "Image", Width: 1, Height: 1, ColorSpace: "DeviceGray", BitsPerComponent: 8 };
    page.node.setXObject(PDFName.of("Scan"), context.register(context.stream(new Uint8Array(1), image)));
    page.node.addContentStream(
      context.register(context.stream(`q ${WIDTH} 0 0 ${HEIGHT} 0 0 cm /Scan Do Q`)),
    );
  };
  const garbled = ({ page }: Pen) => {
    const { context } = page.doc;
    const font = {
      Type: "Font",
      Subtype: "Type1",
      BaseFont: "Helvetica",
      Encoding: { Differences: [1, "g1", "g2", "g3"] },
      FirstChar: 1,
      Widths: [500, 500, 500],
    };
    page.node.setFontDictionary(PDFName.of("Odd"), context.register(context.obj(font)));
    page.node.addContentStream(
      context.register(context.stream("BT /Odd 10 Tf 50 400 Td <010203010302> Tj ET")),
    );
  };

  test.each<[string, (pen: Pen) => unknown, string]>([
    ["scanned", scan, "scanned_page"],
    ["scanned and stamped", (pen) => [scan(pen), pen.text("Received", 50, 790)], "scanned_page"],
    ["undecodable", garbled, "undecodable_text"],
    ["empty", () => {}, "empty_page"],
  ])("a page that is %s is reported by number, and the others are read", async (_, draw, code) => {
    const chunks = await chunksOf(await buildPdf([...pagesOf("Before"), draw, ...pagesOf("After")]));
    expect(chunks.filter(({ kind }) => kind === "warning")).toMatchObject([
      { location: { page: 2 }, warnings: [{ code, message: expect.stringContaining("Page 2") }] },
    ]);
    expect([chunks[0]?.text, chunks.at(-1)?.text]).toEqual(["Before", "After"]);
  });

  // pdf.js counts the pages itself when the last one is missing.
  test.runIf(engine === "pdfium")(
    "a page that the file counts but lacks is reported as damaged",
    async () => {
      const bytes = await buildPdf(pagesOf("Only"), ({ catalog }) =>
        catalog.Pages().set(PDFName.of("Count"), PDFNumber.of(2)),
      );
      expect(await chunksOf(bytes)).toMatchObject([
        { text: "Only" },
        { location: { page: 2 }, warnings: [{ code: "damaged_part" }] },
      ]);
    },
  );

  test("a file that is cut short is corrupt", async () => {
    const bytes = await buildPdf(pagesOf("Only"));
    await expect(chunksOf(bytes.subarray(0, 60))).rejects.toMatchObject({ code: "corrupt" });
  });
});

describe("passwords", () => {
  const locked = encryptedPdf("Tariffs", "open sesame");

  test("the right one opens the file", async () => {
    expect(await chunksOf(locked, { password: "open sesame" })).toMatchObject([{ text: "Tariffs" }]);
  });

  test.each([
    [undefined, "needs a password"],
    ["guess", "is wrong"],
  ])("with %s, the error says that it %s", async (password, words) => {
    await expect(chunksOf(locked, { password })).rejects.toMatchObject({
      code: "encrypted",
      message: expect.stringContaining(words),
    });
  });

  test("a file that needs none opens whichever is given", async () => {
    expect(await chunksOf(encryptedPdf("Tariffs", ""), { password: "other" })).toMatchObject([
      { text: "Tariffs" },
    ]);
  });
});

describe("documents", () => {
  test("pdfPages selects pages, each once and in order", async () => {
    const bytes = await buildPdf(pagesOf("One", "Two", "Three", "Four", "Five"));
    expect((await chunksOf(bytes, { pdfPages: "4-,1,4" })).map(({ text }) => text)).toEqual([
      "One",
      "Four",
      "Five",
    ]);
    await expect(chunksOf(bytes, { pdfPages: "6" })).rejects.toMatchObject({ code: "invalid_option" });
    await expect(chunksOf(bytes, { pdfPages: "3-2" })).rejects.toMatchObject({ code: "invalid_option" });
  });

  test("metadata has the title, the dates and the page count", async () => {
    const bytes = await buildPdf(pagesOf("One", "Two"), (document) => {
      document.setTitle("Énergie");
      document.setCreationDate(new Date("2024-03-05T14:30:00Z"));
    });
    expect((await documentOf(bytes)).metadata).toMatchObject({
      title: "Énergie",
      created: "2024-03-05T14:30:00Z",
      pageCount: 2,
    });
  });

  test("a filled form field is read beside its label", async () => {
    const bytes = await buildPdf([({ text }) => text("Site:", 50, 400)], (document) => {
      const field = document.getForm().createTextField("site");
      field.setText("North depot");
      field.addToPage(document.getPage(0), { x: 90, y: HEIGHT - 405, width: 150, height: 16 });
    });
    expect(await chunksOf(bytes)).toMatchObject([{ text: "Site: North depot" }]);
  });

  test("files that are read at the same time do not mix", async () => {
    const sets = ["a", "b", "c"].map((name) => Array.from({ length: 12 }, (_, at) => `${name}${at}`));
    const files = await Promise.all(sets.map((texts) => buildPdf(pagesOf(...texts))));
    const results = await Promise.all(files.map((bytes) => chunksOf(bytes)));
    expect(results.map((chunks) => chunks.map(({ text }) => text))).toEqual(sets);
  });
});
