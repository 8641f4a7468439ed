import type { PageProgress } from "@citable/core";
import { tell } from "./output.js";
import { ProgressBar } from "./progress-bar.js";

/** A page takes seconds to recognise, so each is named: in the bar on a terminal, and on a line of its own in a log. */
export function showPage({ path, page, pageCount }: PageProgress): void {
  const bar = new ProgressBar(false);
  if (!bar.isShown) tell(`ocr: ${path}: page ${page} of ${pageCount}\n`);
  bar.clear();
  bar.draw(page, pageCount, `pages of ${path}`);
}
