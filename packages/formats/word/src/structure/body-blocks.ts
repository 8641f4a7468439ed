import type { Block } from "@citable/core";
import type { Story } from "../content/story.js";
import { type Item, loadEmbedded } from "../items.js";
import { BlockWriter } from "./block-writer.js";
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
  let writer: BlockWriter | undefined;
  let headings: InferredHeadings | undefined;
  for await (const { items, isWhole } of withOpeningWhole(batches)) {
    if (!writer) {
      const { hasRenderedBreaks, page } = story.pages;
      const isCredible = hasRenderedBreaks && (!isWhole || addsUp(page, declaredPages));
      writer = new BlockWriter(story.document.file.context, new PagePlaces(items, isCredible));
      headings = InferredHeadings.for(items);
    }
    for (const item of items.flatMap((each) => headings?.push(each) ?? each)) {
      if (item.kind !== "paragraph") await loadEmbedded([item]);
      for (const block of writer.write(item)) yield block;
    }
  }
  if (!writer) return;
  for (const item of headings?.end() ?? []) yield* writer.write(item);
  yield* writer.end();
}

/** The same items, with the document's opening as the first batch. `isWhole` says that there is no more. */
async function* withOpeningWhole(
  batches: AsyncIterable<Item[]>,
): AsyncIterable<{ items: Item[]; isWhole?: true }> {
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
  if (size < OPENING_SIZE) yield { items: opening, isWhole: true };
}
