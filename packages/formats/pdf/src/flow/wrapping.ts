import { lastOf } from "../geometry/grouping.js";
import { bounds, overlapX, width } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { RIGHT_TO_LEFT, UNSPACED } from "../text/scripts.js";
import type { Paragraph } from "./paragraphs.js";

/** A paragraph, or the part of one that is in one column, with all the text of its page. */
export interface Part {
  paragraph: Paragraph;
  page: readonly Line[];
  /** Footnotes take up the foot of its page. */
  hasNotes?: boolean;
}

/** Lines within this many ems above or below show the edges of a column. Further off, the layout may differ. */
const COLUMN_REACH = 25;
/** Nothing in a column is set in by more ems than this. */
const DEEPEST_INSET = 8;
/** Text that is set in on the left, and ends this many ems short on the right, has a measure of its own. */
const OWN_MEASURE = 2.5;
/** The width of a space, in ems. */
const WORD_SPACE = 0.25;
/** Justified lines end within this many ems of one another. */
const FLUSH = 0.08;
/** With this many lines flush on the right, text is justified. Two may be so by chance. */
const FEWEST_FLUSH = 3;
/** Lines start under one another to within this many ems. */
const ALIGNED = 0.5;

/** The lines of one size above and below a line in its column. */
function columnAround(line: Line, page: readonly Line[]): Line[] {
  const { size } = line.style;
  return page.filter(
    (other) =>
      Math.abs(other.baseline - line.baseline) < COLUMN_REACH * size &&
      Math.abs(other.left - line.left) < DEEPEST_INSET * size &&
      Math.abs(other.style.size - size) < 0.5 &&
      overlapX(other, line) > 0,
  );
}

/**
 * How a part's last line ends: `flush` with the edge of justified text, `full` where the first word of `next` would
 * not have fitted on it, and else `short`.
 */
export function endingOf({ paragraph, page }: Part, next: Line): "flush" | "full" | "short" {
  const last = lastOf(paragraph.lines);
  const { size } = last.style;
  if (RIGHT_TO_LEFT.test(last.text)) return "short";
  const isWider = (line: Line) =>
    paragraph.lines.length > 1 &&
    line.left < paragraph.left - size &&
    line.right > paragraph.right + OWN_MEASURE * size;
  const column = columnAround(last, page).filter((line) => !isWider(line));
  const { right } = bounds([last, ...column]);
  const isFlush = (line: Line) => right - line.right < FLUSH * size;
  const flush = column.filter((line) => line !== last && isFlush(line)).length;
  // Fixed-width letters and ideographs stand on a grid, so their lines often end level without being justified.
  const isOnGrid = last.style.monospace || UNSPACED.test(next.text.charAt(0));
  if (!isOnGrid && flush >= Math.max(FEWEST_FLUSH, column.length / 2))
    return isFlush(last) ? "flush" : "short";
  return right - last.right < firstWordWidth(next) + WORD_SPACE * size ? "full" : "short";
}

/** The width of what opens a line, up to the first place where it could have been broken. */
function firstWordWidth({ words, text, style }: Line): number {
  if (UNSPACED.test(text.charAt(0))) return style.size;
  const end = words.findIndex((word, at) => at > 0 && word.afterSpace);
  return width(bounds(end < 0 ? words : words.slice(0, end)));
}

/** Whether `next` starts as a wrapped line of `part` would: not set in or out, and as far into its column. */
export function startsInLine(part: Part, next: Part): boolean {
  const [last, [first, second]] = [lastOf(part.paragraph.lines), next.paragraph.lines];
  const slack = ALIGNED * last.style.size;
  if (second && Math.abs(first.left - second.left) > slack) return false;
  // A first line may be set in or out, so it does not show where the others start.
  if (part.paragraph.lines.length === 1) return second !== undefined;
  const inset = (line: Line, { page }: Part) => line.left - bounds([line, ...columnAround(line, page)]).left;
  return Math.abs(last.left - first.left) < slack || Math.abs(inset(last, part) - inset(first, next)) < slack;
}

/** Whether the next page or column shows that another line would have fitted under a part's last. */
export function hadRoomBelow({ paragraph, page, hasNotes }: Part, next: Part): boolean {
  const [above, last] = paragraph.lines.slice(-2);
  // A line may be carried over so that a paragraph's last does not stand alone.
  if (!above || !last || hasNotes || next.paragraph.lines.length <= 2) return false;
  if (page.some((line) => line.top > last.bottom && overlapX(line, last) > 0)) return false;
  const wanted = last.baseline + (last.baseline - above.baseline);
  return next.page.some((line) => line.style.size === last.style.size && line.baseline >= wanted);
}
