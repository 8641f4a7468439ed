import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, onTestFinished } from "vitest";
import { isAvailable, onPath } from "./installed.js";

const executablePath = onPath("chromium", "chromium-browser", "google-chrome");

export const hasChromium = isAvailable("Chromium", executablePath);

/**
 * Call it in a suite. The function that it gives opens a file in Chromium, offline. `faults` gathers the page's
 * errors and dialogs, and every request for anything but the file itself and data that it holds.
 */
export function useBrowser() {
  let browser;
  afterAll(async () => (await browser)?.close());
  return async (file, options = {}) => {
    browser ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    const page = await (await browser).newPage({ offline: true, ...options });
    onTestFinished(() => page.close());
    const url = pathToFileURL(file).href;
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on("request", (request) => {
      if (request.url() !== url && !/^(data|blob):/.test(request.url()))
        faults.push(`request: ${request.url()}`);
    });
    await page.goto(url);
    return { page, faults };
  };
}
