import type { OutlineEntry, TextStyle } from "../engine/engine.js";
import type { Piece } from "../flow/arrange.js";
import { type ContentsList, entryFor, listingOf, listsLater } from "../flow/contents-list.js";
import {
  findDivisions,
  isDue,
  isSetLike,
  type KnownDivisions,
  labelStyle,
  type Member,
} from "../flow/divisions.js";
import {
  divisionLabelOf,
  follows,
  isFirstLabel,
  isSameLabel,
  type Label,
  labelOf,
} from "../flow/heading-labels.js";
import type { Rank } from "../flow/heading-levels.js";
import { CONTENTS, isContentsEntry, saysContinued } from "../flow/heading-words.js";
import { findHeadings } from "../flow/headings.js";
import { type Paragraph, textOf } from "../flow/paragraphs.js";
import { least } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { SECTION_NUMBER } from "../text/markers.js";
import { NEIGHBOUR_REACH } from "./neighbours.js";
import type { Survey } from "./survey.js";

/** A page among the others, and what those have shown of the document's outline. */
export interface OutlineClues {
  page: Survey;
  around: readonly Survey[];
  bookmarks: readonly OutlineEntry[];
  known: KnownDivisions;
  open: readonly Rank[];
  list: ContentsList | undefined;
  /** The number that the page bears. */
  printed: string | undefined;
  body: TextStyle;
  isSlide: boolean;
}

/** The title of a document is this many times the size of any other heading on its first page. */
const TITLE_LEAD = 1.15;
/** A first page with more unnumbered headings than this is a form, whose largest line names no more than a party. */
const MOST_WITH_TITLE = 3;

/** A page's pieces with each heading as one, their ranks, and what is known of the divisions after it. */
export function pageOutline(
  arranged: readonly Piece[],
  clues: OutlineClues,
): { pieces: Piece[]; ranks: Map<Piece, Rank>; known: KnownDivisions } {
  const { page, known, list, body, isSlide } = clues;
  const open = clues.open.flatMap(({ label }) => label?.series ?? []);
  const {
    pieces,
    verdicts,
    subtitles,
    previous: members,
    latest,
  } = findDivisions(arranged, {
    ...known,
    body,
    sheet: page.sheet,
    page: page.number,
    list,
    open,
  });
  const ranks = findHeadings(pieces, {
    body,
    outline: clues.bookmarks,
    charts: page.charts,
    rules: page.rules,
    isSlide,
    verdicts,
    reminders: new Set(pieces.filter((piece) => isReminder(piece, clues))),
    page: page.number,
  });
  const title = page.number === 1 ? titleOf([...ranks.values()]) : undefined;
  for (const [at, piece] of pieces.entries()) {
    const rank = ranks.get(piece);
    if (!rank || piece.kind === "table") continue;
    const next = pieces[at + 1];
    const below = next && ranks.get(next);
    if (below && subtitles.has(next)) {
      const { size, bold, italic, capitals, isDisplay } = below;
      Object.assign(rank, { size, bold, italic, capitals, isDisplay });
      below.role = "subtitle";
    }
    const isFront = page.number === 1 || (!!list && piece.top < list.top && open.length === 0);
    rank.role ??= rank === title ? "title" : isFront && !rank.label && !rank.number ? "front" : undefined;
    rank.opensPage = pieces.slice(0, at).every((other) => other.kind === "fringe" && !ranks.has(other));
    rank.leads = below?.label?.series;
    const name = textOf(piece).slice(rank.label?.length);
    rank.listing = listingOf(known.entries, name, Number(clues.printed ?? page.number));
    if (rank.label) Object.assign(rank, placeInSeries(rank, rank.label, piece, members.get(piece), clues));
    else if (rank.number && rank.bold) rank.goesOn = isNextNumberInSight(rank.number, piece.lines[0], clues);
  }
  return { pieces, ranks, known: { entries: known.entries, latest } };
}

function titleOf(ranks: readonly Rank[]): Rank | undefined {
  if (ranks.filter(({ label, number }) => !label && !number).length > MOST_WITH_TITLE) return undefined;
  const [largest, second] = ranks.toSorted((a, b) => b.size - a.size);
  return largest && largest.size >= (second?.size ?? 0) * TITLE_LEAD ? largest : undefined;
}

