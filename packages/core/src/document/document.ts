import type { ContentBlock, HeadingBlock } from "../blocks.js";
import type { Metadata } from "../handler.js";
import type { Warning } from "../warnings.js";

/** A heading with what stands under it. Text before the first heading is a section without one. */
export interface Section {
  heading?: HeadingBlock;
  /** The heading's text, or `""`. */
  title: string;
  /** The heading's level, or 0. */
  level: number;
  /** The blocks between the heading and the first subsection. */
  blocks: ContentBlock[];
  sections: Section[];
}

/** A whole document. Iterating over it gives its blocks. */
export interface ParsedDocument extends Iterable<ContentBlock> {
  path: string;
  kind: string;
  sourceId: string;
  /** Absent with `computeHashes: false`. */
  sourceHash?: string;
  metadata: Metadata;
  /** All of it, with each page header and footer once. */
  markdown: string;
  /** Every block in reading order, each with its location. */
  blocks: ContentBlock[];
  /** The same blocks, nested under their headings. */
  sections: Section[];
  warnings: Warning[];
}
