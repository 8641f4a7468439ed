import type { Place } from "@citable/core";
import type { Tag } from "../parse/tokens.js";

/** The place of a block in a book's chapter. */
export interface ChapterPlace extends Place {
  /** Every id that leads to the block, since the table of contents may use any. */
  ids?: string[];
}

/** Gives each block its lines, the printed page that it starts on, and the id that leads to it best. */
export class Places {
  readonly #used = new Set<string>();
  #anchor: string | undefined;
  #isSettled = false;
  #inNote = false;
  #pageLabel: string | undefined;
  #nextPageLabel: string | undefined;
  /** Ids that no text has followed yet, and those that the block being gathered has. */
  #passed: string[] = [];
  #reached: string[] = [];

  /** Keeps an element's id for the block that holds the next text. */
  pass({ name, attributes }: Tag): void {
    if (attributes.id) this.#passed.push(attributes.id);
    if (name === "a" && attributes.name) this.#passed.push(attributes.name);
  }

  rest(): ChapterPlace | undefined {
    return this.#passed.length > 0 ? { ids: this.#passed } : undefined;
  }

  reachText(): void {
    if (this.#passed.length > 0) for (const id of this.#passed.splice(0)) this.#reached.push(id);
  }

  /** The last id before a block's text wins, unless a heading or the like has one of its own. */
  see({ name, attributes }: Tag, where: "note" | "own" | "before" | "within"): void {
    const id = attributes.id || (name === "a" ? attributes.name : undefined);
    if (!id || this.#used.has(id)) return;
    // An empty paragraph's id must not outrank that of the heading after it.
    if (where === "own" && !this.#inNote) this.#isSettled = false;
    this.#inNote ||= where === "note";
    if (where !== "note" && (this.#isSettled || (where === "within" && this.#anchor))) return;
    this.#anchor = id;
    this.#isSettled = where === "own" || where === "note";
  }

  turnPage(label: string, isMidBlock: boolean): void {
    this.#nextPageLabel = label;
    if (!isMidBlock) this.#pageLabel = label;
  }

  /** The id that waits for a block, which no later block will get. */
  #takeAnchor(): string | undefined {
    const anchor = this.#anchor;
    if (anchor) this.#used.add(anchor);
    this.#anchor = undefined;
    this.#isSettled = false;
    this.#inNote = false;
    return anchor;
  }

  place(startLine: number, endLine: number): Place {
    const place: ChapterPlace = { startLine, endLine };
    if (this.#reached.length > 0) place.ids = this.#reached.splice(0);
    const anchor = this.#takeAnchor();
    if (anchor) place.blockAnchor = anchor;
    if (this.#pageLabel) place.pageLabel = this.#pageLabel;
    this.#pageLabel = this.#nextPageLabel;
    return place;
  }
}
