import { type ContentBlock, type Place, plainText, type TableRow } from "@citable/core";
import type { Entry } from "./contents.js";

/** Every chunk repeats its headings, so one the length of a page is shortened in paths. */
const LONGEST_TITLE = 300;

/** Gives the blocks of each spine item their place in the book, and keeps them from sharing a chunk with another's. */
export class Chapters {
  readonly #anchors = new Set<string>();
  /** Titles from the table of contents that stand above the item's own headings. */
  #parents: readonly string[] = [];
  #headings: { level: number; title: string }[] = [];

  place(href: string, blocks: ContentBlock[], entries: readonly Entry[], isLinear: boolean): ContentBlock[] {
    const [entry] = entries;
    const hasHeading = blocks.some((block) => block.type === "heading");
    // An item that the contents omit goes on from the one before, as when a long chapter is split.
    if (entry || !isLinear) {
      this.#parents = entry?.parents ?? [];
      this.#headings = entry && hasHeading ? [{ level: Infinity, title: entry.title }] : [];
    }
    let pointer = href;
    let path = this.#path();
    const placed = (hasHeading ? blocks : withTitles(blocks, entries)).map((block) => {
      const { blockAnchor, pageLabel } = block.location ?? {};
      if (blockAnchor) pointer = `${href}#${blockAnchor}`;
      if (block.type === "heading") path = this.#enter(block.level, plainText(block.content));
      const location: Place = { pointer };
      if (!block.documentOnly) location.headingPath = path;
      if (pageLabel) location.pageLabel = pageLabel;
      if (blockAnchor && !this.#anchors.has(blockAnchor)) location.blockAnchor = blockAnchor;
      if (blockAnchor) this.#anchors.add(blockAnchor);
      if (block.type !== "table") return { ...block, location };
      return { ...block, location, header: block.header?.map(unplaced), rows: block.rows.map(unplaced) };
    });
    fence(placed.filter(reachesChunks));
    return placed;
  }

  #enter(level: number, text: string): string[] {
    const title = text.replace(/\s+/g, " ").trim();
    this.#headings = this.#headings.filter((open) => open.level < level);
    const shown = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
    if (title) this.#headings.push({ level, title: shown });
    return this.#path();
  }

  #path(): string[] {
    const own = this.#headings.map(({ title }) => title);
    const above = this.#parents.filter(
      (title) => !own.some((other) => other.toLowerCase() === title.toLowerCase()),
    );
    return [...above, ...own].map((title) => title.replace(/[\p{Cc}\p{Cs}\ufeff]/gu, "").normalize("NFC"));
  }
}

/** Headings from the table of contents, for an item that has none. */
function withTitles(blocks: ContentBlock[], [first, ...rest]: readonly Entry[]): ContentBlock[] {
  if (!first || !blocks.some(reachesChunks)) return blocks;
  const byFragment = new Map<string | undefined, Entry>(rest.map((entry) => [entry.fragment, entry]));
  const heading = ({ title, parents, fragment }: Entry): ContentBlock => ({
    type: "heading",
    level: parents.length + 1,
    content: title,
    location: { blockAnchor: fragment || undefined },
  });
  return blocks.flatMap((block, at) => {
    const entry = at === 0 ? first : byFragment.get(block.location?.blockAnchor);
    if (!entry) return [block];
    const repeatsTitle = block.type === "paragraph" && plainText(block.content) === entry.title;
    return repeatsTitle ? [heading(entry)] : [heading(entry), block];
  });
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
