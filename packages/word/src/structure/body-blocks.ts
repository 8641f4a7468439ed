import type { Block } from "@citable/core";
import type { Story } from "../content/story.js";
import { type Item, loadEmbedded } from "../items.js";
import { BlockWriter } from "./block-writer.js";
import { InferredHeadings, isRealHeading } from "./inferred-headings.js";
import { PagePlaces } from "./page-places.js";

/** How many paragraphs and rows are read ahead to learn a document's habits: some fifty pages. */
const OPENING_SIZE = 1000;

/** The blocks of the body, from its items. */
export async function* bodyBlocks(batches: AsyncIterable<Item[]>, story: Story): AsyncIterable<Block> {
  let writer: BlockWriter | undefined;
  let headings: InferredHeadings | undefined;

  const settle = (item: Item): Item[] => {
    if (!headings) return [item];
    if (item.kind !== "paragraph" || !isRealHeading(item)) return headings.push(item);
    const held = headings.end();
    headings = undefined;
    return [...held, item];
  };

  for await (const items of withOpeningWhole(batches)) {
    if (!writer) {
      writer = new BlockWriter(
        story.document.file.context,
        new PagePlaces(items, story.pages.hasRenderedBreaks),
      );
      headings = InferredHeadings.for(items);
    }
    for (const item of items.flatMap(settle)) {
      if (item.kind !== "paragraph") await loadEmbedded([item]);
      for (const block of writer.write(item)) yield block;
    }
  }
  if (!writer) return;
  for (const item of headings?.end() ?? []) yield* writer.write(item);
  yield* writer.end();
}

/** The same items, with the document's opening as the first batch. */
async function* withOpeningWhole(batches: AsyncIterable<Item[]>): AsyncIterable<Item[]> {
  const opening: Item[] = [];
  let size = 0;
  for await (const batch of batches) {
    if (size >= OPENING_SIZE) {
      yield batch;
      continue;
    }
    for (const item of batch) {
      opening.push(item);
      size += item.kind === "table" ? item.rows.length : 1;
    }
    if (size >= OPENING_SIZE) yield opening.splice(0);
  }
  if (opening.length > 0) yield opening;
}
