import type { Block } from "@citable/core";
import type { OutlineEntry } from "../engine/engine.js";
import { bookmarkEntries } from "../flow/contents-list.js";
import { groupBy } from "../geometry/grouping.js";
import { NEIGHBOUR_REACH, withNeighbours } from "./neighbours.js";
import { type Carry, pageBlocks } from "./page-blocks.js";
import type { Survey } from "./survey.js";

/** Yields each page with the blocks that are complete once it is read. */
export async function* layOut<Page extends Survey>(
  surveys: AsyncIterable<Page>,
  bookmarks: readonly OutlineEntry[] = [],
): AsyncGenerator<{ page: Page; blocks: Block[] }> {
  const outline = groupBy(bookmarks, (entry) => entry.page);
  let carry: Carry = { headings: [], known: { entries: bookmarkEntries(bookmarks), latest: new Map() } };
  let previous = 0;
  for await (const [page, around] of withNeighbours(surveys, NEIGHBOUR_REACH)) {
    // What was open before a skipped page may have ended on it.
    if (page.number !== previous + 1) carry = { headings: [], known: carry.known };
    const result = pageBlocks(page, around, outline.get(page.number) ?? [], carry);
    [carry, previous] = [result.carry, page.number];
    yield { page, blocks: result.blocks.concat(page.appended ?? []) };
  }
}
