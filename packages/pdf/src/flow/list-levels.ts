import type { Piece } from "./arrange.js";
import { markerOf } from "./paragraphs.js";

/** An item set in by this many points more than the one before is nested in it. */
const NESTING = 6;
/** A step of more points than this is the next column. */
const COLUMN_STEP = 100;

/** The depth of each list item, from 0, by how far its marker is set in. */
export function listLevels(pieces: readonly Piece[]): Map<Piece, number> {
  const levels = new Map<Piece, number>();
  let indents: number[] = [];
  for (const piece of pieces) {
    if (piece.kind === "table" || markerOf(piece.lines[0]) === undefined) {
      indents = [];
      continue;
    }
    const { left } = piece.lines[0];
    indents = [...indents.filter((outer) => left - outer > NESTING && left - outer < COLUMN_STEP), left];
    levels.set(piece, indents.length - 1);
  }
  return levels;
}
