import type { TextStyle } from "../engine/engine.js";
import { gather, lastOf } from "../geometry/grouping.js";
import { centreX, centreY, isLevel, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { CAPTION, LEADER } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { type Entry, entryFor } from "./contents-list.js";
import { cutAfterTitle, cutAtLabels, pieceOf, type TextPiece, titleAfter } from "./heading-cuts.js";
import { follows, isFirstLabel, isSameLabel, type Label, labelOf } from "./heading-labels.js";
import { hasTitleCapitals, isContentsEntry, saysContinued } from "./heading-words.js";
import { textOf } from "./paragraphs.js";
import { breaksOff } from "./run-on.js";
import { isTaggedAside } from "./tagging.js";

/** The latest heading of a series, and how its label was set. */
export interface Member {
  label: Label;
  style: TextStyle;
  hasTitle: boolean;
  page: number;
  /** The most pages between two headings of the series so far. */
  longest: number;
  /** The series that were open around it. */
  within: readonly string[];
}

/** What earlier pages have shown of a document's divisions. */
export interface KnownDivisions {
  entries: readonly Entry[];
  /** By series. */
  latest: ReadonlyMap<string, Member>;
}

/** The page on which divisions are looked for. */
export interface DivisionClues extends KnownDivisions {
  body: TextStyle;
  sheet: Rect;
  page: number;
  /** The table of contents on this page. */
  list: Rect | undefined;
  /** The series that have a heading open. */
  open: readonly string[];
}

/** A page's pieces, cut and joined so that each labelled heading is one. */
export interface Divisions {
  pieces: Piece[];
  /** True for a heading, and false for a piece that only names one. */
  verdicts: Map<Piece, boolean>;
  /** The titles that stand under their label as a heading of their own. */
  subtitles: Set<Piece>;
  /** For each heading, the one before it in its series. */
  previous: Map<Piece, Member | undefined>;
  latest: ReadonlyMap<string, Member>;
}

/** Titles in statutes and official forms are long, but no longer than this. */
const MOST_CHARACTERS = 320;
/** In the body's type, a title that nothing announces has at most this many characters. */
const MOST_PLAIN_CHARACTERS = 100;
/** Type this many times the body's size is larger to the eye, and below the second it is a note. */
const LARGER = 1.1;
const SMALL = 0.88;
/** This many labels of a series with nothing between them are a list. */
const FEWEST_IN_LIST = 3;

/**
 * Finds the headings that open with a label, such as `Article 5`. Their place in a series tells more than their type
 * does, so they may be plain, end in a full stop, or run into their text.
 */
export function findDivisions(arranged: readonly Piece[], clues: DivisionClues): Divisions {
  const source = gather(arranged, cutAtLabels);
  const labels = source.map((piece) =>
    piece.kind === "text" || piece.kind === "fringe" ? labelOf(piece.lines[0].text) : undefined,
  );
  const [pieces, verdicts, latest] = [[] as Piece[], new Map<Piece, boolean>(), new Map(clues.latest)];
  const [open, subtitles] = [new Set(clues.open), new Set<Piece>()];
  const previous = new Map<Piece, Member | undefined>();
  for (let at = 0; at < source.length; at++) {
    const [piece, label] = [source[at] as Piece, labels[at]];
    if (!label || piece.kind === "table") {
      pieces.push(piece);
      continue;
    }
    const below = titleAfter(piece, source[at + 1], clues.body.size);
    const entry = entryFor(clues.entries, label, textOf(piece).slice(label.length));
    const { head, rest } = below
      ? { head: pieceOf([...piece.lines, ...below.lines]), rest: undefined }
      : cutAfterTitle(piece, label, entry?.key);
    const title = textOf(head).slice(label.length).trim();
    const last = latest.get(label.series);
    const candidate: Candidate = {
      head,
      label,
      title,
      isRunIn: rest !== undefined,
      isInList: isInList(source, labels, at),
      before: source[at - 1],
      after: rest ?? source[at + (below ? 2 : 1)],
      isListed: entryFor(clues.entries, label, title) !== undefined,
      isNext: !!last && follows(label, last.label) && isSetLike(head.lines[0], last.style),
      open: open.has(label.series) ? last : undefined,
    };
    const verdict = judge(candidate, clues);
    if (!verdict) {
      if (verdict === false) verdicts.set(piece, false);
      pieces.push(piece);
      continue;
    }
    // A chapter's title in a type of its own is a heading of its own.
    const isApart = below && label.kind === "group" && !isSetLike(below.lines[0], labelStyle(piece.lines[0]));
    for (const heading of isApart ? [piece, below] : [head]) {
      pieces.push(heading);
      verdicts.set(heading, true);
      previous.set(heading, last);
    }
    if (isApart) subtitles.add(below);
    if (below) at++;
    if (rest) pieces.push(rest);
    if (rest && isLevel(lastOf(head.lines), rest.lines[0])) verdicts.set(rest, false);
    if (label.kind === "attachment") open.clear();
    latest.set(label.series, {
      label,
      style: labelStyle(head.lines[0]),
      hasTitle: title !== "",
      page: clues.page,
      longest: last && follows(label, last.label) ? Math.max(last.longest, clues.page - last.page) : 0,
      within: [...open],
    });
    open.add(label.series);
  }
  return { pieces, verdicts, subtitles, previous, latest };
}

interface Candidate {
  head: TextPiece;
  label: Label;
  title: string;
  isRunIn: boolean;
  isInList: boolean;
  before: Piece | undefined;
  after: Piece | undefined;
  /** The table of contents names it. */
  isListed: boolean;
  /** It follows the latest heading of its series, and is set like it. */
  isNext: boolean;
  /** The open heading of its series. */
  open: Member | undefined;
}

/** The style of the label that opens a line. */
export const labelStyle = (line: Line) => line.words[0]?.style ?? line.style;

/** Whether a line's label is set as `style` is. */
export function isSetLike(line: Line, style: TextStyle): boolean {
  const own = labelStyle(line);
  return (
    own.bold === style.bold && own.italic === style.italic && Math.abs(own.size / style.size - 1) < LARGER - 1
  );
}

/** Whether a line is the heading that its series has led one to expect. */
export function isDue(line: Line, label: Label, title: string, { entries, latest }: KnownDivisions): boolean {
  const last = latest.get(label.series);
  if (last) return follows(label, last.label) && isSetLike(line, last.style);
  return isFirstLabel(label) && entryFor(entries, label, title) !== undefined;
}

/** Undefined leaves the piece to be judged by its type, like any other. */
function judge(candidate: Candidate, clues: DivisionClues): boolean | undefined {
  const { head, label, title, isRunIn, isListed, isNext, before } = candidate;
  const [first] = head.lines;
  if (isInContents(candidate, clues.list)) return false;
  if (label.kind === "other" && (!isListed || isRunIn)) return undefined;
  if (
    first.style.turn !== clues.body.turn ||
    first.style.slant ||
    isTaggedAside(first) ||
    title.length > MOST_CHARACTERS
  )
    return false;
  if (isRepeat(candidate)) return false;
  if (label.kind === "attachment" && isAttachmentLabel(candidate, clues.sheet)) return true;
  if (CAPTION.test(first.text) && !isListed) return undefined;

  const isMarked = standsOut(head, title, clues);
  const isTail = before?.kind === "text" && before.lines.length > 1 && breaksOff(before);
  if (isNext && (isMarked || !isTail)) return true;
  if (candidate.isInList || isReference(candidate, isMarked)) return false;
  // Before a sentence, `Note 1:` is a remark. East Asian statutes set their articles so.
  if (isRunIn && title === "") return /^[第제]/.test(first.text) && isFirstLabel(label);
  if (head.kind === "fringe" && !isListed && !candidate.after) return false;
  const { size, bold } = labelStyle(first);
  if (size < clues.body.size * SMALL && !(bold && isListed)) return undefined;
  if (isMarked) return !isRunIn || isListed || hasTitleCapitals(title) || isFirstLabel(label);
  if (isTail) return false;
  return isListed || isPlainHeading(candidate) ? true : undefined;
}

/** A heading that is due may stand between two lists, such as the indexes of two chapters. */
function isInContents({ head, title, isNext }: Candidate, list: Rect | undefined): boolean {
  const middle = centreY(head.lines[0]);
  const isInside = !!list && middle > list.top && middle < list.bottom;
  return (isInside && (!isNext || isContentsEntry(title))) || LEADER.test(title);
}

/** Whether a label names the open heading again, as a running head does. */
function isRepeat({ label, title, open }: Candidate): boolean {
  return (
    (!!open && isSameLabel(label, open.label) && (open.hasTitle || title === "")) || saysContinued(title)
  );
}

/** Inside a series, a label in weaker type, or a plain one out of turn, refers to another of its members. */
function isReference({ head, label, open }: Candidate, isMarked: boolean): boolean {
  if (!open) return false;
  const [first] = head.lines;
  if (!isMarked) return !isSetLike(first, open.style) || !isFirstLabel(label);
  const { bold, size } = labelStyle(first);
  const isWeaker = (open.style.bold && !bold) || open.style.size > size * LARGER;
  return isWeaker && !follows(label, open.label);
}

function standsOut({ lines: [first] }: TextPiece, title: string, { body, sheet }: DivisionClues): boolean {
  const isCentred =
    Math.abs(centreX(first) - centreX(sheet)) < body.size &&
    first.left > sheet.left + (sheet.right - sheet.left) / 4;
  const isCapitals = /\p{Lu}{4}/u.test(first.text) && !/\p{Ll}/u.test(first.text + title);
  const isBold = !body.bold && (labelStyle(first).bold || first.bold);
  return isBold || isCapitals || isCentred || first.style.size > body.size * LARGER;
}

/** In the body's type, a heading is short, and is no sentence or caption. */
function isPlainHeading({ label, title, isRunIn, after }: Candidate): boolean {
  if (after?.kind === "labels" || title.length > MOST_PLAIN_CHARACTERS || label.kind === "attachment")
    return false;
  return isRunIn ? isFirstLabel(label) : !title.endsWith(".") || hasTitleCapitals(title);
}

/** The label of an attachment opens a page, in any type. That of a chart stands over it, at the left. */
function isAttachmentLabel({ head, label, title, before, after }: Candidate, sheet: Rect): boolean {
  if (before && (before.kind === "table" || before.lines.length > 1 || head.top > centreY(sheet) / 2))
    return false;
  const [first] = head.lines;
  const isAlone = first.text.length === label.length && (title === "" || head.lines.length > 1);
  if (!CAPTION.test(first.text)) return isAlone;
  const isAtLeft = first.left < centreX(sheet) / 2;
  return (
    isAlone &&
    after?.kind !== "labels" &&
    (!isAtLeft || (title === "" && after?.kind === "text" && label.number.length > 1))
  );
}

function isInList(pieces: readonly Piece[], labels: readonly (Label | undefined)[], at: number): boolean {
  const isEntry = (other: number) => {
    const piece = pieces[other];
    return (
      !!labels[other] &&
      piece?.kind === "text" &&
      piece.lines.length <= 2 &&
      !/\p{L}{4}\. \p{Lu}.*\.$/u.test(textOf(piece))
    );
  };
  if (!isEntry(at)) return false;
  let [start, end] = [at, at + 1];
  while (isEntry(start - 1)) start--;
  while (isEntry(end)) end++;
  const series = labels.slice(start, end).map((label) => label?.series);
  return series.length - new Set(series).size >= FEWEST_IN_LIST - 1;
}
