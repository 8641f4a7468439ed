import { CONTENTS } from "@citable/core/internal";
import type { TextStyle } from "../engine/engine.js";
import { lastOf } from "../geometry/grouping.js";
import { bounds, grow, holds, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { SECTION_NUMBER } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { isCaption } from "./figures.js";
import type { Rank } from "./heading-levels.js";
import { DATE, isTitleCase, isTitleLike, STOCK_TITLE } from "./heading-words.js";
import { isMonospaced, markerOf, type Paragraph, textOf } from "./paragraphs.js";
import { isTaggedAside } from "./tagging.js";

/** A paragraph that may be a heading, with what stands around it. */
interface Candidate {
  piece: Piece & Paragraph;
  text: string;
  rank: Rank;
  before: Piece | undefined;
  after: Piece | undefined;
}

/** How the rest of the page is set. */
interface Setting {
  body: TextStyle;
  charts: readonly Rect[];
  rules: readonly Rect[];
  plainLooks: ReadonlySet<string>;
}

/** Text this many times the body's size is larger to the eye. */
const LARGER = 1.05;
/** Text this many times the body's size stands out by size alone. */
const LARGE = 1.15;
/** Text this many times the body's size is a title wherever it stands and however it is spelt. */
const DISPLAY = 1.5;
/** Text below this part of the body's size is a label or a note. */
const SMALL = 0.88;
/** Bold capitals look as large as the text down to this part of its size. */
const SMALL_CAPITALS = 0.72;
/** Light type under this many points is a label or small print, even where most of the page is smaller still. */
const SMALL_PRINT = 7;
/** With more commas, prominent text is a list, such as a paper's authors. */
const MOST_COMMAS = 3;
/** At the body's size, anything longer is an emphasised sentence. */
const MOST_PLAIN_CHARACTERS = 110;
/** A longer line that is not bold needs one more sign to be a heading. */
const SHORT_CHARACTERS = 70;
/** A heading of more than two lines is this short, and wraps only because its column is narrow. */
const NARROW_CHARACTERS = 60;
/** A line of running text has more characters than this. */
const PROSE_CHARACTERS = 30;
/** An underline lies within this many ems of the baseline. */
const UNDERLINE_DEPTH = 0.35;

const lookOf = ({ font, color }: TextStyle) => `${font} ${color}`;

/** The fonts and colours in which a page has running text, so that they mark no heading. */
export function plainLooksOf(pieces: readonly Piece[], body: TextStyle): Set<string> {
  const prose = pieces.flatMap((piece) =>
    piece.kind === "text" && piece.lines.length > 2 ? piece.lines : [],
  );
  const styles = prose.map((line) => line.style).filter(({ size }) => Math.abs(size - body.size) < 0.5);
  return new Set([body, ...styles].map(lookOf));
}

/** Whether a paragraph's type, wording and position make it a heading. */
export function looksLikeHeading(candidate: Candidate, setting: Setting): boolean {
  const { piece, text, rank, after } = candidate;
  const { body, charts } = setting;
  const [first] = piece.lines;
  const scale = first.style.size / body.size;
  if (!isTitleLike(text) || isCaption(piece) || isTaggedAside(first)) return false;
  if (piece.kind === "fringe" && !isTitleInMargin(candidate, body)) return false;
  if (rank.outlineDepth) return true;
  if (first.style.size < SMALL_PRINT && !rank.bold && !rank.number) return false;
  const isLabel =
    DATE.test(text) ||
    (scale < DISPLAY && charts.some((chart) => holds(grow(chart, first.style.size), piece)));
  if (isLabel && !leadsProse(piece, after, body)) return false;
  if (scale < DISPLAY && /^\p{Ll}/u.test(withoutNumber(text))) return false;
  if (text.split(",").length > MOST_COMMAS + 1) return false;
  const isSentence = /[.,;。]$/.test(text) && !rank.number;
  if (text.endsWith(":") && text.length > MOST_PLAIN_CHARACTERS) return false;
  if (scale >= LARGE) return !isSentence || text.length <= (rank.bold ? 80 : 40);
  const isLong = text.length > (piece.lines.length > 2 ? NARROW_CHARACTERS : MOST_PLAIN_CHARACTERS);
  const isSmallCapitals =
    scale >= SMALL_CAPITALS && rank.bold && rank.capitals && leadsProse(piece, after, body);
  if ((scale < SMALL && !isSmallCapitals) || isSentence || isLong || (isMonospaced(first) && !body.monospace))
    return false;
  return standsOut(candidate, setting);
}

const withoutNumber = (text: string) => text.replace(SECTION_NUMBER, "").trim();

/** A line at the very top is a running head if it shares its row, is less prominent than what follows, or has a light type of its own. */
function isTitleInMargin({ piece, rank, before, after }: Candidate, body: TextStyle): boolean {
  const { style } = piece.lines[0];
  const scale = style.size / body.size;
  if (scale >= DISPLAY || rank.role === "leaf" || (rank.number && scale >= LARGE)) return true;
  if (!after) return false;
  const next = after.kind === "text" ? after.lines : [];
  const sharesRow = [before, after].some((other) => other?.kind === "fringe" && isLevel(other, piece));
  const isOutshone = (next[0]?.style.size ?? 0) > rank.size * LARGE;
  return (
    !sharesRow &&
    !isOutshone &&
    (scale >= LARGE || ((rank.bold || lookOf(style) === lookOf(body)) && scale > 0.99))
  );
}

/** At about the body's size, a heading is bold with text after it, or shows two weaker signs. */
function standsOut(
  { piece, text, rank, before, after }: Candidate,
  { body, plainLooks, rules }: Setting,
): boolean {
  const { size } = piece.lines[0].style;
  const isNamed =
    (rank.number?.length ?? 0) > 1 || rank.role === "leaf" || STOCK_TITLE.test(withoutNumber(text));
  if (rank.bold && !body.bold) return isNamed || (!!after && isOver(piece, after, size));

  const differs = piece.lines.every((line) =>
    line.words.every((word) => !plainLooks.has(lookOf(word.style))),
  );
  const isLarger = size > body.size * LARGER;
  const gap = before && before.bottom <= piece.bottom ? piece.top - before.bottom : Infinity;
  const isUnderTitle = before?.kind === "text" && before.lines[0].style.size > size * LARGER;
  const isApart = gap > size * 0.7 || (isUnderTitle && differs);
  const isOpen = !/[:.]$/.test(text) || (rank.capitals && !!rank.number);
  const isPlainTitle =
    isTitleCase(text) &&
    piece.lines.length === 1 &&
    leadsProse(piece, after, body) &&
    !!after &&
    gap > after.top - piece.bottom &&
    Math.abs(piece.left - after.left) < size;
  const signs = [
    rank.capitals || isLarger || differs || isPlainTitle || (isApart && isOpen && isUnderlined(piece, rules)),
    isLarger && differs && !!after && isOver(piece, after, size),
    isNamed,
    leadsText(piece, after, body),
  ].filter(Boolean).length;
  return isApart && isOpen && (signs >= (text.length < SHORT_CHARACTERS ? 2 : 3) || CONTENTS.test(text));
}

/** Whether a rule runs close under a paragraph's last line, and is no longer than it. */
export function isUnderlined({ lines }: Paragraph, rules: readonly Rect[]): boolean {
  const { left, right, baseline, style } = lastOf(lines);
  const isUnder = (rule: Rect) =>
    rule.top > baseline && rule.bottom < baseline + style.size * UNDERLINE_DEPTH;
  const own = bounds(rules.filter((rule) => isUnder(rule) && rule.right > left && rule.left < right));
  return Math.abs(own.left - left) < style.size && Math.abs(own.right - right) < style.size;
}

/** Whether the next piece lies under a heading, or is the text that a side heading stands beside. */
function isOver(piece: Paragraph, after: Piece, size: number): boolean {
  const next = after.kind === "table" ? after : after.lines[0];
  if (next.top > piece.top + size / 2 && overlapX(piece, next) > -size * 4) return true;
  if (after.kind !== "text" || next.left < piece.right || textOf(piece).endsWith(":")) return false;
  const [{ bold, text }] = after.lines;
  return Math.abs(next.top - piece.top) < size && !bold && text.length > PROSE_CHARACTERS * 1.5;
}

/** Whether body text or a list follows closely. */
function leadsText(piece: Paragraph, after: Piece | undefined, body: TextStyle): boolean {
  if (after?.kind !== "text") return false;
  const [first] = after.lines;
  const gap = first.top - piece.bottom;
  const opensList = markerOf(first) !== undefined && markerOf(piece.lines[0]) === undefined;
  return (
    gap > -1 &&
    gap < body.size * 2.5 &&
    (first.text.length > PROSE_CHARACTERS || opensList) &&
    Math.abs(first.style.size - body.size) < 0.6
  );
}

/** Over a whole paragraph, a line is no label, even if a watermark is drawn behind it. */
function leadsProse(piece: Paragraph, after: Piece | undefined, body: TextStyle): boolean {
  return after?.kind === "text" && after.lines.length > 1 && leadsText(piece, after, body);
}
