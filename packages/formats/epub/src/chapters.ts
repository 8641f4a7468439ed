import { type ContentBlock, type Place, plainText, type TableRow } from "@citable/core";
import { BookPath } from "./book-path.js";
import type { Entry } from "./contents.js";
import { OPENING_BLOCKS, startsOf } from "./entry-starts.js";

/** A spine item that has been read. */
export interface Chapter {
  href: string;
  blocks: ContentBlock[];
  /** The lines of the table of contents that lead into it. */
  entries: readonly Entry[];
  isLinear: boolean;
  /** Its `<title>`, if that may be the chapter's own. */
  title: string | undefined;
}

/** Gives the blocks of each spine item their place in the book, and keeps them from sharing a chunk with another's. */
export class Chapters {
  readonly #anchors = new Set<string>();
  readonly #path = new BookPath();

  place({ href, blocks, entries, isLinear, title }: Chapter): ContentBlock[] {
    const path = this.#path;
    const starts = startsOf(blocks, entries);
    const hasHeading = blocks.some((block) => block.type === "heading");
    const hasText = blocks.some(reachesChunks);
    // Text before an item's first entry goes on from the item before, as when a long chapter is split.
    path.startFile(!isLinear && !starts.has(0));
    if (title && !hasHeading && entries.length === 0) path.enterUnlisted(title);
    const placed: ContentBlock[] = [];
    let pointer = href;

    const add = (block: ContentBlock) => {
      const { blockAnchor, pageLabel } = block.location ?? {};
      if (blockAnchor) pointer = `${href}#${blockAnchor}`;
      const location: Place = { pointer };
      if (!block.documentOnly) location.headingPath = path.titles;
      if (pageLabel) location.pageLabel = pageLabel;
      if (blockAnchor && !this.#anchors.has(blockAnchor)) location.blockAnchor = blockAnchor;
      if (blockAnchor) this.#anchors.add(blockAnchor);
      if (block.type !== "table") placed.push({ ...block, location });
      else
        placed.push({
          ...block,
          location,
          header: block.header?.map(unplaced),
          rows: block.rows.map(unplaced),
        });
    };
    const addTitle = (entry: Entry) => {
      const level = path.enterTitle(entry, hasHeading);
      add({
        type: "heading",
        level,
        content: entry.title,
        location: { blockAnchor: entry.fragment || undefined },
      });
    };

    for (const [at, block] of blocks.entries()) {
      const here = starts.get(at) ?? [];
      const [first] = here;
      const heading = first && headingFrom(blocks, at, starts);
      let isTitle = false;
      if (first && hasHeading && (heading || at === 0)) {
        path.expect(here.find((entry) => heading && says(heading, entry)) ?? first);
        if (block.type !== "heading" && at > 0) block.cut = "before";
      } else if (first && !hasText) path.expect(first);
      else {
        // Among real headings, a lesser entry without one is more likely a figure or a page than a section.
        const titled = here.filter((entry) => !hasHeading || says(block, entry) || !path.isAbove(entry));
        for (const entry of titled) addTitle(entry);
        isTitle =
          block.type === "paragraph" && titled.some((entry) => plainText(block.content) === entry.title);
      }
      if (block.type === "heading") path.enterHeading(block.level, plainText(block.content));
      if (!isTitle && !isEndMark(block)) add(block);
    }
    fence(placed.filter(reachesChunks));
    return placed;
  }
}

/** The heading that opens the entry at this position, perhaps after a number, a picture or a motto. */
function headingFrom(
  blocks: readonly ContentBlock[],
  start: number,
  starts: ReadonlyMap<number, unknown>,
): ContentBlock | undefined {
  for (let at = start; at < start + OPENING_BLOCKS && (at === start || !starts.has(at)); at++)
    if (blocks[at]?.type === "heading") return blocks[at];
  return undefined;
}

function says(block: ContentBlock, { title }: Entry): boolean {
  if (block.type !== "heading" && block.type !== "paragraph") return false;
  return plainText(block.content).replace(/\s+/g, " ").trim().toLowerCase() === title.toLowerCase();
}

/** The empty block that carries the ids after an item's last text. */
function isEndMark(block: ContentBlock): boolean {
  return block.type === "paragraph" && block.content === "";
}

function unplaced({ cells }: TableRow): TableRow {
  return { cells };
}

function reachesChunks(block: ContentBlock): boolean {
  if (block.type === "heading") return plainText(block.content).trim() !== "";
  return !block.documentOnly && !(block.type === "image" && !block.alt);
}

/** A heading holds on to what follows it, so one that ends an item has to be cut off from the next. */
function fence(blocks: readonly ContentBlock[]): void {
  const [first, last] = [blocks[0], blocks.at(-1)];
  if (!first || !last) return;
  first.cut = "before";
  last.keepWithNext = false;
  const text = blocks.findLast((block) => block.type !== "image");
  if (!text || text.type === "heading") last.cut = "around";
}
