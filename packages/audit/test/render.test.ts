import { join } from "node:path";
import { auditChunks, renderAuditHtml, renderAuditMarkdown } from "@citable/audit";
import { marked } from "marked";
import { describe, expect, it } from "vitest";
import { hasChromium, useBrowser } from "../../../tests/support/browser.js";
import { folderWith } from "../../../tests/support/reading.js";
import { chunksWith } from "./samples.js";

const SCRIPT = "<script>alert(1)</script>";
const TEXT = `${SCRIPT} <img src=x onerror=alert(2)> | ![a](b) *c* \`d\`\0`;
const SOURCE = `"'>${SCRIPT}.pdf`;

const report = await auditChunks(
  chunksWith(30, () => ({ text: TEXT, source: SOURCE, chunk_id: SCRIPT })),
  {
    name: SCRIPT,
    manifest: [
      { source: SOURCE, pages: 12 },
      { source: "a.pdf", pages: 25 },
    ],
  },
);

/** Everything that the JSON report says in words. */
const statements = [
  report.interpretation_note,
  ...report.checks.flatMap(({ check, summary, recommendation, metrics, issues }) => [
    check,
    summary,
    recommendation,
    ...Object.entries(metrics).flatMap(([name, value]) =>
      Array.isArray(value) ? value.flatMap(Object.values).map(String) : [name, String(value)],
    ),
    ...issues.flatMap(({ message, evidence, evidence_omitted }) => [
      message,
      evidence_omitted ? `${evidence_omitted} more` : "",
      ...evidence.flatMap(({ source = "", detail = "", excerpt = "" }) => [source, detail, excerpt]),
    ]),
  ]),
];

it("keeps a report small, however much is wrong", async () => {
  const chunks = Array.from({ length: 1000 }, (_, at) => ({
    text: `a ${"\0".repeat(2000)}`,
    source: `${at}`.repeat(500),
  }));
  const manifest = chunks.map(({ source }) => ({ source: `x${source}`, pages: 9 }));
  expect(JSON.stringify(await auditChunks(chunks, { manifest })).length).toBeLessThan(250_000);
});

it("writes no tag or NUL of a document into the Markdown", () => {
  expect(renderAuditMarkdown(report)).not.toMatch(/[<\0]/);
});

describe.skipIf(!hasChromium)("in Chromium", { tags: ["slow"] }, () => {
  const open = useBrowser();
  const show = (page, options?) => open(join(folderWith({ "report.html": page }), "report.html"), options);

  it.each([
    ["HTML", () => renderAuditHtml(report)],
    ["Markdown", () => `<meta charset="utf-8">${marked(renderAuditMarkdown(report))}`],
  ])("the %s says what the JSON says, and markup in a document stays text", async (_, render) => {
    const { page, faults } = await show(render());
    const shown = await page.textContent("body");
    expect(statements.filter((statement) => !shown.includes(statement))).toEqual([]);
    expect(shown).toContain(TEXT.replace("\0", "\\u{0}"));
    expect([await page.locator("script, img, em, code").count(), faults]).toEqual([0, []]);
  });

  it("draws the sizes and the page coverage to scale", async () => {
    const { page } = await show(renderAuditHtml(report));
    const sizes = (selector, side) =>
      page
        .locator(selector)
        .evaluateAll((bars, side) => bars.map((bar) => bar.getBoundingClientRect()[side]), side);
    const counts = report.checks[4].metrics.size_histogram.map(({ chunks }) => chunks);
    const heights = await sizes(".histogram rect", "height");
    for (const [at, count] of counts.entries())
      expect(heights[at] / Math.max(...heights)).toBeCloseTo(count / Math.max(...counts), 1);
    const [covered, , missing] = await sizes(".coverage tbody tr:first-child rect", "width");
    expect(missing / (covered + missing)).toBeCloseTo(8 / 25, 2);
  });

  it("follows the colour scheme, fits a phone, and lets no script run", async () => {
    const page = renderAuditHtml(report).replace("</main>", "<script>document.title = 'ran'</script></main>");
    const colours = [];
    for (const colorScheme of ["light", "dark"]) {
      const { page: shown } = await show(page, { colorScheme, viewport: { width: 380, height: 700 } });
      colours.push(await shown.evaluate("getComputedStyle(document.body).backgroundColor"));
      expect(await shown.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(380);
      expect(await shown.title()).toBe("Ingestion audit: FAIL");
    }
    expect(colours).toEqual(["rgb(255, 255, 255)", "rgb(15, 19, 24)"]);
  });
});
