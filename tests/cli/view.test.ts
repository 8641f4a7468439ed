import { spawnSync } from "node:child_process";
import { linkSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import JSZip from "jszip";
import { degrees } from "pdf-lib";
import { describe, expect, it } from "vitest";
import { buildPdf } from "../../packages/formats/pdf/test/fixtures/build-pdf.js";
import { encryptedPdf } from "../../packages/formats/pdf/test/fixtures/encrypted-pdf.js";
import { hasChromium, useBrowser } from "../support/browser.js";
import { CLI, citable, jsonLines, SAMPLES } from "../support/cli.js";
import { folderWith } from "../support/reading.js";

const REPORT = join(SAMPLES, "energy-report.pdf");
const shownIn = (html) => JSON.parse(/<script id="shown"[^>]*>(.*?)<\/script>/s.exec(html)[1]);
const sections = (count) =>
  Array.from({ length: count }, (_, at) => `# Part ${at + 1}\n\nText of item-${at + 1}.\n\n`).join("");

describe("citable view", () => {
  it("holds the chunks that read gives for the same flags", () => {
    const flags = ["--chunking", "fixed", "--chunk-size", "300", "--pdf-pages", "2"];
    const { chunks, pages, limit } = shownIn(citable(["view", REPORT, ...flags]).stdout);
    const read = jsonLines(citable(["read", REPORT, ...flags]).stdout);
    expect(read.length).toBeGreaterThan(1);
    expect(chunks).toMatchObject(
      read.map(({ citation, markdown, chunkHash }) => ({ citation, markdown, chunkHash })),
    );
    expect(pages.map(({ page }) => page)).toEqual([2]);
    expect(limit).toEqual({ size: 300, unit: "characters" });
  });

  it("pictures a PDF that is named wrongly, comes from stdin, or has a password", () => {
    const input = encryptedPdf("Payroll", "secret");
    const cwd = folderWith({ "payroll.docx": input });
    for (const path of ["payroll.docx", "-"]) {
      const { pages } = shownIn(citable(["view", path, "--password", "secret"], { cwd, input }).stdout);
      expect(pages).toEqual([
        { page: 1, width: 600, height: 800, picture: expect.stringMatching(/^data:image\/png/) },
      ]);
    }
  });

  it("does not take an archive for the PDF that it stores", async () => {
    const input = await new JSZip().file("a.pdf", readFileSync(REPORT)).generateAsync({ type: "nodebuffer" });
    const { stdout, stderr } = citable(["view", "-"], { input });
    expect(shownIn(stdout).pages).toEqual([]);
    expect(stderr).toContain("0 warnings, 0 failed");
  });

  it.runIf(process.platform === "linux")("writes a file named after the input on a terminal", () => {
    const cwd = folderWith({ "in/a.md": "Text." });
    const command = `"${process.execPath}" "${CLI}" view in/a.md`;
    const { stdout } = spawnSync("script", ["-qec", command, "/dev/null"], { cwd, encoding: "utf8" });
    expect(stdout).toContain("Wrote 1 chunk to a.md.html");
    expect(shownIn(readFileSync(join(cwd, "a.md.html"), "utf8")).chunks).toHaveLength(1);
  });

  it("never writes over its input, by any name", () => {
    const cwd = folderWith({ "a.html": "<p>Kept.</p>" });
    linkSync(join(cwd, "a.html"), join(cwd, "b.html"));
    for (const out of ["./a.html", "b.html"])
      expect(citable(["view", "a.html", "--out", out], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, "a.html"), "utf8")).toBe("<p>Kept.</p>");
  });

  it.each([
    [["."], 2, "is a folder"],
    [["absent.pdf"], 1, "No such file"],
    [[REPORT, "--pdf-pages", "9"], 2, "the last page is 2"],
  ])("writes no page for %j", (args, status, words) => {
    const cwd = folderWith();
    expect(citable(["view", ...args, "--out", "a.html"], { cwd })).toMatchObject({
      status,
      stderr: expect.stringContaining(words),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });
});

describe.runIf(hasChromium)("the page of citable view", { tags: ["slow"], timeout: 60_000 }, () => {
  const open = useBrowser();

  async function viewed(content, name, flags = [], files = {}) {
    const cwd = folderWith({ input: content, ...files });
    const { status } = citable(["view", "input", "--name", name, "--out", "out/page.html", ...flags], {
      cwd,
    });
    return { status, ...(await open(join(cwd, "out/page.html"))) };
  }
  const current = (page) => page.locator('[aria-current="true"]').getAttribute("id");

  /** Whether an element's top lies in the visible part of its pane. */
  const isInSight = (locator) =>
    locator.first().evaluate((element) => {
      const [{ top }, pane] = [element, element.closest("section")].map((each) =>
        each.getBoundingClientRect(),
      );
      return top >= pane.top && top < pane.bottom;
    });

  /** The dark pixels of a page's picture under the selected box and beside it, and how much of the box they span. */
  const inkOf = (page) =>
    page.locator(".box.selected").evaluate(async (box) => {
      const image = box.parentElement.querySelector("img");
      await image.decode();
      const [frame, rect] = [image, box].map((each) => each.getBoundingClientRect());
      const [width, height] = [Math.round(frame.width), Math.round(frame.height)];
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0, width, height);
      const { data } = context.getImageData(0, 0, width, height);
      const [xs, ys] = [[], []];
      let outside = 0;
      for (let at = 0; at < width * height; at++) {
        if (data[at * 4] > 160) continue;
        const [x, y] = [frame.left + (at % width), frame.top + Math.floor(at / width)];
        if (x < rect.left || x > rect.right || y < rect.top || y > rect.bottom) outside++;
        else xs.push(x) && ys.push(y);
      }
      const span = (values) => Math.max(0, Math.max(...values) - Math.min(...values));
      return { sheet: image.alt, outside, filled: (span(xs) * span(ys)) / (rect.width * rect.height) };
    });

  it("keeps markup in a document and in its name as text, and asks for nothing", async () => {
    const markup = '</script><script>alert(1)</script><!--<img src="beside.png" onerror="alert(2)">';
    const name = "</title><script>alert(3)</script>.md";
    const { page, faults } = await viewed(
      `# ${markup}\n\n${markup} ![a](beside.png)\n\n| a |\n| - |\n| ${markup} |\n`,
      name,
    );
    expect(await page.locator(".prose").textContent()).toContain(markup);
    expect(await page.locator("td").textContent()).toBe(markup);
    expect(await page.locator(".citation").textContent()).toContain("<script>alert(3)</script>");
    expect(await page.locator("h1").textContent()).toBe("script>.md");
    expect(await page.locator("script").count()).toBe(2);
    expect(await page.locator("img, a").count()).toBe(0);
    expect(faults).toEqual([]);

    const named = await viewed("Text.", "<script>alert(4)<img src=x>.md");
    expect(await named.page.locator("h1").textContent()).toBe("<script>alert(4)<img src=x>.md");
    expect(named.faults).toEqual([]);
  });

  it("runs no script but its own", async () => {
    const { page, faults } = await viewed("Text.", "a.md");
    const ran = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
      return "ran" in window;
    });
    expect(ran).toBe(false);
    await expect.poll(() => faults.join()).toContain("Content Security Policy");
  });

  it.each(["pdfium", "pdfjs"])(
    "puts %s's boxes on the ink of turned, cropped and odd-sized pages",
    async (engine) => {
      const words = [
        "Boilers were serviced",
        "Meters report hourly",
        "Pumps run at night",
        "Lamps were replaced",
        "Doors stay shut",
      ];
      const bytes = await buildPdf(
        words.map((line, at) => ({ page, text }) => {
          text(line, 120 + at * 20, 250 + at * 40, { size: 20 });
          page.setRotation(degrees((at % 4) * 90));
          if (at === 4) page.setMediaBox(-200, 100, 1400, 600);
          else if (at > 0) page.setCropBox(60, 150, 400 + at * 30, 560);
        }),
      );
      const { page, faults } = await viewed(bytes, "a.pdf", ["--chunking", "page", "--pdf-engine", engine]);
      for (const [at, line] of words.entries()) {
        await page.locator(".chunk .body", { hasText: line }).click();
        expect(await isInSight(page.locator(".box.selected"))).toBe(true);
        const { filled, ...ink } = await inkOf(page);
        expect(ink).toEqual({ sheet: `Page ${at + 1}`, outside: 0 });
        expect(filled).toBeGreaterThan(0.4);
      }
      expect(faults).toEqual([]);
    },
  );

  it("selects by box, key and fragment, even what the filter hides", async () => {
    const { page, faults } = await viewed(readFileSync(REPORT), "a.pdf");
    const lit = async () => [
      ...new Set(await page.locator(".box.selected").evaluateAll((all) => all.map((box) => box.title))),
    ];
    await page.fill("#filter", "no such words");
    expect(await page.locator(".chunk").count()).toBe(0);
    await page.locator('.box[title="Chunk 3"]').first().click();
    expect([await current(page), await lit()]).toEqual(["chunk-3", ["Chunk 3"]]);
    await page.keyboard.press("ArrowDown");
    expect([await current(page), await lit(), new URL(page.url()).hash]).toEqual([
      "chunk-4",
      ["Chunk 4"],
      "#chunk-4",
    ]);
    await page.evaluate(() => location.assign("#chunk-6"));
    await page.reload();
    expect([await current(page), await lit()]).toEqual(["chunk-6", ["Chunk 6"]]);
    expect(await isInSight(page.locator(".box.selected"))).toBe(true);
    expect(faults).toEqual([]);
  });

  it("makes the cards of a long file only as they are needed, and filters them all", async () => {
    const { page } = await viewed(sections(20_000), "a.md");
    await page.evaluate(() => location.assign("#chunk-15000"));
    expect(await current(page)).toBe("chunk-15000");
    expect(await isInSight(page.locator("#chunk-15000"))).toBe(true);
    await page.locator("#chunks").evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
    await page.locator("#chunk-20000").waitFor();
    expect(await page.locator(".chunk").count()).toBeLessThan(300);
    await page.fill("#filter", "ITEM-12345");
    expect(await page.locator(".citation").allTextContents()).toEqual([
      expect.stringContaining("Part 12345"),
    ]);
    expect(await page.locator("#matches").textContent()).toBe("1 of 20000");
  });

  it("marks warning chunks and chunks over the limit, and lists them alone", async () => {
    const archive = new JSZip()
      .file("a.md", "Fine.")
      .file("b.pdf", "%PDF-1.4 cut")
      .file("c.md", "word ".repeat(100));
    const { page } = await viewed(await archive.generateAsync({ type: "nodebuffer" }), "a.zip", [
      "--max-chars",
      "300",
    ]);
    await page.check("#warned");
    expect(await page.locator(".chunk").allTextContents()).toEqual([
      expect.stringMatching(/b\.pdf.*do not embed.*corrupt/),
      expect.stringMatching(/c\.md.*oversize_block.*of 300 characters.*over the limit/),
    ]);
  });

  it("shows what was read before a failure, with the error, and exits 1", async () => {
    const handler = `export default () => ({
      id: "test.halfway", kind: "halfway", displayName: "Halfway", extensions: [".half"],
      async *read() {
        for (const content of ["One", "Two", "Three"]) {
          yield { type: "heading", level: 1, content };
          yield { type: "paragraph", content: "Text." };
        }
        throw new Error("The <tape> snapped.");
      },
    });`;
    const { status, page } = await viewed("x", "a.half", ["--handler", "./half.mjs"], {
      "half.mjs": handler,
    });
    expect(status).toBe(1);
    expect(await page.locator(".chunk").first().textContent()).toContain("# One");
    expect(await page.getByRole("alert").textContent()).toMatch(
      /Reading stopped after \d chunks.*The <tape> snapped/,
    );
  });
});