/**
 * What is known of a heading's series, in which `last` came before it. The table of contents makes a series of any
 * word, and a label with no series is only a title, as `Section 404` or `Chapter 11 Proceedings` may be.
 */
function placeInSeries(
  rank: Rank,
  label: Label,
  piece: Paragraph,
  last: Member | undefined,
  clues: OutlineClues,
): Partial<Rank> {
  const [own] = piece.lines;
  const { entries } = clues.known;
  const name = textOf(piece).slice(label.length);
  const isListed = entryFor(entries, label, name) !== undefined;
  const isKnown = label.kind !== "other" || isListed;
  const next = nextLineLike(
    own,
    clues,
    (line) => line.text[0] === own.text[0] && labelOf(line.text)?.series === label.series,
  );
  const nextLabel = next && labelOf(next.text);
  const goesOn = (isKnown && listsLater(entries, label, name)) || (!!nextLabel && follows(nextLabel, label));
  const isInSeries =
    goesOn ||
    isListed ||
    isFirstLabel(label) ||
    label.kind === "attachment" ||
    (!!last && (follows(label, last.label) || isSetLike(own, last.style))) ||
    rank.isDisplay ||
    rank.leads !== undefined ||
    (clues.open.length === 0 && rank.opensPage);
  const kind = !isKnown || !isInSeries ? "other" : label.kind === "other" ? "unit" : label.kind;
  const isNext = !!last && follows(label, last.label);
  const longest = isNext ? Math.max(last.longest, clues.page.number - last.page) : 0;
  return {
    label: { ...label, kind },
    goesOn,
    mayGoOn: kind === "unit" && !isListed && (isFirstLabel(label) || longest > NEIGHBOUR_REACH),
    within: isNext ? last.within : undefined,
  };
}

/** Whether `3.2` is in sight after `3.1`. */
function isNextNumberInSight(number: readonly string[], own: Line, clues: OutlineClues): boolean {
  const next = [...number.slice(0, -1), Number(number.at(-1)) + 1].join(".");
  const isNumbered = (line: Line) =>
    SECTION_NUMBER.exec(line.text)?.[0].split(".").filter(Boolean).length === number.length;
  return nextLineLike(own, clues, isNumbered)?.words[0]?.text.replace(/\.$/, "") === next;
}

/** The first line after `own`, on its page or one of the next few, that opens in the same type and passes a test. */
function nextLineLike(
  own: Line,
  { page, around }: OutlineClues,
  test: (line: Line) => boolean,
): Line | undefined {
  const style = labelStyle(own);
  for (const other of [page, ...around]) {
    if (other.number < page.number) continue;
    const found = other.lines.filter(
      (line) => (other !== page || line.top > own.bottom) && isSetLike(line, style) && test(line),
    );
    if (found.length > 0) return least(found, (line) => line.top);
  }
  return undefined;
}

/** Whether a piece only recalls where the reader is: a link back to the contents, or a title that is continued. */
function isReminder(piece: Piece, { page, around, known, list, open }: OutlineClues): boolean {
  if (piece.kind === "table" || piece.lines.length > 2) return false;
  const text = textOf(piece);
  if (open.length > 0 && saysContinued(text)) return true;
  if (list || !CONTENTS.test(text)) return false;
  const isInMargin = ({ marginRows }: Survey) =>
    marginRows.some(({ lines }) => lines.some((line) => line.text === text));
  return isInMargin(page) && (known.entries.some((entry) => entry.page) || around.some(isInMargin));
}

/** Whether a running head is also the heading of its division, since that starts here and has no other. */
export function opensDivision(
  line: Line,
  page: Survey,
  around: readonly Survey[],
  known: KnownDivisions,
): boolean {
  const label = divisionLabelOf(line.text);
  const title = line.text.slice(label?.length);
  if (!label || (title === "" && label.kind !== "group") || isContentsEntry(title) || saysContinued(title))
    return false;
  const isNamesake = (other: Line) => {
    const theirs = other !== line && other.text[0] === line.text[0] ? labelOf(other.text) : undefined;
    return !!theirs && isSameLabel(theirs, label);
  };
  const isNew =
    !known.latest.has(label.series) && line.bold && around.some((other) => other.number < page.number);
  return (
    (isNew || isDue(line, label, title, known)) &&
    ![page, ...around].some((other) => other.number <= page.number && other.lines.some(isNamesake))
  );
}
