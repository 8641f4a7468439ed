import { overlapX } from "../geometry/rect.js";
import type { Piece } from "./arrange.js";

/** Footnotes are set no larger than this part of the body's size. */
const FOOTNOTE_SIZE = 0.93;
const FOOTNOTE_MARK = /^(?:\d{1,3}(?!\d|[.,]\d|%)|[*∗†‡§])\W*\p{L}/u;

/** Moves the notes at the foot of each column after the last column, so that they do not interrupt the text. */
export function footnotesLast(pieces: readonly Piece[], bodySize: number): Piece[] {
  const isSmall = (piece: Piece) =>
    piece.kind === "text" && piece.lines[0].style.size < bodySize * FOOTNOTE_SIZE;
  const notes = new Set<Piece>();
  let pending: Piece[] = [];
  for (const [at, piece] of pieces.entries()) {
    const isMarked = piece.kind === "text" && FOOTNOTE_MARK.test(piece.lines[0].text);
    if (isSmall(piece) && (isMarked || pending.length > 0)) pending.push(piece);
    else pending = [];
    const next = pieces[at + 1];
    if (next && (next.top > piece.top || overlapX(piece, next) > 0)) continue;
    for (const note of pending) notes.add(note);
    pending = [];
  }
  return [...pieces.filter((piece) => !notes.has(piece)), ...notes];
}
