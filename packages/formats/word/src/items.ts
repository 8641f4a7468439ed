import type { Block, Span, Warning } from "@citable/core";

/** What a paragraph's style says it is for. */
export type Role = "title" | "quote" | "code" | "caption" | "contents";

/**
 * What a paragraph with no heading style opens, by its words or its place: a schedule or annex, a `labelled` chapter,
 * part or article, a clause in a `row` of a table, or the signatures. A `testimonium` opens those with a sentence, and
 * is the only one that is no heading.
 */
export type Division = "attachment" | "labelled" | "row" | "signatures" | "testimonium";

/** The list of a number that was typed, which belongs to none. */
export const TYPED = "typed";

/** A paragraph's place in a list. */
export interface ListPosition {
  /** Shared by the paragraphs that count together. */
  list: string;
  level: number;
  /** The number as Word shows it. Unset for a bullet. */
  marker?: string;
  /** The outermost level whose count the marker shows: 0 for `3.1`, and `level` for `(a)`. */
  firstLevelShown: number;
}

/** The pages on which something starts and ends, by the breaks stored in the file. */
export interface PageRange {
  first: number;
  last: number;
}

/** A paragraph with its styles, numbering, fields and revisions resolved. */
export interface Paragraph {
  kind: "paragraph";
  spans: Span[];
  /** The spans' text, trimmed. */
  text: string;
  /** From 1, for a paragraph in the document's outline. */
  outlineLevel?: number;
  role?: Role;
  division?: Division;
  /** How deep its clause lies in a contract that is set in a table. Lower ranks hold higher ones. */
  rank?: number;
  position?: ListPosition;
  /** From the leading margin, in twentieths of a point. */
  indent: number;
  alignment?: string;
  /** Whether all its letters and digits are bold. */
  bold: boolean;
  /** Whether they are all formatted as capitals, or underlined and no link. */
  emphasised: boolean;
  /** Its smallest type, in points. */
  size: number;
  keepWithNext: boolean;
  /** The first text after a page or section break that the author put in. */
  followsBreak: boolean;
  hidden: boolean;
  /** In a text box, and so no part of the run of clauses. */
  floating: boolean;
  pages: PageRange;
}

/** A table cell, placed on its table's columns. */
export interface Cell {
  items: Item[];
  colSpan: number;
  rowSpan: number;
  shaded: boolean;
}

/** One entry for each column: undefined where the position is empty or covered by another cell. */
export interface Row {
  cells: (Cell | undefined)[];
  afterGap?: boolean;
  pages: PageRange;
}

/** A table of data, or one batch of a long one. */
export interface Table {
  kind: "table";
  title?: string;
  header: Row[];
  rows: Row[];
  batch?: "first" | "later" | "last";
}

/** Content that another part holds, such as a chart. It is read only when its turn comes. */
export interface Embedded {
  kind: "embedded";
  load(): Promise<Block[]>;
  /** Set by `loadEmbedded`. */
  blocks?: Block[];
  page: number;
}

/** Applies to whatever follows it. */
export interface Notice extends Warning {
  kind: "notice";
}

/** A piece of a document, between its XML and its blocks. */
export type Item = Paragraph | Table | Embedded | Notice;

/** Some items and, at any depth, those in their cells. */
export function allItems(items: readonly Item[], into: Item[] = []): Item[] {
  for (const item of items) {
    into.push(item);
    if (item.kind !== "table") continue;
    for (const row of [...item.header, ...item.rows]) {
      for (const cell of row.cells) if (cell) allItems(cell.items, into);
    }
  }
  return into;
}

/** The paragraphs among some items, at any depth. */
export function paragraphsOf(items: readonly Item[]): Paragraph[] {
  return allItems(items).filter((item) => item.kind === "paragraph");
}

/** Some items as the caption of what follows them. */
export function asCaptions(items: readonly Item[]): Item[] {
  return items.map((item) =>
    item.kind === "paragraph" ? { ...item, role: "caption", keepWithNext: true } : item,
  );
}

/** Reads the parts that some items refer to. */
export async function loadEmbedded(items: readonly Item[]): Promise<void> {
  for (const item of allItems(items)) if (item.kind === "embedded") item.blocks ??= await item.load();
}
