import type { Place } from "@citable/core";
import { allItems, type Item, type PageRange } from "../items.js";

/** More than a page of small type holds. Between stored breaks, it shows that some are missing. */
const MAX_PAGE_CHARS = 15_000;
/** How far the count of breaks may stray from Word's own page count: a page, or this share of the pages. */
const PAGE_COUNT_TOLERANCE = 0.1;

/**
 * Whether the breaks of a whole document add up to the pages that Word counted. Word also marks the top of each
 * column, and misses pages that open with a blank line. A count of 1 is often left over from a template.
 */
export function addsUp(lastPage: number, declaredPages: number | undefined): boolean {
  if (declaredPages === undefined || declaredPages <= 1) return true;
  return Math.abs(lastPage - declaredPages) <= Math.max(1, declaredPages * PAGE_COUNT_TOLERANCE);
}

/** Gives page numbers for as long as the stored page breaks can be believed. */
export class PagePlaces {
  #believed: boolean;
  #page = 0;
  #charsOnPage = 0;

  /** `opening` is the start of the document: if its breaks are incomplete, no page is given at all. */
  constructor(opening: readonly Item[], hasCredibleBreaks: boolean) {
    this.#believed = hasCredibleBreaks;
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
