import type { Metadata, Source } from "@citable/core";
import type { Turn } from "../geometry/matrix.js";
import type { Rect } from "../geometry/rect.js";
import type { Tag } from "./tags.js";

/** How far a glyph's box reaches above its baseline, in ems. Fonts' own figures are too often wrong. */
export const ASCENT = 0.8;
/** How far a glyph's box reaches below its baseline, in ems. */
export const DESCENT = 0.22;

/** Accents that a file may draw over a letter. On a page that has any, letters must not be joined into runs. */
export const SPACING_ACCENTS = "`´ˆ˜¯˘˙¨˚˝ˇ¸˛";

/** How text is set. Glyphs that are set alike may share one object. */
export interface TextStyle {
  /** Tells fonts apart; only compared. */
  font: string;
  /** The em in points, as displayed. */
  size: number;
  bold: boolean;
  italic: boolean;
  monospace: boolean;
  /** The writing direction on the displayed page: 0 runs to the right, 1 down. */
  turn: Turn;
  /**
   * Whole degrees clockwise from `turn`; 0 for text that is only a little askew. A slanted glyph's box starts at its
   * origin, and spans as much of its advance as runs the way of `turn`.
   */
  slant?: number;
  /** 0xRRGGBB, where the engine knows it. */
  color?: number;
  /** It is struck out. Layout sets this, from the page's rules and annotations. */
  struck?: boolean;
}

/**
 * A character, or a run of them up to a word. Its box spans its advance, and `ASCENT` and `DESCENT` about its
 * baseline. Right-to-left text within one glyph is in logical order.
 */
export interface Glyph extends Rect {
  text: string;
  style: TextStyle;
  /** The file has a space just before this glyph, which among right-to-left text means on its left. Gaps are found without it. */
  afterSpace: boolean;
  /** The font does not say which character this is, and `text` is its raw code. */
  unmapped: boolean;
  /** The structure element that holds it, in a tagged file. */
  tag?: Tag;
}

/** A glyph that differs in these. A spread would give it another shape, and slow every pass over the page. */
export function changedGlyph(
  glyph: Glyph,
  text: string,
  afterSpace = glyph.afterSpace,
  unmapped = glyph.unmapped,
): Glyph {
  const { left, top, right, bottom, style, tag } = glyph;
  return { left, top, right, bottom, text, style, afterSpace, unmapped, tag };
}

/** A filled rectangle. */
export interface Fill extends Rect {
  /** 0xRRGGBB. */
  color: number;
}

/** A raster image. */
export interface Picture extends Rect {
  /** The structure element that holds it: a `Figure` may have a description. */
  tag?: Tag;
}

/** What is drawn on a page besides text. */
export interface Graphics {
  /** Horizontal and vertical lines, each as a rectangle of no thickness. */
  rules: Rect[];
  fills: Fill[];
  /** The bounds of curved and slanted paths, which mark charts and drawings. */
  shapes: Rect[];
  pictures: Picture[];
}

/** One page, in points from the top left as it is displayed, after cropping and rotation. */
export interface PageGeometry extends Graphics {
  width: number;
  height: number;
  /** In the order in which the file draws them, without spaces, and without those outside the page. */
  glyphs: Glyph[];
  fields?: Field[];
  annotations?: Annotation[];
}

/** A form field, filled or not. */
export interface Field extends Rect {
  /** `tick` is a tick box or a radio button. */
  kind: "text" | "tick";
  /** As the page shows it, and `☒` for a tick. Empty for a password. */
  value: string;
}

/** Something laid over a page, other than a link or a form field. */
export interface Annotation extends Rect {
  /** `text` is a text box. `comment` is a sticky note, or a highlight or drawing, which may carry one. */
  kind: "text" | "stamp" | "attachment" | "comment";
  text: string;
  author: string;
  /** The stretches of text that a `StrikeOut` annotation covers. */
  strikes?: Rect[];
}

/** What a file holds beside its pages. */
export interface Extras {
  /** The names of attached files. */
  attachments: string[];
  hasXfa: boolean;
}

/** A bookmark. */
export interface OutlineEntry {
  title: string;
  /** From 1. */
  depth: number;
  page: number;
}

/** How a page is to be drawn. */
export interface BitmapRequest {
  dpi: number;
  /** 1 for grey, 3 for red, green and blue. */
  channels: 1 | 3;
  /** A page that would have more pixels is drawn at a lower resolution. */
  maxPixels: number;
}

/** A page as it is displayed, on white. */
export interface PageBitmap {
  /** In pixels. */
  width: number;
  height: number;
  /** In points, the unit of boxes. */
  pageWidth: number;
  pageHeight: number;
  channels: 1 | 3;
  /** A byte for each channel, row by row from the top, with no padding. */
  pixels: Uint8Array;
}

/** An open file. Pages count from 1. */
export interface EngineDocument {
  readonly pageCount: number;
  metadata(): Promise<Metadata>;
  outline(): Promise<OutlineEntry[]>;
  extras(): Promise<Extras>;
  /** The label that the file declares for a page. */
  pageLabel(page: number): Promise<string | undefined>;
  /** Undefined when the page is too damaged to load. */
  page(page: number): Promise<PageGeometry | undefined>;
  /** Undefined when the page is too damaged to draw. Only PDFium draws. */
  bitmap?(page: number, request: BitmapRequest): Promise<PageBitmap | undefined>;
  /** Frees all that the document holds. */
  close(): Promise<void>;
}

/** Turns a file into plain geometry. Several documents may be open at once. */
export interface Engine {
  /** Throws a `ReaderError` whose code is `encrypted`, `corrupt` or `too_large`. */
  open(source: Source, password: string | undefined): Promise<EngineDocument>;
}
