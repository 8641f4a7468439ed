import type { OutlineEntry, TextStyle } from "../engine/engine.js";
import { runsOf } from "../geometry/grouping.js";
import { grow, holds, overlapX, type Rect } from "../geometry/rect.js";
import { BULLET, CAPTION, LEADER, SECTION_NUMBER } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { isMonospaced } from "./paragraphs.js";

/** What is known of a heading's rank. */
export interface Rank {
  size: number;
  bold: boolean;
  italic: boolean;
  capitals: boolean;
  /** How many parts its number has: 2 for `3.1`. */
  numberDepth: number | undefined;
  outlineDepth: number | undefined;
}

/** What a page's headings are judged against. */
export interface HeadingClues {
  body: TextStyle;
  /** The bookmarks that lead to this page. */
  outline: readonly OutlineEntry[];
  /** Charts and drawings, whose labels are not headings. */
  charts: readonly Rect[];
}

/** Text this many times the body's size stands out by size alone. */
const LARGE = 1.15;
/** Text below this part of the body's size is a label or a note, however it is set. */
const SMALL = 0.88;
const MOST_CHARACTERS = 200;
/** With more commas, prominent text is a list, such as a paper's authors. */
const MOST_COMMAS = 3;
/** At the body's size, anything longer is an emphasised sentence. */
const MOST_PLAIN_CHARACTERS = 110;
/** More lines alike in a row, with nothing under any of them, are a list. */
const MOST_IN_A_ROW = 2;

/** The pieces of a page that are headings. */
export function findHeadings(pieces: readonly Piece[], clues: HeadingClues): Map<Piece, Rank> {
  const bookmarks = new Map(clues.outline.map(({ title, depth }) => [titleKey(title), depth]));
  const ranked = pieces.map((piece, at) => ({
    piece,
    rank: rankOf(piece, pieces[at - 1], pieces[at + 1], clues, bookmarks),
  }));
  const headings = new Map<Piece, Rank>();
  const isAlike = (a?: Rank, b?: Rank) =>
    !!a && !!b && a.size === b.size && a.bold === b.bold && a.numberDepth === b.numberDepth;
  for (const run of runsOf(ranked, (a, b) => isAlike(a.rank, b.rank))) {
    for (const { piece, rank } of run) {
      if (rank && (run.length <= MOST_IN_A_ROW || rank.outlineDepth)) headings.set(piece, rank);
    }
  }
  return headings;
}

function rankOf(
  piece: Piece,
  before: Piece | undefined,
  after: Piece | undefined,
  { body, charts }: HeadingClues,
  bookmarks: ReadonlyMap<string, number>,
): Rank | undefined {
  if (piece.kind === "table" || piece.lines.length > 4) return undefined;
  const { lines } = piece;
  const { style } = lines[0];
  const text = lines.map((line) => line.text).join(" ");
  if (text.length > MOST_CHARACTERS || !isTitleLike(text) || style.turn !== body.turn) return undefined;
  const number = SECTION_NUMBER.exec(text)?.[0];
  const rank: Rank = {
    size: Math.round(style.size * 2) / 2,
    bold: lines.every((line) => line.bold),
    italic: lines.every((line) => line.style.italic),
    capitals: !/\p{Ll}/u.test(text) && /\p{Lu}{3}/u.test(text),
    numberDepth: number?.split(".").filter(Boolean).length,
    outlineDepth: bookmarks.get(titleKey(text)),
  };
  const scale = style.size / body.size;
  if (piece.kind === "fringe" && scale < LARGE && !(rank.bold && scale > 0.99 && after)) return undefined;
  if (rank.outlineDepth) return rank;
  if (/^\p{Ll}/u.test(text) || charts.some((chart) => holds(grow(chart, style.size), piece)))
    return undefined;
  if (text.split(",").length > MOST_COMMAS + 1) return undefined;
  const isSentence = /[.,;。]$/.test(text) && !number;
  if (text.endsWith(":") && text.length > MOST_PLAIN_CHARACTERS) return undefined;
  if (scale >= LARGE) return isSentence && text.length > (rank.bold ? 80 : 40) ? undefined : rank;
  if (scale < SMALL || isSentence || lines.length > 2 || text.length > MOST_PLAIN_CHARACTERS)
    return undefined;
  if (before?.kind === "text" && isBareLabel(before.lines[0].text)) return undefined;
  const next = after?.kind === "text" ? after.lines[0] : after;
  const isFollowed = next !== undefined && next.top > piece.top && overlapX(piece, next) > -style.size * 4;
  const isNumbered = (rank.numberDepth ?? 0) > 1;
  if (rank.bold && !body.bold) return isFollowed || isNumbered ? rank : undefined;

  const differs = lines.every((line) =>
    line.words.every((word) => word.style.font !== body.font || word.style.color !== body.color),
  );
  const isSetOff = rank.capitals || scale > 1.05 || (differs && !isMonospaced(lines[0]));
  const isApart = !before || before.bottom > piece.bottom || piece.top - before.bottom > style.size * 0.7;
  const isShort = text.length < 70 && !/[:.]$/.test(text);
  const signs = Number(isSetOff) + Number(isNumbered) + Number(leadsText(piece, after, body));
  return isApart && isShort && signs >= 2 ? rank : undefined;
}

function isTitleLike(text: string): boolean {
  const letters = text.replace(/\P{L}+/gu, "").length;
  const isOther =
    CAPTION.test(text) || LEADER.test(text) || BULLET.test(text.charAt(0)) || /[=@]|:\/\//.test(text);
  return letters >= 2 && letters > text.length * 0.4 && !isOther;
}

/** `Figure 3` on a line of its own, which makes the next line a caption. */
function isBareLabel(text: string): boolean {
  return text.length < 16 && CAPTION.test(text);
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

/** Bookmarks often leave out a title's number, or space it differently. */
function titleKey(title: string): string {
  return title
    .trim()
    .replace(SECTION_NUMBER, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}
