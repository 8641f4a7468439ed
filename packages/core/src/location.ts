/** A rectangle in points (1/72 inch) from the top left of the page as shown, after cropping and rotation. */
export interface Box {
  page: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where something lies in its file. Pages, slides and lines count from 1, and ranges include both ends. */
export interface Place {
  page?: number;
  endPage?: number;
  /** The number printed on `page`, such as `iv`. */
  pageLabel?: string;
  /** The page comes from stored page breaks, not from layout. Chunks are not cut at such pages. */
  pageApproximate?: boolean;
  boxes?: readonly Box[];
  slide?: number;
  sheet?: string;
  a1Range?: string;
  startLine?: number;
  endLine?: number;
  /** The clause number in full, such as `3.1(a)`. */
  clause?: string;
  endClause?: string;
  /** A JSON Pointer, an XML path or an EPUB href. */
  pointer?: string;
  endPointer?: string;
  /** Some or all of the content is hidden in its own application. */
  hidden?: boolean;
  /** From 0 to 1, for text that was recognised from a picture: that of its least sure block or row. */
  confidence?: number;
  /** The headings above, outermost first. Core fills this in. */
  headingPath?: readonly string[];
  /** The innermost heading as a URL fragment, unique in the file. Core fills it in unless the heading has one. */
  headingSlug?: string;
  /** The block's position among the file's blocks, from 0. Core fills this in. */
  sourceBlockIndex?: number;
  /** The block's type, unless its handler gives a more exact name. */
  sourceBlockKind?: string;
  /** A name for the block that is unique in the file. */
  blockAnchor?: string;
}

/** Where a chunk lies. */
export interface Location extends Place {
  /** As the caller gave it or relative to `root`: normalised, NFC, with forward slashes. */
  path: string;
  /** The chunk's position among its source's chunks, from 0. */
  blockIndex: number;
}
