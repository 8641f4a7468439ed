import { describe, expect, it } from "vitest";
import { tesseract } from "../../src/index.js";
import { chunksOf, imageOf, imageOnlyPdf, PROSE, report } from "../fixtures/scans.js";

const providers = [tesseract()];
const read = (bytes: Uint8Array, name = "a.png") => chunksOf(bytes, name, { providers });
const REPORT = `# Boiler report\n\n${PROSE.join(" ")}`;

describe("Tesseract", () => {
  it.each([
    [0, 40, 34],
    [90, 146, 40],
    [180, 158, 146],
    [270, 34, 158],
  ])("reads a page turned by %i degrees, with its heading's box where it shows", async (angle, x, y) => {
    const [chunk, ...rest] = await read(await imageOf(report, angle));
    expect([chunk.markdown, chunk.warnings, rest]).toEqual([REPORT, [], []]);
    expect(chunk.location.confidence).toBeGreaterThan(0.85);
    const near = (value: number) => expect.closeTo(value, -1);
    expect(chunk.location.boxes).toContainEqual(expect.objectContaining({ page: 1, x: near(x), y: near(y) }));
  });

  it("keeps the lines of a skewed page whole", async () => {
    const [chunk] = await read(await imageOnlyPdf(await imageOf(report, 3)), "a.pdf");
    expect(chunk.markdown).toBe(REPORT);
  });

  it("reads a ruled table with lone digits, and a label that runs down the page", async () => {
    const rows = [
      ["Site", "Boilers", "Faults"],
      ["Depot", "4", "7"],
      ["Office", "2", "5"],
    ];
    const png = await imageOf(({ text, rule, page }) => {
      for (const [row, cells] of rows.entries())
        for (const [column, cell] of cells.entries())
          text(cell, 30 + column * 80, 56 + row * 24, { size: 11 });
      for (let at = 0; at <= 3; at++) {
        rule(20, 40 + at * 24, 260, 40 + at * 24);
        rule(20 + at * 80, 40, 20 + at * 80, 112);
      }
      page.drawText("Second quarter", { x: 295, y: 760, size: 11, rotate: { type: "degrees", angle: -90 } });
    });
    const markdown = (await read(png)).map((chunk) => chunk.markdown).join("\n");
    expect(markdown).toContain(
      "| Site | Boilers | Faults |\n| --- | --- | --- |\n| Depot | 4 | 7 |\n| Office | 2 | 5 |",
    );
    expect(markdown).toContain("Second quarter");
  });

  it("does not take the strokes of large letters for rules", async () => {
    const png = await imageOf(({ text }) => {
      text("Till Hill Fleet", 20, 60, { size: 36 });
      text(PROSE, 20, 100, { size: 12 });
    });
    expect((await read(png))[0].markdown).toBe(`# Till Hill Fleet\n\n${PROSE.join(" ")}`);
  });

  it("reads several languages at once", async () => {
    const lines = ["The boilers were serviced in the spring.", "Le garçon a déjà reçu la clé du château."];
    const png = await imageOf(({ text }) => text(lines, 20, 60, { size: 14 }));
    const [chunk] = await chunksOf(png, "a.png", { languages: ["eng", "fra"] });
    expect(chunk.text.replace(/\s+/g, " ")).toBe(lines.join(" "));
  });

  it("says which language package to install", async () => {
    await expect(
      chunksOf(await imageOf(report), "a.png", { languages: ["eng", "zzz"] }),
    ).rejects.toMatchObject({
      code: "handler_missing",
      message: expect.stringContaining("npm install @tesseract.js-data/zzz"),
    });
  });

  it("stops when aborted, and reads the next page as before", async () => {
    const image = { pixels: new Uint8Array(4e6).fill(255), width: 2000, height: 2000, dpi: 300 };
    const provider = tesseract();
    const stopped = provider.recognize(image, { signal: AbortSignal.timeout(100) });
    await expect(stopped).rejects.toMatchObject({ name: "TimeoutError" });
    const [chunk] = await chunksOf(await imageOf(report), "a.png", { providers: [provider] });
    expect(chunk.markdown).toBe(REPORT);
  });
});
