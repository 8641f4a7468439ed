import type { Placed } from "./page-turn.js";
import type { Locate } from "./places.js";
import type { Survey } from "./survey.js";

/**
 * A page's watermarks, kept as its margin text is. One that a nearby page repeats is left out of the chunks, if the
 * page `hasContent` besides. One on this page alone, such as PAID or VOID, says something about it and stays in.
 */
export function watermarkBlocks(
  page: Survey,
  around: readonly Survey[],
  hasContent: boolean,
  locate: Locate,
): Placed[] {
  return page.watermarks.map((line) => {
    const repeats = around.some((other) => other.watermarks.some(({ text }) => text === line.text));
    const documentOnly = hasContent && repeats;
    return { block: { type: "pageHeader", content: line.text, documentOnly, location: locate([line]) } };
  });
}
