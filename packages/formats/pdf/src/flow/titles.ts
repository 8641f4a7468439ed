import { divisionLabelOf, isBareLabel, isContentsEntry } from "@citable/core/internal";
import { lastOf } from "../geometry/grouping.js";
import { bounds, overlapX } from "../geometry/rect.js";
import { SECTION_NUMBER, SENTENCE_END } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { markerOf, type Paragraph } from "./paragraphs.js";

/** A title is at least this many times the body's size, with at most this many lines, this many ems apart. */
const TITLE_SIZE = 1.3;
const TITLE_LINES = 3;
const TITLE_GAP = 1.1;

/** Joins the lines of a title, which are often set further apart than those of a paragraph. */
export function joinTitles(pieces: readonly Piece[], bodySize: number): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (
      last?.kind === "text" &&
      piece.kind === "text" &&
      (isOneTitle(last, piece, bodySize) || (joined.length === 1 && isNumberOf(last, piece, bodySize)))
    ) {
      joined[joined.length - 1] = {
        ...last,
        ...bounds([last, piece]),
        lines: [...last.lines, ...piece.lines],
      };
    } else joined.push(piece);
  }
  return joined;
}

/** A chapter's number often opens its page, on a line of its own over the title and at least as large. */
function isNumberOf({ lines: [number, more] }: Paragraph, { lines }: Paragraph, bodySize: number): boolean {
  const [first] = lines;
  const gap = (first.top - number.bottom) / number.style.size;
  return (
    !more &&
    /^\d{1,2}$/.test(number.text) &&
    /^\p{Lu}/u.test(first.text) &&
    lines.length <= TITLE_LINES &&
    first.style.size >= bodySize * TITLE_SIZE &&
    number.style.size >= first.style.size &&
    gap > -0.5 &&
    gap < TITLE_GAP &&
    overlapX(number, first) > 0
  );
}

function isOneTitle(a: Paragraph, b: Paragraph, bodySize: number): boolean {
  const [last, [first]] = [lastOf(a.lines), b.lines];
  const { size, font, color } = last.style;
  const gap = (first.top - last.bottom) / size;
  return (
    size >= bodySize * TITLE_SIZE &&
    a.lines.length + b.lines.length <= TITLE_LINES &&
    first.style.font === font &&
    first.style.color === color &&
    Math.abs(first.style.size - size) < 0.5 &&
    first.tag === last.tag &&
    gap > -0.5 &&
    gap < TITLE_GAP &&
    overlapX(last, first) > 0 &&
    !markerOf(first) &&
    !SECTION_NUMBER.test(first.text) &&
    !isBareLabel(last.text) &&
    !divisionLabelOf(first.text) &&
    !isContentsEntry(last.text) &&
    !SENTENCE_END.test(last.text)
  );
}
