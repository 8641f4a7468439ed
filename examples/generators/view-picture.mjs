// Writes docs/view.png. Build first, then run: node examples/generators/view-picture.mjs <path of Chromium>
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

const html = execFileSync(
  process.execPath,
  ["dist/cli.js", "view", "examples/documents/energy-report.pdf", "--root", "examples/documents"],
  { encoding: "utf8", maxBuffer: 2 ** 26 },
);
const browser = await chromium.launch({ executablePath: process.argv[2], args: ["--disable-lcd-text"] });
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
await page.setContent(html);
await page.locator(".chunk:has(table) h2").first().click();
await page.evaluate(() => Promise.all([...document.images].slice(0, 2).map((image) => image.decode())));
await page.screenshot({ path: "docs/view.png" });
await browser.close();
