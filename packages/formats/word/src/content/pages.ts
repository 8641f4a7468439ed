/** Follows the page breaks that Word stored when it last laid the document out. */
export class PageCounter {
  page = 1;
  /** Whether Word has marked any break itself. Typed breaks alone say nothing of where pages filled up. */
  hasRenderedBreaks = false;
  /** No text has come since the author ended a page or a section. */
  isAfterBreak = false;
  /** Word marks a rendered break at the first text after a typed one, and the two are one. */
  #atTopOfPage = true;

  /** A `w:br` of type `page`. */
  typedBreak(): void {
    this.page++;
    this.isAfterBreak = true;
    this.#atTopOfPage = true;
  }

  /** A paragraph that must start a page. */
  startPage(): void {
    this.isAfterBreak = true;
    if (!this.#atTopOfPage) this.typedBreak();
  }

  /** A `w:lastRenderedPageBreak` (ECMA-376 part 1, 17.3.3.13). */
  renderedBreak(): void {
    this.hasRenderedBreaks = true;
    if (!this.#atTopOfPage) this.page++;
    this.#atTopOfPage = false;
  }

  /** Something was set on the page. */
  fill(): void {
    this.#atTopOfPage = false;
  }
}
