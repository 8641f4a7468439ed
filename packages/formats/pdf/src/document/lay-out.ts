import type { Block } from "@citable/core";
import type { OutlineEntry } from "../engine/engine.js";
import { groupBy } from "../geometry/grouping.js";
import { withNeighbours } from "./neighbours.js";
import { type Carry, pageBlocks } from "./page-blocks.js";
import type { Survey } from "./survey.js";

/** Pages held on each side of the current one: enough to see a header twice on alternate pages. */
const NEIGHBOUR_REACH = 4;

/** Yields each page with the blocks that are complete once it is read. */
export async function* layOut<Page extends Survey>(
  surveys: AsyncIterable<Page>,
  bookmarks: readonly OutlineEntry[] = [],
): AsyncGenerator<{ page: Page; blocks: Block[] }> {
  const outline = groupBy(bookmarks, (entry) => entry.page);
  let carry: Carry = { headings: [] };
  let previous = 0;
  for await (const [page, around] of withNeighbours(surveys, NEIGHBOUR_REACH)) {
    // What was open before a skipped page may have ended on it.
    if (page.number !== previous + 1) carry = { headings: [] };
    const result = pageBlocks(page, around, outline.get(page.number) ?? [], carry);
    [carry, previous] = [result.carry, page.number];
    yield { page, blocks: result.blocks.concat(page.appended ?? []) };
  }
}
