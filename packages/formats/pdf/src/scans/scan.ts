import type { Block, Warning } from "@citable/core";
import type { BitmapRequest, Glyph, PageBitmap } from "../engine/engine.js";
import type { Matrix, Turn } from "../geometry/matrix.js";
import type { Rect } from "../geometry/rect.js";

/** A recognised word, boxed as a glyph is. */
export interface ScannedWord extends Glyph {
  /** From 0 to 1. */
  confidence: number;
}

/** The words of a page that was turned upright and straightened, in points. */
export interface ScannedWords {
  type: "words";
  width: number;
  height: number;
  words: ScannedWord[];
  rules: Rect[];
  /** The way the text runs on the displayed page. */
  turn: Turn;
  /** Maps this page onto the displayed one. */
  toDisplay: Matrix;
  /** The displayed page. */
  shown: Rect;
  doubts?: readonly Warning[];
}

/** What was recognised on a page: words to lay out, blocks with no places, or nothing and the reason. */
export type Scan =
  | ScannedWords
  | { type: "blocks"; blocks: Block[]; confidence?: number; doubts?: readonly Warning[] }
  | { type: "nothing"; problem: Warning };

/** Reads pages from their pictures. */
export interface Recognizer {
  request: BitmapRequest;
  recognize(bitmap: PageBitmap, page: number, pageCount: number): Promise<Scan>;
}
