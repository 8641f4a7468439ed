import { plainText } from "@citable/core";
import type { Flow } from "./flow.js";

/** `36`, `- 36 -`, `Page 36`, `F-3` or `iv`. Four digits are more likely a year. */
const PRINTED_NUMBER = /^(?:[-–—] ?)?(?:[Pp]age )?(?:(?:[A-Z]-)?\d{1,3}|[ivx]{1,6})(?: ?[-–—])?$/;

/** At a page break, makes a footer of the paragraph just ended if it is only a page number. */
export function endPrintedPage(flow: Flow): void {
  const last = flow.found.at(-1);
  if (!flow.isEmpty) return;
  flow.after = "pageBreak";
  if (last?.block.type === "paragraph" && isPageNumber(plainText(last.block.content)))
    last.margin ??= "pageFooter";
}

/** Whether a line could be a printed page's number. */
export function isPageNumber(text: string): boolean {
  return PRINTED_NUMBER.test(text);
}
