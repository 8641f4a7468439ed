import { type Group, runsOf } from "../geometry/grouping.js";
import { boundsWith, centreX, type Rect, width } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { BULLET, CAPTION, DASH, ENUMERATOR, LEADER, SENTENCE_END } from "../text/markers.js";
import { BRAHMIC, RIGHT_TO_LEFT, UNSPACED } from "../text/scripts.js";
import type { Stack } from "./stacks.js";
import { paragraphTag } from "./tagging.js";

/** Lines that are read as one paragraph, heading, item or listing. It may run on into the next column. */
export interface Paragraph extends Rect {
  lines: Group<Line>;
}

/** A first line is set in by at least this many ems. */
const INDENT = 0.6;
/** A line ended early if the next word would have fitted with this many ems to spare. */
const SPARE_ROOM = 1.2;
/** Ragged text may leave this many ems free even inside a sentence. */
const RAGGED_ROOM = 6;
/** Thai and its like wrap between words that no space shows, and which are up to this many ems long. */
const UNSPACED_WORD = 4;

/** An entry's row of dots ends within this many characters of its line's end. A blank to fill in may not. */
const LEADER_REACH = 24;
const TYPED_RULE = /^[-=]{10,}$/;
/** Symbol fonts give their bullets as all sorts of signs. Ticks, boxes and legal marks say more than a bullet. */
const SYMBOL_BULLET = /^(?![☐-☒✓-✘©®°№™\ufffd])\p{So}$/u;

/** Cuts a stack into paragraphs: at markers, indents, changes of weight and lines that end early. */
export function paragraphsOf(stack: Stack): Paragraph[] {
  return runsOf(stack.lines, (previous, line, run) => !startsParagraph(previous, line, run, stack)).map(
    (lines) => boundsWith(lines, { lines }),
  );
}

/** The bullet or number that opens a line, if one does. */
export function markerOf({ words }: Line): string | undefined {
  const { 0: first, 1: second } = words;
  if (!first) return undefined;
  const { text } = first;
  if (BULLET.test(text.charAt(0)) && (second || text.length > 1)) return text.charAt(0);
  if (second && SYMBOL_BULLET.test(text) && second.style.font !== first.style.font) return text;
  return second?.afterSpace && (DASH.test(text) || ENUMERATOR.test(text)) ? text : undefined;
}

/** Whether all of a line is set in a fixed-width font. */
export function isMonospaced(line: Line): boolean {
  return line.words.every((word) => word.style.monospace);
}

/** A paragraph's lines, end to end. */
export function textOf({ lines }: Paragraph): string {
  return lines.map((line) => line.text).join(" ");
}

/** Whether a line opens with a raised number or sign, as a footnote does. */
export function opensRaised({ words, style, baseline }: Line): boolean {
  const { 0: first, 1: second } = words;
  return (
    !!first &&
    !!second &&
    first.style.size < style.size * 0.9 &&
    baseline - first.baseline > style.size * 0.2 &&
    /^(?:\d{1,3}|[*∗†‡§]+)$/.test(first.text)
  );
}

/** Whether a line opens in the font and weight that the one before ends in, whatever the rest of each is set in. */
export function wrapsInStyle(previous: Line, line: Line): boolean {
  const [end, start] = [previous.words.at(-1)?.style, line.words[0]?.style];
  return !!end && !!start && end.font === start.font && end.bold === start.bold && end.color === start.color;
}

