import {
  compareNumbers,
  follows,
  hasTitleCapitals,
  isContentsEntry,
  isFirstLabel,
  isSameLabel,
  type Label,
  saysContinued,
} from "@citable/core/internal";
import type { TextStyle } from "../engine/engine.js";
import { centreX, centreY, type Rect, width } from "../geometry/rect.js";
import { CAPTION, LEADER } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { LARGER, type TextPiece } from "./heading-cuts.js";
import { isUnderlined } from "./heading-looks.js";
import { type KnownDivisions, labelStyle, type Member } from "./heading-series.js";
import { breaksOff } from "./run-on.js";
import { isTaggedAside } from "./tagging.js";

/** The page on which divisions are looked for. */
export interface DivisionClues extends KnownDivisions {
  body: TextStyle;
  sheet: Rect;
  rules: readonly Rect[];
  page: number;
  /** The table of contents on this page. */
  list: Rect | undefined;
  /** The series that have a heading open. */
  open: readonly string[];
}

/** A label and its title, with what stands around them. */
export interface Candidate {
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

/** Titles in statutes and official forms are long, but no longer than this. */
const MOST_CHARACTERS = 320;
/** In the body's type, a title that nothing announces has at most this many characters. */
const MOST_PLAIN_CHARACTERS = 100;
/** Type of less than this many times the body's size is a note. */
const SMALL = 0.88;

/** Whether a label opens a heading. Undefined leaves the piece to be judged by its type, like any other. */
export function isDivisionHeading(candidate: Candidate, clues: DivisionClues): boolean | undefined {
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
  if (candidate.isInList || isReference(candidate, isMarked, clues.body.size)) return false;
  // A note that is plain, or runs into a sentence, is a remark on what stands above it.
  if (label.series === "note" && !isListed && (!isMarked || (isRunIn && title === ""))) return undefined;
  if (isRunIn && title === "") return isFirstLabel(label) && (isMarked || /^[第제]/.test(first.text));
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

/** Inside a series, a label in weaker type, or a plain one that goes back, refers to another of its members. */
function isReference({ head, label, open }: Candidate, isMarked: boolean, bodySize: number): boolean {
  // A series that ran its course on one page, and now starts again, was a list of the headings to come.
  if (!open || (isFirstLabel(label) && !isFirstLabel(open.label) && open.longest === 0)) return false;
  const { bold, italic, size } = labelStyle(head.lines[0]);
  const isWeaker = (open.style.bold && !bold) || open.style.size > Math.max(size, bodySize) * LARGER;
  if (isMarked) return isWeaker && !follows(label, open.label);
  const isInTurn = isFirstLabel(label) || compareNumbers(label.number, open.label.number) > 0;
  return isWeaker || italic !== open.style.italic || !isInTurn;
}

function standsOut(head: TextPiece, title: string, { body, sheet, rules }: DivisionClues): boolean {
  const [first] = head.lines;
  const isCentred = Math.abs(centreX(first) - centreX(sheet)) < body.size && width(first) < width(sheet) / 2;
  const isCapitals = /\p{Lu}{4}/u.test(first.text) && !/\p{Ll}/u.test(first.text + title);
  const isBold = !body.bold && (labelStyle(first).bold || first.bold);
  return (
    isBold || isCapitals || isCentred || first.style.size > body.size * LARGER || isUnderlined(head, rules)
  );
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
