import type { Span } from "@citable/core";
import type { Element } from "./element.js";

// Names that mean the same in XHTML, JATS, DocBook, DITA and TEI. An element that is not here is read by its shape.

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** Names the element that holds it. */
export const TITLES = names("title heading head headline article-title");
/** Running text, which needs no label. */
export const PARAGRAPHS = names("p para simpara paragraph");
/** A list's item. */
export const ITEMS = names("li listitem list-item");
/** Text whose spacing and markup are meant literally. */
export const PREFORMATTED = names("pre programlisting screen preformat codeblock literallayout");
/** A line break. */
export const BREAKS = names("br break lb");
/** Attributes that only style a sentence or a table, or tie it to another element. */
export const PLUMBING = names(
  "id xml:id rid ref-type class style toggle xlink:type ext-link-type display mathvariant " +
    "align valign char charoff width border frame rules cellpadding cellspacing bgcolor colspan rowspan morerows colsep rowsep cols scope",
);

const BLOCKS = names(
  "div blockquote ul ol dl dt dd tr h1 h2 h3 h4 h5 h6 table table-wrap fig figure figcaption list itemizedlist orderedlist sec section",
);

/** The formatting that an element gives to its text. */
export const STYLES: ReadonlyMap<string, Omit<Span, "text">> = new Map([
  ...["b", "strong", "bold"].map((name) => [name, { bold: true }] as const),
  ...["i", "em", "italic", "emphasis"].map((name) => [name, { italic: true }] as const),
  ...["code", "tt", "monospace", "literal"].map((name) => [name, { code: true }] as const),
  ...["sup", "superscript"].map((name) => [name, { script: "super" }] as const),
  ...["sub", "subscript"].map((name) => [name, { script: "sub" }] as const),
  ...["span", "u", "underline", "sc", "hi"].map((name) => [name, {}] as const),
]);

/** Whether the element interrupts a sentence instead of joining it. */
export function isBlock({ local, holdsBlocks }: Element): boolean {
  return (
    holdsBlocks || BLOCKS.has(local) || PARAGRAPHS.has(local) || ITEMS.has(local) || PREFORMATTED.has(local)
  );
}
