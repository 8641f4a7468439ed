import { enclosing } from "../engine/tags.js";
import { type Group, runsOf } from "../geometry/grouping.js";
import { bounds, grow, overlapX, overlapY, type Rect, touches, width } from "../geometry/rect.js";
import { share } from "../geometry/statistics.js";
import { CAPTION, LEADER, SECTION_NUMBER, SENTENCE_END } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { markerOf, type Paragraph, textOf } from "./paragraphs.js";

/** `Figure 3` and little more is a label whose caption is set apart from it. */
const BARE_LABEL = /^\S+\s?[\dA-Z][\d.–-]*[.:]?$/;
/** A caption lies within this many ems of its label. */
const LABEL_GAP = 2;
/** A label in a figure is at most this many ems wide. */
const WIDEST_LABEL = 16;
/** A label has at most this many characters, or this many in small type or on one line. */
const LONGEST_LABEL = 60;
const LONGEST_NOTE = 120;
/** Fewer short lines in a row are as likely an address or a signature. */
const FEWEST_LABELS = 4;
/** With this part of them bare figures, short lines are a chart's axes and values. */
const FIGURE_SHARE = 0.4;
/** Labels stand within this many ems of what is drawn. */
const LABEL_REACH = 3;
/** Text this many times the body's size is a title, even over a chart. */
const TITLE_SIZE = 1.15;

/** Whether a paragraph is a caption or a source note. `Table 2 compares` opens a sentence instead. */
export function isCaption({ lines: [first] }: Paragraph): boolean {
  if (enclosing(first.tag, "Caption")) return true;
  const label = CAPTION.exec(first.text)?.[0];
  if (label === undefined) return /^(?:table|figure)\s?:/i.test(first.text);
  return label.endsWith(":") || !/^(?:[.–-]\d+)*,? \p{Ll}{2}/u.test(first.text.slice(label.length));
}

/** Joins `Figure 3` to the caption that is set under or beside it. */
export function joinCaptions(pieces: readonly Piece[]): Piece[] {
  const isPair = (label: Piece, text: Piece) => {
    if (label.kind !== "text" || text.kind !== "text" || label.lines.length > 1) return false;
    const [{ text: name, style }] = label.lines;
    const gap = Math.max(-overlapX(label, text), -overlapY(label, text));
    const isOwn = text.lines[0].style.size < style.size * TITLE_SIZE && !isCaption(text);
    return BARE_LABEL.test(name) && CAPTION.test(name) && isOwn && gap < LABEL_GAP * style.size;
  };
  return runsOf(pieces, (a, b, run) => run.length === 1 && isPair(a, b)).map((run) => merged(run, "text"));
}

/** Makes one piece of the scattered labels of each chart or diagram. `marks` are where charts are drawn. */
export function gatherLabels(pieces: readonly Piece[], marks: readonly Rect[], bodySize: number): Piece[] {
  const captioned = captionedLettering(pieces, bodySize);
  const isPart = (piece: Piece) => captioned.has(piece) || isLabel(piece, bodySize);
  return runsOf(pieces, (a, b) => isPart(a) && isPart(b)).flatMap((run) => {
    // What opens the run may be the heading that the figure stands under.
    const [first, second, ...rest] = run;
    const isTitled = first.kind === "text" && isEmphatic(first, bodySize);
    const labels: Group<Piece> = isTitled && second ? [second, ...rest] : run;
    if (labels.length < FEWEST_LABELS) return run;
    const isFigure =
      labels.some((label) => captioned.has(label)) ||
      share(labels, isBareFigure) >= FIGURE_SHARE ||
      share(labels, (label) => isDrawn(label, marks, bodySize)) > 0.5;
    return isFigure ? [...(isTitled ? [first] : []), merged(labels, "labels")] : run;
  });
}

/** What lies between each figure's caption and the running text above it. */
function captionedLettering(pieces: readonly Piece[], bodySize: number): Set<Piece> {
  const found = new Set<Piece>();
  let caption: Piece | undefined;
  for (const [at, piece] of [...pieces.entries()].reverse()) {
    if (piece.kind !== "text") caption = undefined;
    else if (isCaption(piece)) caption = /^(?:tab|note|表|표)/i.test(piece.lines[0].text) ? undefined : piece;
    else if (caption && piece.top < caption.top && isLettering(piece, pieces[at - 1], caption, bodySize))
      found.add(piece);
    else caption = undefined;
  }
  return found;
}

/** Large type is a heading over the figure, unless it is set in and has more lettering above it. */
function isLettering(piece: Paragraph, above: Piece | undefined, caption: Rect, bodySize: number): boolean {
  if (isRunningText(piece, bodySize)) return false;
  if (piece.lines[0].style.size < bodySize * TITLE_SIZE) return true;
  const isUnderLettering = above?.kind === "text" && !isCaption(above) && !isRunningText(above, bodySize);
  return isUnderLettering && piece.left > caption.left + bodySize / 2;
}

function isRunningText(paragraph: Paragraph, bodySize: number): boolean {
  const [first] = paragraph.lines;
  const text = textOf(paragraph);
  if (first.style.size < bodySize - 0.5) return text.length > LONGEST_NOTE;
  if (!/\p{L}{2}/u.test(text)) return false;
  return (
    text.length > (paragraph.lines.length > 1 ? LONGEST_LABEL : LONGEST_NOTE) ||
    /[.!?:。]$/.test(text) ||
    markerOf(first) !== undefined ||
    SECTION_NUMBER.test(text)
  );
}

function isLabel(piece: Piece, bodySize: number): boolean {
  if (piece.kind !== "text" || isCaption(piece)) return false;
  if (isBareFigure(piece)) return true;
  const [first] = piece.lines;
  const { size } = first.style;
  const isSmall = size < bodySize * 0.8;
  if (!isSmall && width(piece) >= WIDEST_LABEL * size) return false;
  const text = textOf(piece);
  if (LEADER.test(text) || size >= bodySize * TITLE_SIZE || (first.bold && SECTION_NUMBER.test(text)))
    return false;
  if (isSmall) return text.length < LONGEST_NOTE && !SENTENCE_END.test(text);
  return text.length < LONGEST_LABEL && !SENTENCE_END.test(text) && markerOf(first) === undefined;
}

function isEmphatic({ lines: [{ bold, style, text }] }: Paragraph, bodySize: number): boolean {
  return (bold || style.size > bodySize + 0.5) && /\p{L}{3}/u.test(text);
}

function isBareFigure(piece: Piece): boolean {
  return piece.kind === "text" && piece.lines.every(({ text }) => /\d/.test(text) && !/\p{L}{2}/u.test(text));
}

function isDrawn(label: Piece, marks: readonly Rect[], bodySize: number): boolean {
  if (label.kind === "text" && enclosing(label.lines[0].tag, "Figure")) return true;
  const reach = grow(label, LABEL_REACH * bodySize);
  return marks.some((mark) => touches(mark, reach));
}

function merged(run: Group<Piece>, kind: "text" | "labels"): Piece {
  const [first, ...rest] = run.flatMap((piece) => (piece.kind === "table" ? [] : piece.lines));
  return run.length > 1 && first ? { kind, ...bounds(run), lines: [first, ...rest] } : run[0];
}