function startsParagraph(previous: Line, line: Line, run: Group<Line>, stack: Stack): boolean {
  const { size } = line.style;
  if (TYPED_RULE.test(previous.text) || TYPED_RULE.test(line.text)) return true;
  const room = roomLeft(previous, line, stack) / size;
  const closed = SENTENCE_END.test(previous.text) || /[:;]$/.test(previous.text);
  const tag = paragraphTag(line);
  const previousTag = paragraphTag(previous);
  // Some files tag each line as a paragraph, so a new tag counts only where a paragraph could end.
  if (
    tag &&
    previousTag &&
    tag !== previousTag &&
    (closed || room > 0 || tag.role !== previousTag.role || tag.role === "LI")
  )
    return true;
  if (tag && tag === previousTag && (room <= 0 || tag.role.startsWith("H"))) return false;
  if (opensRaised(line) && (closed || opensRaised(run[0]))) return true;
  if (closed && leadingNumber(line) === leadingNumber(run[0]) + 1) return true;
  const isInitial = /^[A-Z]\. /.test(line.text) && /(?:,| and)$/.test(previous.text) && room <= 0;
  const marker = isInitial ? undefined : markerOf(line);
  // A wrapped line may happen to open with `(b)`, but it then starts under its item's text, not under the marker.
  const isUnderText =
    previous === run[0] ? /^\S+ \p{Ll}/u.test(line.text) : Math.abs(line.left - previous.left) < 1;
  const hangs = room <= 0 && !closed && line.left > run[0].left + size && isUnderText;
  const isBullet = marker !== undefined && (BULLET.test(marker) || SYMBOL_BULLET.test(marker));
  if (
    isBullet ||
    (marker && (closed || room > 0 || (markerOf(run[0]) && !hangs) || previous.bold !== line.bold))
  )
    return true;
  if (LEADER.test(previous.text.slice(-LEADER_REACH)) || (closed && CAPTION.test(line.text))) return true;
  if (/^\p{Ll}/u.test(line.text) && !closed) return room > RAGGED_ROOM * 2 && room * size > width(stack) / 2;
  if (room <= 0 && previous.text.endsWith("-") && /\p{L}-$/u.test(previous.text)) return false;
  const isRunIn =
    room <= 0 &&
    !line.bold &&
    previous.bold &&
    (line.words[0]?.style.bold || !previous.words.at(-1)?.style.bold);
  const isWrappedPhrase = room <= 0 && !closed && wrapsInStyle(previous, line);
  if (
    !isRunIn &&
    !isWrappedPhrase &&
    changesLook(previous, line) &&
    (room > 0 || closed || run.length <= 2 || line.bold)
  )
    return true;
  const isCentred =
    Math.abs(centreX(previous) - centreX(line)) < size / 2 && Math.abs(previous.left - line.left) > size / 2;
  if (isCentred && !closed) return false;
  if (room > (closed ? SPARE_ROOM : RAGGED_ROOM / 2)) return true;
  const shift = (line.left - previous.left) / size;
  // The second line of an item or a reference hangs; any later step in or out starts another.
  if (run.length === 1) return closed && shift > INDENT && wrapsOutwards(line, stack);
  return (
    (shift > INDENT && (closed || room > -1)) ||
    (shift < -INDENT && (closed || previous.left > run[0].left + 1))
  );
}

/** Whether a line wraps, inside a sentence, into one that starts further out, as an indented first line does. */
function wrapsOutwards(line: Line, stack: Stack): boolean {
  const next = stack.lines[stack.lines.indexOf(line) + 1];
  if (!next || markerOf(next) || !/[\p{L},]$/u.test(line.text)) return false;
  return line.left - next.left > INDENT * line.style.size && roomLeft(line, next, stack) <= 0;
}

/** The bare number that opens a note which is set without a raised mark. NaN, which equals nothing, if there is none. */
function leadingNumber({ text }: Line): number {
  return Number(/^\d{1,3}(?= ?\p{Lu})/u.exec(text)?.[0]);
}

function changesLook(previous: Line, line: Line): boolean {
  const shares = previous.words.some(({ style }) =>
    line.words.some((word) => word.style.font === style.font && word.style.color === style.color),
  );
  return previous.bold !== line.bold || !shares;
}

/** What would be left of a line, in points, had the next one's first word been put on it. */
function roomLeft(previous: Line, line: Line, stack: Rect): number {
  const word = line.words[0] ?? line;
  const free = RIGHT_TO_LEFT.test(previous.text) ? previous.left - stack.left : stack.right - previous.right;
  const first = line.text.charAt(0);
  const unbroken = (BRAHMIC.test(first) ? UNSPACED_WORD : 1) * line.style.size;
  return free - (UNSPACED.test(first) ? Math.min(unbroken, width(line)) : width(word));
}
