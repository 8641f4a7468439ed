import type { OutlineEntry, TextStyle } from "../engine/engine.js";
import { lastOf, runsOf } from "../geometry/grouping.js";
import { grow, holds, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { SECTION_NUMBER } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { isCaption } from "./figures.js";
import type { Rank } from "./heading-levels.js";
import {
  ABSTRACT,
  CONTENTS,
  DIVISION,
  isContentsEntry,
  isTitleLike,
  STOCK_TITLE,
  seriesOf,
  titleKey,
} from "./heading-words.js";
import { isMonospaced, type Paragraph, textOf } from "./paragraphs.js";
import { isTaggedAside, taggedLevel } from "./tagging.js";

/** What a page's headings are judged against. */
export interface HeadingClues {
  body: TextStyle;
  /** The bookmarks that lead to this page. */
  outline: readonly OutlineEntry[];
  /** Charts and drawings, whose labels are not headings. */
  charts: readonly Rect[];
  /** The page is a slide, whose first heading is its title. */
  isSlide: boolean;
}

/** A paragraph that may be a heading, with what stands around it. */
interface Candidate {
  piece: Piece & Paragraph;
  text: string;
  rank: Rank;
  before: Piece | undefined;
  after: Piece | undefined;
}

/** Text this many times the body's size stands out by size alone. */
const LARGE = 1.15;
/** Text this many times the body's size is a title wherever it stands and however it is spelt. */
const DISPLAY = 1.5;
/** Text below this part of the body's size is a label or a note, however it is set. */
const SMALL = 0.88;
const MOST_LINES = 4;
const MOST_CHARACTERS = 200;
/** With more commas, prominent text is a list, such as a paper's authors. */
const MOST_COMMAS = 3;
/** At the body's size, anything longer is an emphasised sentence. */
const MOST_PLAIN_CHARACTERS = 110;
/** A heading of more than two lines is this short, and wraps only because its column is narrow. */
const NARROW_CHARACTERS = 60;
/** More lines alike in a row, with nothing under any of them, are a list. */
const MOST_IN_A_ROW = 2;
/** With this many entries, and half its pieces, a stretch of a page is a table of contents. */
const FEWEST_ENTRIES = 5;

/** The pieces of a page that are headings. */
export function findHeadings(pieces: readonly Piece[], clues: HeadingClues): Map<Piece, Rank> {
  const bookmarks = new Map(clues.outline.map(({ title, depth }) => [titleKey(title), depth]));
  const excluded = new Set([...contentsOf(pieces), ...bylineOf(pieces)]);
  const ranked = pieces.map((piece, at) => {
    if ((piece.kind !== "text" && piece.kind !== "fringe") || piece.lines.length > MOST_LINES)
      return { piece };
    const text = textOf(piece);
    if (text.length > MOST_CHARACTERS || piece.lines[0].style.turn !== clues.body.turn) return { piece };
    const rank = rankOf(piece, text, bookmarks);
    const candidate = { piece, text, rank, before: pieces[at - 1], after: pieces[at + 1] };
    const isTagged = taggedLevel(piece.lines[0]) !== undefined && /[\p{L}\d]/u.test(text);
    const isHeading = isTagged
      ? !isCaption(piece)
      : (!excluded.has(piece) || rank.outlineDepth) && looksLikeHeading(candidate, clues);
    return isHeading ? { piece, rank } : { piece };
  });
  const headings = new Map<Piece, Rank>();
  const isAlike = (a?: Rank, b?: Rank) =>
    !!a &&
    !!b &&
    a.size === b.size &&
    a.bold === b.bold &&
    a.capitals === b.capitals &&
    a.number?.length === b.number?.length;
  for (const run of runsOf(ranked, (a, b) => isAlike(a.rank, b.rank))) {
    for (const { piece, rank } of run) {
      if (!rank || (run.length > MOST_IN_A_ROW && !rank.outlineDepth && rank.tagLevel === undefined))
        continue;
      headings.set(piece, clues.isSlide && headings.size === 0 ? { ...rank, role: "slide" } : rank);
    }
  }
  return headings;
}

function rankOf({ lines }: Paragraph, text: string, bookmarks: ReadonlyMap<string, number>): Rank {
  const level = taggedLevel(lines[0]);
  return {
    size: Math.round(lines[0].style.size * 2) / 2,
    bold: lines.every((line) => line.bold),
    italic: lines.every((line) => line.style.italic),
    capitals: !/\p{Ll}/u.test(text) && /\p{Lu}{3}/u.test(text),
    number: SECTION_NUMBER.exec(text)?.[0].split(".").filter(Boolean),
    series: seriesOf(text),
    outlineDepth: bookmarks.get(titleKey(text)),
    tagLevel: level === "unknown" ? undefined : level,
    role: ABSTRACT.test(text) || CONTENTS.test(text) ? "leaf" : DIVISION.test(text) ? "division" : undefined,
  };
}

function looksLikeHeading(candidate: Candidate, { body, charts }: HeadingClues): boolean {
  const { piece, text, rank } = candidate;
  const [first] = piece.lines;
  const scale = first.style.size / body.size;
  if (!isTitleLike(text) || isCaption(piece) || isTaggedAside(first)) return false;
  if (piece.kind === "fringe" && !isTitleInMargin(candidate, scale)) return false;
  if (rank.outlineDepth) return true;
  if (/^\p{Ll}/u.test(text.slice(SECTION_NUMBER.exec(text)?.[0].length).trim()) && scale < DISPLAY)
    return false;
  if (scale < DISPLAY && charts.some((chart) => holds(grow(chart, first.style.size), piece))) return false;
  if (text.split(",").length > MOST_COMMAS + 1) return false;
  const isSentence = /[.,;。]$/.test(text) && !rank.number && rank.role !== "division";
  if (text.endsWith(":") && text.length > MOST_PLAIN_CHARACTERS) return false;
  if (scale >= LARGE) return !isSentence || text.length <= (rank.bold ? 80 : 40);
  if (
    scale < SMALL ||
    isSentence ||
    (piece.lines.length > 2 && text.length > NARROW_CHARACTERS) ||
    text.length > MOST_PLAIN_CHARACTERS
  )
    return false;
  return (body.monospace || !isMonospaced(first)) && standsOut(candidate, body);
}

/** A line at the very top is a running head if it shares its row or is no more prominent than the text. */
function isTitleInMargin({ piece, rank, before, after }: Candidate, scale: number): boolean {
  if (scale >= DISPLAY || rank.role === "leaf") return true;
  if (rank.role === "division" && after?.kind === "text" && after.lines.length === 1) return true;
  const sharesRow = [before, after].some((other) => other?.kind === "fringe" && isLevel(other, piece));
  if (rank.number && scale >= LARGE) return true;
  return !sharesRow && after !== undefined && (scale >= LARGE || (rank.bold && scale > 0.99));
}

/** At about the body's size, a heading is bold with text after it, or shows two weaker signs. */
function standsOut({ piece, text, rank, before, after }: Candidate, body: TextStyle): boolean {
  const { size } = piece.lines[0].style;
  const isNumbered = (rank.number?.length ?? 0) > 1;
  const isStock = rank.role !== undefined || STOCK_TITLE.test(text.replace(SECTION_NUMBER, "").trim());
  if (rank.bold && !body.bold) return isNumbered || isStock || (!!after && isOver(piece, after, size));

  const differs = piece.lines.every((line) =>
    line.words.every((word) => word.style.font !== body.font || word.style.color !== body.color),
  );
  const isSetOff = rank.capitals || size > body.size * 1.05 || differs;
  const isApart = !before || before.bottom > piece.bottom || piece.top - before.bottom > size * 0.7;
  const isShort = text.length < 70 && (!/[:.]$/.test(text) || (rank.capitals && !!rank.number));
  const signs = Number(isSetOff) + Number(isNumbered || isStock) + Number(leadsText(piece, after, body));
  return isApart && isShort && (signs >= 2 || CONTENTS.test(text));
}

/** Whether the next piece lies under a heading, or is the text that a side heading stands beside. */
function isOver(piece: Paragraph, after: Piece, size: number): boolean {
  const next = after.kind === "table" ? after : after.lines[0];
  if (next.top > piece.top + size / 2 && overlapX(piece, next) > -size * 4) return true;
  if (after.kind !== "text" || next.left < piece.right || textOf(piece).endsWith(":")) return false;
  return Math.abs(next.top - piece.top) < size && !after.lines[0].bold && after.lines[0].text.length > 45;
}

/** Whether body text follows closely. */
function leadsText(piece: Piece, after: Piece | undefined, body: TextStyle): boolean {
  if (after?.kind !== "text") return false;
  const [first] = after.lines;
  const gap = first.top - piece.bottom;
  return (
    gap > -1 &&
    gap < body.size * 2.5 &&
    first.text.length > 30 &&
    Math.abs(first.style.size - body.size) < 0.6
  );
}

/** The lines of a table of contents, from its first entry to its last. They only name headings. */
function contentsOf(pieces: readonly Piece[]): Piece[] {
  const isEntry = (piece: Piece) =>
    piece.kind === "text" && piece.lines.length <= 3 && isContentsEntry(lastOf(piece.lines).text);
  const stretch = pieces.slice(pieces.findIndex(isEntry), pieces.findLastIndex(isEntry) + 1);
  const entries = stretch.filter(isEntry).length;
  return entries >= Math.max(FEWEST_ENTRIES, stretch.length * 0.6) ? stretch : [];
}

/** The authors and affiliations between a paper's title and its abstract. */
function bylineOf(pieces: readonly Piece[]): Piece[] {
  const end = pieces.findIndex((piece) => piece.kind === "text" && ABSTRACT.test(piece.lines[0].text));
  const front = pieces.slice(0, Math.max(0, end)).filter((piece) => piece.kind !== "table");
  const sizes = front.map(({ lines: [{ style }] }) => (style.turn === 0 ? style.size : 0));
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  return front.slice(sizes.lastIndexOf(largest) + 1);
}
