import { runsOf } from "../geometry/grouping.js";
import { bounds, height, overlapX, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import type { Piece } from "./arrange.js";
import { isCaption } from "./figures.js";
import { opensRaised } from "./paragraphs.js";
import { isTaggedNote } from "./tagging.js";

/** Footnotes are set no larger than this part of the body's size. */
export const FOOTNOTE_SIZE = 0.93;
const FOOTNOTE_MARK = /^(?:\d{1,3}(?!\d|[.,]\d|%)|[*∗†‡§])\W*\p{L}/u;
/** A column's notes end within this part of the page's height of its lowest text. */
const FOOT = 0.25;
/** Small numbered paragraphs under a line this short, with no full stop, are a list under its heading. */
const LONGEST_TITLE = 30;

/** Parts the notes at the foot of each column from the text, which they would otherwise interrupt. */
export function partFootnotes(
  pieces: readonly Piece[],
  bodySize: number,
  sheet: Rect,
): { text: Piece[]; notes: Piece[] } {
  const columns = runsOf(pieces, (piece, next) => next.top > piece.top || overlapX(piece, next) > 0);
  const foot = bounds(pieces).bottom - height(sheet) * FOOT;
  const notes = new Set(columns.flatMap((column) => notesOf(column, bodySize, foot)));
  const isNote = (piece: Piece) =>
    notes.has(piece) || (piece.kind === "text" && isTaggedNote(piece.lines[0]));
  return {
    text: pieces.filter((piece) => !isNote(piece)),
    notes: pieces.filter(isNote).map((piece) => (piece.kind === "text" ? { ...piece, kind: "note" } : piece)),
  };
}

function notesOf(column: readonly Piece[], bodySize: number, foot: number): Piece[] {
  const isSmall = (line: Line) => line.style.size < bodySize * FOOTNOTE_SIZE || opensRaised(line);
  const start = column.findLastIndex((piece) => piece.kind !== "text" || !isSmall(piece.lines[0])) + 1;
  const small = column.slice(start).filter((piece) => piece.kind !== "table");
  const markedAt = small.findIndex(({ lines }) => FOOTNOTE_MARK.test(lines[0].text));
  const [marked, carried] = [small[markedAt], small[markedAt - 1]];
  const isAtFoot = (small.at(-1)?.bottom ?? 0) > foot;
  const above = column[start + markedAt - 1];
  if (!marked || !above || !isAtFoot || (isTitle(above) && !opensRaised(marked.lines[0]))) return [];
  // The rest of a note from the column or page before has no mark.
  const { size } = marked.lines[0].style;
  const isCarried =
    carried &&
    start > 0 &&
    !isCaption(carried) &&
    Math.abs(carried.lines[0].style.size - size) < 0.3 &&
    marked.top - carried.bottom < size;
  return small.slice(isCarried ? markedAt - 1 : markedAt);
}

function isTitle(piece: Piece): boolean {
  if (piece.kind === "table" || piece.lines.length > 1) return false;
  const [{ text, bold }] = piece.lines;
  return text.length < LONGEST_TITLE && (bold || /^\p{Lu}[\p{L} ]+$/u.test(text));
}
