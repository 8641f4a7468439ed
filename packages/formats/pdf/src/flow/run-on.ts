import { SENTENCE_ENDS } from "@citable/core/internal";
import { lastOf } from "../geometry/grouping.js";
import { bounds, height, overlapX, width } from "../geometry/rect.js";
import { sum } from "../geometry/statistics.js";
import { LEADER } from "../text/markers.js";
import { beginsMidSentence } from "../text/prose.js";
import type { Piece } from "./arrange.js";
import { isCaption } from "./figures.js";
import { isMonospaced, markerOf, type Paragraph, wrapsInStyle } from "./paragraphs.js";

/** A listing goes on across blank lines of up to this many ems. */
const LISTING_GAP = 2;
/** A line that wraps fills this part of its paragraph's width. */
const FULL_LINE = 0.7;
/** Before a capital, only a line as full as this shows that the sentence goes on. */
const BRIMFUL_LINE = 0.9;
/** Narrower than this many ems, a line on its own is a label and not the start of a paragraph. */
const SHORTEST_OPENING = 14;
/** The end of a sentence or a lead-in, with any note marks after it. */
const CLOSED = new RegExp(SENTENCE_ENDS.pdfParagraph);

/** Whether a paragraph stops inside a sentence, at the end of a full line. */
export function breaksOff(paragraph: Paragraph): boolean {
  const last = lastOf(paragraph.lines);
  const isFull =
    paragraph.lines.length > 1
      ? width(last) > width(paragraph) * FULL_LINE
      : width(last) > SHORTEST_OPENING * last.style.size;
  return isFull && !CLOSED.test(last.text) && !LEADER.test(last.text);
}

/** Whether `next`, at the head of a column or page, reads as the rest of a paragraph that breaks off. */
export function takesUp(paragraph: Paragraph, next: Paragraph): boolean {
  const [last, [first, second]] = [lastOf(paragraph.lines), next.lines];
  const { size } = last.style;
  const sharesFont = first.words.some(({ style }) =>
    last.words.some((word) => word.style.font === style.font),
  );
  if (!sharesFont || Math.abs(size - first.style.size) >= 0.5 || markerOf(first) || isCaption(next))
    return false;
  if (beginsMidSentence(first)) return true;
  const isFlush = second !== undefined && Math.abs(first.left - second.left) < size / 2;
  const isWrapped = paragraph.lines.length > 1 && width(last) > width(paragraph) * BRIMFUL_LINE;
  const endsInWord = /(?:^|\s)\p{Ll}[\p{L}-]*,?$|\p{L}-$/u.test(last.text);
  return isFlush && isWrapped && endsInWord && (last.bold === first.bold || wrapsInStyle(last, first));
}

/** Whether a piece stands outside the running text, which may go on past it. */
export function isFloat(piece: Piece, bodySize: number): boolean {
  return piece.kind !== "text" || isCaption(piece) || piece.lines[0].style.size < bodySize - 0.5;
}

/**
 * Joins a paragraph that is broken by the end of a column, and a listing that is broken by blank lines. A figure
 * or table that interrupts a paragraph moves to its nearer end.
 */
export function joinBroken(pieces: readonly Piece[], bodySize: number): Piece[] {
  const joined: Piece[] = [];
  let openAt = -1;
  for (const piece of pieces) {
    const [last, open] = [joined.at(-1), joined[openAt]];
    if (
      piece.kind === "text" &&
      last?.kind === "text" &&
      (runsOn(last, piece) || isOneListing(last, piece))
    ) {
      joined[joined.length - 1] = { ...piece, lines: [...last.lines, ...piece.lines] };
    } else if (piece.kind === "text" && open?.kind === "text" && open !== last && resumes(open, piece)) {
      const floats = joined.splice(openAt).slice(1);
      const whole: Piece = { ...piece, lines: [...open.lines, ...piece.lines] };
      // A single line above may be the paragraph's heading, which must not be parted from it.
      const above = joined.at(-1);
      const isHeaded = above?.kind === "text" && above.lines.length === 1;
      const isNearStart = !isHeaded && lengthOf(open) < lengthOf(piece);
      for (const part of isNearStart ? [...floats, whole] : [whole, ...floats]) joined.push(part);
      if (isNearStart) openAt = joined.length - 1;
    } else if (joined.push(piece) && !isFloat(piece, bodySize)) openAt = joined.length - 1;
  }
  return joined;
}

const lengthOf = ({ lines }: Paragraph) => sum(lines, (line) => line.text.length);

function isInOtherColumn(paragraph: Paragraph, next: Paragraph): boolean {
  const [last, [first]] = [lastOf(paragraph.lines), next.lines];
  return first.top < last.top && overlapX(last, first) < 0;
}

/** A line on its own beside a block is that block's label, unless both are as wide as a column. */
function runsOn(paragraph: Paragraph, next: Paragraph): boolean {
  const isColumn = paragraph.lines.length > 1 || width(paragraph) > width(bounds(next.lines)) * BRIMFUL_LINE;
  return isColumn && isInOtherColumn(paragraph, next) && breaksOff(paragraph) && takesUp(paragraph, next);
}

function resumes(paragraph: Paragraph, next: Paragraph): boolean {
  if (isInOtherColumn(paragraph, next)) return runsOn(paragraph, next);
  return (
    paragraph.lines.length > 1 &&
    beginsMidSentence(next.lines[0]) &&
    breaksOff(paragraph) &&
    takesUp(paragraph, next)
  );
}

function isOneListing(a: Paragraph, b: Paragraph): boolean {
  const gap = (b.top - a.bottom) / b.lines[0].style.size;
  const isCode = ({ lines }: Paragraph) =>
    isMonospaced(lastOf(lines)) && /[;{}()=<>]$/.test(lastOf(lines).text);
  return (
    gap > 0 &&
    gap < LISTING_GAP &&
    overlapX(a, b) > -LISTING_GAP * height(b.lines[0]) &&
    isCode(a) &&
    isCode(b) &&
    b.lines.every(isMonospaced)
  );
}
