import type { Block } from "@citable/core";
import type { Story } from "../content/story.js";
import { type Item, loadEmbedded } from "../items.js";
import { BlockWriter } from "./block-writer.js";
import { DivisionTitles } from "./division-titles.js";
import { InferredHeadings } from "./inferred-headings.js";
import { addsUp, PagePlaces } from "./page-places.js";

/** How many paragraphs and rows are read ahead to learn a document's habits: some fifty pages. */
const OPENING_SIZE = 1000;

/** The blocks of the body, from its items. `declaredPages` is the page count in the file's properties. */
export async function* bodyBlocks(
  batches: AsyncIterable<Item[]>,
  story: Story,
  declaredPages: number | undefined,
): AsyncIterable<Block> {
  let stages: { titles: DivisionTitles; headings?: InferredHeadings; writer: BlockWriter } | undefined;
  for await (const { items, isWhole, isEnd } of withOpeningWhole(batches)) {
    const titles = stages?.titles ?? new DivisionTitles(items);
    const titled = isEnd ? [...titles.push(items), ...titles.end()] : titles.push(items);
    if (!stages) {
      const { hasRenderedBreaks, page } = story.pages;
      const isCredible = hasRenderedBreaks && (!isWhole || addsUp(page, declaredPages));
      const writer = new BlockWriter(story.document.file.context, new PagePlaces(items, isCredible));
      stages = { titles, headings: InferredHeadings.for(titled), writer };
    }
    const { headings, writer } = stages;
    const settled = headings ? titled.flatMap((each) => headings.push(each)) : titled;
    for (const item of isEnd && headings ? [...settled, ...headings.end()] : settled) {
      if (item.kind !== "paragraph") await loadEmbedded([item]);
      for (const block of writer.write(item)) yield block;
    }
    if (isEnd) yield* writer.end();
  }
}

/** The same items, with the document's opening as the first batch. `isWhole` says that the opening is all. */
async function* withOpeningWhole(
  batches: AsyncIterable<Item[]>,
): AsyncIterable<{ items: Item[]; isWhole?: boolean; isEnd?: true }> {
  const opening: Item[] = [];
  let size = 0;
  for await (const items of batches) {
    if (size >= OPENING_SIZE) {
      yield { items };
      continue;
    }
    for (const item of items) {
      opening.push(item);
      size += item.kind === "table" ? item.rows.length : 1;
    }
    if (size >= OPENING_SIZE) yield { items: opening.splice(0) };
  }
  yield { items: opening, isWhole: size < OPENING_SIZE, isEnd: true };
}
