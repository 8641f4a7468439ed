import type { Place } from "@citable/core";
import { allItems, type Item, type PageRange } from "../items.js";

/** More than a page of small type holds. Between stored breaks, it shows that some are missing. */
const MAX_PAGE_CHARS = 15_000;

/** Gives page numbers for as long as the stored page breaks can be believed. */
export class PagePlaces {
  #believed: boolean;
  #page = 0;
  #charsOnPage = 0;

  /** `opening` is the start of the document: if its breaks are incomplete, no page is given at all. */
  constructor(opening: readonly Item[], hasRenderedBreaks: boolean) {
    this.#believed = hasRenderedBreaks;
    this.observe(opening);
    this.#page = 0;
  }

  /** Takes note of the items that come next. */
  observe(items: readonly Item[]): void {
    if (!this.#believed) return;
    for (const item of allItems(items)) {
      if (item.kind !== "paragraph" || item.floating) continue;
      if (item.pages.last !== this.#page) this.#charsOnPage = 0;
      this.#page = item.pages.last;
      if (item.pages.first === item.pages.last) this.#charsOnPage += item.text.length;
      if (this.#charsOnPage > MAX_PAGE_CHARS) this.#believed = false;
    }
  }

  of({ first, last }: PageRange): Place {
    if (!this.#believed) return {};
    return { page: first, ...(last > first && { endPage: last }), pageApproximate: true };
  }
}
