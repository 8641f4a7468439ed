import type { Place } from "../location.js";
import type { Piece } from "../render/join.js";
import type { RenderedRow, TableFrame } from "../render/table.js";
import type { Size } from "./budget.js";
import type { WarningCarrier } from "./pending-warnings.js";
import type { BlockSlicer } from "./slicer.js";

/** How good a place to cut lies before a unit. Lower is better. */
export const RANK = {
  block: 0,
  /** Before a nested list item or a note, or at a line that starts something new. */
  line: 1,
  sentence: 2,
  /** At a line break inside a sentence. */
  wrap: 3,
  /** After a semicolon or colon, and then after a comma. */
  clause: 4,
  phrase: 5,
  word: 6,
  character: 7,
  /** After a heading or caption. */
  glued: 8,
} as const;

/** The smallest thing that a chunk is made of: a block, a row, or part of a block that was too long. */
export interface Unit extends WarningCarrier {
  piece: Piece;
  /** With its notes, and without the table header or the gap that its neighbours decide. */
  size: Size;
  rank: number;
  /** Among cuts of one rank, the lowest key wins. */
  key: number;
  place: Place;
  /** It is the first unit on its page. */
  opensPage?: boolean;
  /** The row that it adds to the chunk's `tables`. A table's first unit also brings the header's place. */
  data?: { frame: TableFrame; row: RenderedRow | undefined; opensTable: boolean };
  /** The stretch of a split block that it holds. Neighbouring stretches are rendered again as one. */
  part?: { of: BlockSlicer; from: number; to: number };
}

/** Whether a unit holds text other than a heading. */
export function isBody({ piece }: Unit): boolean {
  return piece.type === "row" || (piece.block.type !== "heading" && piece.text !== "");
}
