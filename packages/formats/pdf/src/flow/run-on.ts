import { gather, lastOf } from "../geometry/grouping.js";
import { bounds, overlapX, width } from "../geometry/rect.js";
import { sum } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { LEADER, PARAGRAPH_END } from "../text/markers.js";
import { beginsMidSentence } from "../text/prose.js";
import type { Piece } from "./arrange.js";
import { isCaption } from "./figures.js";
import { isListing, listingGoesOn } from "./listings.js";
import { markerOf, type Paragraph, wrapsInStyle } from "./paragraphs.js";
import { endingOf, hadRoomBelow, type Part, startsInLine } from "./wrapping.js";

/** A line that wraps fills this part of its paragraph's width. */
const FULL_LINE = 0.7;
/** Columns are equally wide when the narrower is this part of the wider. */
const SAME_WIDTH = 0.9;
/** A column that text flows out of ends this many ems under the head of the next. Boxes side by side are shorter. */
const SHORTEST_COLUMN = 20;
const PARAGRAPH_ROLES = ["P", "LI", "LBody", "BlockQuote"];
/** Narrower than this many ems, a line on its own is a label and not the start of a paragraph. */
const SHORTEST_OPENING = 14;

/** Whether a paragraph's last line is long enough for it to have wrapped. */
export function mayGoOn(paragraph: Paragraph): boolean {
  const last = lastOf(paragraph.lines);
  const isFull =
    paragraph.lines.length > 1
      ? width(last) > width(paragraph) * FULL_LINE
      : width(last) > SHORTEST_OPENING * last.style.size;
  return isFull && !LEADER.test(last.text);
}

/** Whether a paragraph stops inside a sentence, at the end of a full line. */
export function breaksOff(paragraph: Paragraph): boolean {
  return mayGoOn(paragraph) && !PARAGRAPH_END.test(lastOf(paragraph.lines).text);
}

/**
 * Whether `next`, at the head of a column or page, is the rest of `part`. Tags tell, and so does a small letter in
 * an open sentence. Otherwise the lines must lie as they would had the one wrapped into the other.
 */
export function takesUp(part: Part, next: Part): boolean {
  const { paragraph } = part;
  const [last, [first, second]] = [lastOf(paragraph.lines), next.paragraph.lines];
  const sharesFont = first.words.some(({ style }) =>
    last.words.some((word) => word.style.font === style.font),
  );
  if (!sharesFont || Math.abs(last.style.size - first.style.size) >= 0.5 || !mayGoOn(paragraph)) return false;
  if (isListing(paragraph.lines) || isListing(next.paragraph.lines)) return false;
  const isTaggedAsOne = areOneElement(last, first);
  const ending = endingOf(part, first);
  // Some files put a whole page or story in one element, so its tag counts only after a line that wraps.
  if (isTaggedAsOne && ending !== "short" && (!markerOf(first) || startsInLine(part, next))) return true;
  if (markerOf(first) || isCaption(next.paragraph)) return false;
  const isOpen = breaksOff(paragraph);
  if (isOpen && beginsMidSentence(first)) return true;
  if (last.bold !== first.bold && !wrapsInStyle(last, first)) return false;
  if (ending === "short" || !startsInLine(part, next)) return false;
  if (isOpen) return true;
  if (isTaggedAsOne !== undefined || opensWithEmphasis(first)) return false;
  return ending === "flush" || (paragraph.lines.length > 1 && !!second && !hadRoomBelow(part, next));
}

/** A heading that runs into its paragraph is set in bold or italics. */
function opensWithEmphasis({ words: [word], style }: Line): boolean {
  return !!word && (word.style.bold !== style.bold || word.style.italic !== style.italic);
}

/** Whether two lines are in one element, on one page or on two. Undefined where the engine cannot tell. */
function areOneElement({ tag }: Line, next: Line): boolean | undefined {
  if (!tag || !PARAGRAPH_ROLES.includes(tag.role)) return undefined;
  if (tag === next.tag) return true;
  if (tag.isPartial === undefined || next.tag?.isPartial === undefined) return undefined;
  return tag.isPartial && next.tag.isPartial;
}

/** Whether a piece stands outside the running text, which may go on past it. */
export function isFloat(piece: Piece, bodySize: number): boolean {
  return piece.kind !== "text" || isCaption(piece) || piece.lines[0].style.size < bodySize - 0.5;
}

/**
 * Joins a paragraph or listing that is broken by the end of a column. A figure
 * or table that interrupts a paragraph moves to its nearer end.
 */
export function joinBroken(pieces: readonly Piece[], bodySize: number): Piece[] {
  const joined: Piece[] = [];
  const page = gather(pieces, (piece) => (piece.kind === "text" ? piece.lines : []));
  let openAt = -1;
  for (const piece of pieces) {
    const [last, open] = [joined.at(-1), joined[openAt]];
    if (
      piece.kind === "text" &&
      last?.kind === "text" &&
      (runsOn(last, piece, page) ||
        (isInOtherColumn(last, piece) && isTall(last, piece) && listingGoesOn(last, piece)))
    ) {
      joined[joined.length - 1] = { ...piece, lines: [...last.lines, ...piece.lines] };
    } else if (
      piece.kind === "text" &&
      open?.kind === "text" &&
      open !== last &&
      resumes(open, piece, page)
    ) {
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

function isTall(paragraph: Paragraph, next: Paragraph): boolean {
  return paragraph.bottom - next.top > SHORTEST_COLUMN * next.lines[0].style.size;
}

/** A line on its own beside a block is that block's label, unless both are as wide as a column. */
function runsOn(paragraph: Paragraph, next: Paragraph, page: readonly Line[]): boolean {
  if (!isInOtherColumn(paragraph, next)) return false;
  const [own, other] = [width(paragraph), width(bounds(next.lines))];
  const isColumn = paragraph.lines.length > 1 || own > other * SAME_WIDTH;
  return (
    isColumn &&
    (isTall(paragraph, next) || breaksOff(paragraph)) &&
    takesUp({ paragraph, page }, { paragraph: next, page })
  );
}

function resumes(paragraph: Paragraph, next: Paragraph, page: readonly Line[]): boolean {
  if (!breaksOff(paragraph)) return false;
  if (isInOtherColumn(paragraph, next)) return runsOn(paragraph, next, page);
  return (
    paragraph.lines.length > 1 &&
    beginsMidSentence(next.lines[0]) &&
    takesUp({ paragraph, page }, { paragraph: next, page })
  );
}
