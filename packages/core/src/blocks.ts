import type { Place } from "./location.js";
import type { Warning } from "./warnings.js";

/** A stretch of text with one formatting. Its text is literal: core does all escaping. */
export interface Span {
  text: string;
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  code?: boolean;
  script?: "super" | "sub";
  /** The text is LaTeX, without dollar signs. */
  math?: "inline" | "display";
  href?: string;
  /** A note referred to just after this span's text. It travels into whichever chunk holds the span. */
  note?: Note;
  /** Where this span lies. When a long block is split, each part is cited by its own spans' places. */
  location?: Place;
}

/** Plain text, or spans where there is formatting. A newline is a line break. */
export type RichText = string | readonly Span[];

/** Text that stands beside the main flow. */
export interface Note {
  kind: "footnote" | "endnote" | "comment" | "speaker";
  /** The mark that the document shows, such as `1` or `iv`. */
  label?: string;
  author?: string;
  content: RichText;
}

/** What every block may carry. */
interface BlockBase {
  location?: Place;
  /** Given to the chunk that holds this block. */
  warnings?: readonly Warning[];
  /**
   * How the chunker treats this block's edges: `before` starts a chunk here (the default for headings),
   * `around` makes it a chunk of its own, and `auto` leaves it to size (the default for the rest).
   */
  cut?: "before" | "around" | "auto";
  /** Stay in one chunk with the next block, as a caption stays with its table. */
  keepWithNext?: boolean;
  /** Start no chunk because this block, or a part of it, is the first on its page. It is still cited by its page. */
  ignorePageBreaks?: boolean;
  /** Keep in the document but out of the chunks, as for margin text shown to repeat across pages. */
  documentOnly?: boolean;
  /** The block's own Markdown, for formats written in it. Used as it stands, and not split by default. */
  markdown?: string;
  /** The whitespace between the block before and this one, where the source's own should be kept. */
  gap?: string;
}

/** A heading. Core derives heading paths and slugs from these. */
export interface HeadingBlock extends BlockBase {
  type: "heading";
  /** From 1. Markdown shows levels past 6 as 6. */
  level: number;
  content: RichText;
}

/** A paragraph of running text. */
export interface ParagraphBlock extends BlockBase {
  type: "paragraph";
  content: RichText;
}

/** One item of a list. Neighbouring items form the list. */
export interface ListItemBlock extends BlockBase {
  type: "listItem";
  /** Nesting depth, from 0 (the default). */
  level?: number;
  /** The number as the document shows it: `2.`, `3.1`, `(a)`. Unset for a bullet. */
  marker?: string;
  content: RichText;
}

/** Preformatted text. */
export interface CodeBlock extends BlockBase {
  type: "code";
  language?: string;
  content: string;
}

/** A quoted paragraph. */
export interface QuoteBlock extends BlockBase {
  type: "quote";
  content: RichText;
}

/** A table cell that needs more than a string. */
export interface TableCell {
  /** The value as displayed. */
  content: RichText;
  /** The stored value, where it is not the displayed text. */
  raw?: string | number | boolean;
  colSpan?: number;
  rowSpan?: number;
}

/** One row, with an entry for each column. A position covered by another cell's span holds `""`. */
export interface TableRow {
  cells: readonly (string | TableCell)[];
  location?: Place;
  warnings?: readonly Warning[];
  /** The labels of the section rows that it stands under, outermost first. A chunk that starts at this row repeats them. */
  section?: readonly string[];
  /** The row's own Markdown, for formats written in it. A header row's includes the delimiter line. */
  markdown?: string;
}

/** A table, or one batch of a long table's rows. */
export interface TableBlock extends BlockBase {
  type: "table";
  /** Reported in `tables`, not rendered: yield a heading or caption to put it in the text. */
  title?: string;
  /** Header rows, repeated in every chunk. Empty or unset when the table has none. */
  header?: readonly TableRow[];
  rows: readonly TableRow[];
  /** These rows go on from the last table yielded, whose title and header apply. */
  continued?: boolean;
  /** Body rows in the whole table. Leave unset on a table that is not batched: core counts them. */
  totalRowCount?: number | "unknown";
  /** A cap on rows per chunk for this table, beside `maxTableRows`. */
  maxRowsPerChunk?: number;
}

/** A picture. One without alt text appears in the document's blocks only. */
export interface ImageBlock extends BlockBase {
  type: "image";
  alt: string;
  /** The address that the document gives for a linked picture. Never fetched. */
  src?: string;
  mediaType?: string;
  /** Present when `includeImageBytes` is set and the picture is stored in the file. */
  bytes?: Uint8Array;
}

/** A note with no reference in the text. It stays with the block before it where there is room. */
export interface NoteBlock extends BlockBase, Note {
  type: "note";
}

/** Margin text. The document's Markdown shows each distinct text once. */
export interface MarginBlock extends BlockBase {
  type: "pageHeader" | "pageFooter";
  content: RichText;
}

/** Stands where content could not be read, such as a scanned page. It becomes a chunk of kind `warning`. */
export interface WarningBlock extends Warning {
  type: "warning";
  location?: Place;
}

/** A block that holds part of the document. */
export type ContentBlock =
  | HeadingBlock
  | ParagraphBlock
  | ListItemBlock
  | CodeBlock
  | QuoteBlock
  | TableBlock
  | ImageBlock
  | NoteBlock
  | MarginBlock;

/** What a handler yields. */
export type Block = ContentBlock | WarningBlock;
