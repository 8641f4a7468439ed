import { readdirSync } from "node:fs";
import { conformanceChecks } from "@citable/core/testing";
import { createReader } from "citable";
import { degrees, PDFName } from "pdf-lib";
import sharp from "sharp";
import { describe, expect, it, vi } from "vitest";
import { collect, folderWith } from "../../../../tests/support/reading.js";
import { type OcrImage, type OcrResult, ocr, ocrImage, ocrPdf } from "../src/index.js";
import { buildPdf, chunksOf, fake, imageOf, PROSE, report, scanOf, words } from "./fixtures/scans.js";

const png = await imageOf(report);
const scan = scanOf(png);
const prose = ({ text }) => text(PROSE, 40, 200);
const oneScan = await buildPdf([scan]);
const good = () => fake(() => words("Meters were read twice."));
const read = (bytes, ...providers) => chunksOf(bytes, "a.pdf", { providers, dpi: 100 });
const codes = (chunks) => chunks.flatMap((chunk) => chunk.warnings.map((warning) => warning.code));

describe("routing", () => {
  it.each(["pdfium", "pdfjs"] as const)("sends only the scanned page to OCR, on %s", async (engine) => {
    const [provider, onPage] = [good(), vi.fn()];
    const pdf = await buildPdf([prose, scan, prose]);
    const chunks = await chunksOf(pdf, "a.pdf", { providers: [provider], engine }, { onPage });
    expect(provider.images).toHaveLength(1);
    expect(onPage.mock.calls).toEqual([[expect.objectContaining({ page: 2, pageCount: 3 })]]);
    expect(chunks.map(({ text, location }) => [location.page, location.confidence, text])).toEqual([
      [1, undefined, PROSE.join(" ")],
      [2, 0.9, "Meters were read twice."],
      [3, undefined, PROSE.join(" ")],
    ]);
  });

  it("reads a file with no scans as the plain handler does", async () => {
    const pdf = await buildPdf([report, prose]);
    expect(await read(pdf, good())).toEqual(await collect(createReader().read(pdf, { name: "a.pdf" })));
  });

  it("asks no provider about an empty page or a scan of a blank sheet", async () => {
    const provider = good();
    const chunks = await read(await buildPdf([() => {}, scanOf(await imageOf(() => {}))]), provider);
    expect([codes(chunks), provider.images]).toEqual([["empty_page", "empty_page"], []]);
  });

  it("keeps a stamp's own text, and hides it from the provider", async () => {
    const stamped = async (pen) => {
      await scan(pen);
      pen.text("Received 4471", 400, 780);
    };
    const provider = good();
    const chunks = await read(await buildPdf([stamped]), provider);
    await read(oneScan, provider);
    expect(Buffer.compare(provider.images[0].pixels, provider.images[1].pixels)).toBe(0);
    expect(chunks.map((chunk) => chunk.text).join("\n")).toMatch(
      /^Meters were read twice\.\s+Received 4471$/,
    );
  });

  it("says what to install only when OCR is absent", async () => {
    const [without] = await collect(createReader().read(oneScan, { name: "a.pdf" }));
    expect(without.text).toMatch(/@citable\/ocr \(citable\/ocr.*--ocr/);
    const [chunk] = await read(
      oneScan,
      fake(() => ({ type: "words", lines: [] })),
    );
    expect(chunk.warnings).toEqual([
      { code: "scanned_page", message: expect.stringMatching(/^OCR found no legible text on page 1/) },
    ]);
    expect(chunk.text).not.toContain("install");
  });
});

describe("review", () => {
  it("asks the next provider only when a result is poor", async () => {
    const [poor, next, last] = [fake(() => words("Metcrs wcre rcad twlce.", 0.6)), good(), good()];
    const chunks = await read(oneScan, poor, next, last);
    expect(chunks).toMatchObject([{ text: "Meters were read twice.", warnings: [] }]);
    expect(last.images).toEqual([]);
  });

  it("keeps a result that stays poor, with a warning that names the page", async () => {
    const [chunk] = await read(
      oneScan,
      fake(() => words("Metcrs wcre rcad twlce.", 0.6)),
    );
    expect(chunk).toMatchObject({ text: "Metcrs wcre rcad twlce.", location: { confidence: 0.6 } });
    expect(chunk.warnings).toEqual([
      { code: "low_confidence", message: expect.stringContaining("page 1 poorly (confidence 0.60)") },
    ]);
  });

  it.each([
    ["unsure words", words("aee wren Sil ae", 0.3)],
    ["sure signs", words("~~ =| {} %%", 0.95)],
  ])("gives a warning and no text for %s", async (_, result) => {
    expect(
      await read(
        oneScan,
        fake(() => result),
      ),
    ).toMatchObject([{ kind: "warning", warnings: [{ code: "scanned_page" }] }]);
  });

  it("tries other turns when the likely one is poor", async () => {
    const provider = fake(({ width, height }) =>
      words("Meters were read twice.", width > height ? 0.9 : 0.2),
    );
    const blot = scanOf(await imageOf(({ text }) => text("O", 100, 100, { size: 60 })));
    const [{ warnings, location }] = await read(await buildPdf([blot]), provider);
    expect(warnings).toEqual([]);
    expect(location.boxes[0].height).toBeGreaterThan(location.boxes[0].width * 5);
  });

  it.each([
    ["throws", () => Promise.reject(new Error("No answer."))],
    ["gives a malformed result", () => words("Too sure", 90)],
  ])("loses only its page to a provider that %s", async (_, fail) => {
    const provider = fake(() => (provider.images.length === 1 ? fail() : words("Second page read.")));
    const [first, second] = await read(await buildPdf([scan, scan]), provider);
    expect(first.warnings).toEqual([
      { code: "handler_failed", message: expect.stringContaining("fake failed on page 1") },
    ]);
    expect(second).toMatchObject({ text: "Second page read.", location: { page: 2 } });
  });

  it("stops for a timeout though the provider never answers, and closes it", async () => {
    const provider = { ...fake(() => new Promise(() => {})), close: vi.fn() };
    const reading = chunksOf(oneScan, "a.pdf", { providers: [provider], dpi: 100 }, { timeoutMs: 1500 });
    await expect(reading).rejects.toMatchObject({ code: "timeout" });
    await vi.waitFor(() => expect(provider.close).toHaveBeenCalledOnce());
  });
});

describe("places", () => {
  it("reads text with no boxes as Markdown, cited by page", async () => {
    const providers = [fake(() => ({ type: "text", text: "# Meters\n\nRead twice.", confidence: 0.8 }))];
    const chunks = await collect(createReader({ handlers: ocr({ providers }) }).read(png, { name: "a.png" }));
    expect(chunks).toMatchObject([
      {
        kind: "image",
        markdown: "# Meters\n\nRead twice.",
        location: { page: 1, confidence: 0.8, headingPath: ["Meters"] },
      },
    ]);
  });

  it("turns a rotated page upright for the provider, and gives boxes on the page as displayed", async () => {
    const [[level], [turned]] = await Promise.all(
      [0, 90].map(async (angle) => {
        const pdf = await buildPdf([scan], (document) => document.getPage(0).setRotation(degrees(angle)));
        return (await read(pdf, good()))[0].location.boxes;
      }),
    );
    expect(turned.y).toBeCloseTo(level.x, -1);
    expect(turned.x).toBeCloseTo(800 - level.y - level.height, -1);
    expect(turned.height).toBeCloseTo(level.width, -1);
  });
});

describe("options", () => {
  it("records what decides the output, and not the cache's path", () => {
    expect(ocrPdf({ cache: "somewhere", languages: ["fra"] }).options).toEqual({
      languages: ["fra"],
      dpi: 300,
      minConfidence: 0.7,
      engine: "pdfium",
    });
    expect(ocrImage({ providers: [{ ...good(), deterministic: false }] })).toMatchObject({
      options: { providers: [{ id: "fake", version: "1" }] },
      deterministicOutput: false,
    });
  });

  it.each([
    { languages: ["../eng"] },
    { languages: [] },
    { dpi: 5 },
    { minConfidence: 70 },
    { providers: [] },
    { providers: [{ id: "a" }] },
    { cache: "" },
    { engine: "x" },
    { language: "eng" },
  ])("refuses %j", (options) => {
    expect(() => ocr(options)).toThrow(expect.objectContaining({ code: "invalid_option" }));
  });

  it("asks no provider in a second run with a cache", async () => {
    const [provider, cache] = [good(), folderWith()];
    const run = () => chunksOf(png, "a.png", { providers: [provider], cache });
    expect(await run()).toEqual(await run());
    expect([provider.images.length, readdirSync(cache).length]).toEqual([1, 1]);
  });
});

describe("conformance", async () => {
  const withPageNumber = ({ pixels, width, height }: OcrImage): OcrResult => {
    const word = (text: string, y: number) => ({
      words: [{ text, confidence: 0.9, box: { x: width / 2, y, width: 40, height: 12 } }],
    });
    return {
      type: "words",
      lines: [word("Meters", height / 2), word(pixels[2 * width + 2] < 128 ? "2" : "1", height - 20)],
    };
  };
  const options = { providers: [fake(withPageNumber)], dpi: 100 };
  const labelled = await buildPdf([scan, scan], ({ catalog, context }) =>
    catalog.set(PDFName.of("PageLabels"), context.obj({ Nums: [0, { S: "r" }] })),
  );
  const images = await Promise.all(
    (["png", "jpeg", "tiff"] as const).map(async (format) => ({
      name: `a.${format}`,
      bytes: await sharp(png).toFormat(format).toBuffer(),
    })),
  );
  const dogEared = await imageOf((pen) => [
    report(pen),
    pen.page.drawRectangle({ x: 0, y: 795, width: 5, height: 5 }),
  ]);
  const twoPages = await sharp([png, dogEared], { join: { animated: true } })
    .tiff()
    .toBuffer();
  images.push({ name: "b.tiff", bytes: twoPages });
  const handler = ocrPdf(options);
  for (const { name, run } of conformanceChecks(handler, { samples: [{ name: "a.pdf", bytes: labelled }] }))
    it(name, run);
  for (const { name, run } of conformanceChecks(ocrImage(options), {
    samples: images,
  }))
    it(`image ${name}`, run);
});
