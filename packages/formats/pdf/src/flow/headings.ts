import { BACK_MATTER, CONTENTS, isContentsEntry, labelOf } from "@citable/core/internal";
import type { OutlineEntry, TextStyle } from "../engine/engine.js";
import { lastOf, runsOf } from "../geometry/grouping.js";
import { isLevel, type Rect } from "../geometry/rect.js";
import { SECTION_NUMBER } from "../text/markers.js";
import type { Piece } from "./arrange.js";
import { isCaption } from "./figures.js";
import type { Rank } from "./heading-levels.js";
import { looksLikeHeading, plainLooksOf } from "./heading-looks.js";
import { idleHeadings } from "./heading-pairs.js";
import { ABSTRACT, titleKey } from "./heading-words.js";
import { type Paragraph, textOf } from "./paragraphs.js";
import { taggedLevel } from "./tagging.js";

/** What a page's headings are judged against. */
export interface HeadingClues {
  body: TextStyle;
  /** The bookmarks that lead to this page. */
  outline: readonly OutlineEntry[];
  /** Charts and drawings, whose labels are not headings. */
  charts: readonly Rect[];
  rules: readonly Rect[];
  /** The page is a slide, whose first heading is its title. */
  isSlide: boolean;
  /** The pieces that are known to be headings or not, whatever their type. */
  verdicts: ReadonlyMap<Piece, boolean>;
  /** The pieces that are no headings, even if tagged as such. */
  reminders: ReadonlySet<Piece>;
  page: number;
}

/** Only the chief headings of a document are this many times the size of its text. */
const CHIEF_SIZE = 1.3;
const MOST_LINES = 4;
const MOST_CHARACTERS = 200;
/** More lines alike in a row, with nothing under any of them, are a list. So are two side by side. */
const MOST_IN_A_ROW = 2;
/** With this many entries, and half its pieces, a stretch of a page is a table of contents. */
const FEWEST_ENTRIES = 5;

/** The pieces of a page that are headings. */
export function findHeadings(pieces: readonly Piece[], clues: HeadingClues): Map<Piece, Rank> {
  const bookmarks = new Map(clues.outline.map(({ title, depth }) => [titleKey(title), depth]));
  const excluded = new Set([...contentsOf(pieces), ...bylineOf(pieces, clues.body)]);
  const setting = { ...clues, plainLooks: plainLooksOf(pieces, clues.body) };
  const ranked = pieces.map((piece, at) => {
    const verdict = clues.verdicts.get(piece);
    if (verdict && piece.kind !== "table")
      return { piece, rank: rankOf(piece, textOf(piece), bookmarks, clues) };
    if ((piece.kind !== "text" && piece.kind !== "fringe") || piece.lines.length > MOST_LINES)
      return { piece };
    const text = textOf(piece);
    if (text.length > MOST_CHARACTERS || piece.lines[0].style.turn !== clues.body.turn) return { piece };
    if (piece.lines[0].style.slant || clues.reminders.has(piece)) return { piece };
    const rank = rankOf(piece, text, bookmarks, clues);
    const candidate = { piece, text, rank, before: pieces[at - 1], after: pieces[at + 1] };
    const isTagged = taggedLevel(piece.lines[0]) !== undefined && /[\p{L}\d]/u.test(text);
    const isHeading = isTagged
      ? !isCaption(piece)
      : ((verdict === undefined && !excluded.has(piece)) || rank.outlineDepth) &&
        looksLikeHeading(candidate, setting);
    return isHeading ? { piece, rank } : { piece };
  });
  const headings = new Map<Piece, Rank>();
  const isAlike = (a?: Rank, b?: Rank) =>
    !!a &&
    !!b &&
    a.label?.kind === b.label?.kind &&
    a.size === b.size &&
    a.bold === b.bold &&
    a.capitals === b.capitals &&
    a.number?.length === b.number?.length;
  for (const run of runsOf(ranked, (a, b) => isAlike(a.rank, b.rank))) {
    const [first, second] = run;
    const isList = run.length > MOST_IN_A_ROW || (!!second && isLevel(first.piece, second.piece));
    for (const { piece, rank } of run) {
      if (
        !rank ||
        (isList && !clues.verdicts.get(piece) && !rank.outlineDepth && rank.tagLevel === undefined)
      )
        continue;
      headings.set(piece, rank);
    }
  }
  for (const piece of idleHeadings(pieces, headings)) headings.delete(piece);
  const [title] = headings;
  if (title && clues.isSlide) headings.set(title[0], { ...title[1], role: "slide" });
  return headings;
}

function rankOf(
  piece: Piece & Paragraph,
  text: string,
  bookmarks: ReadonlyMap<string, number>,
  { body, page, verdicts }: HeadingClues,
): Rank {
  const { lines } = piece;
  const level = taggedLevel(lines[0]);
  const outlineDepth = bookmarks.size > 0 ? bookmarks.get(titleKey(text)) : undefined;
  const found = labelOf(text);
  const label =
    found?.kind === "other" || verdicts.get(piece) || level !== undefined || outlineDepth ? found : undefined;
  // A chapter's number is often set smaller than the title under it.
  const size = label ? Math.max(...lines.map((line) => line.style.size)) : lines[0].style.size;
  return {
    text,
    size: Math.round(size * 2) / 2,
    isDisplay: size >= body.size * CHIEF_SIZE,
    bold: lines.every((line) => line.bold),
    italic: lines.every((line) => line.style.italic),
    capitals: !/\p{Ll}/u.test(text) && /\p{Lu}{3}/u.test(text),
    number: label ? undefined : SECTION_NUMBER.exec(text)?.[0].split(".").filter(Boolean),
    label,
    goesOn: false,
    mayGoOn: false,
    within: undefined,
    leads: undefined,
    page,
    opensPage: false,
    listing: undefined,
    outlineDepth,
    tagLevel: level === "unknown" ? undefined : level,
    role: ABSTRACT.test(text) || CONTENTS.test(text) ? "leaf" : BACK_MATTER.test(text) ? "back" : undefined,
  };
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
function bylineOf(pieces: readonly Piece[], body: TextStyle): Piece[] {
  const end = pieces.findIndex((piece) => piece.kind === "text" && ABSTRACT.test(piece.lines[0].text));
  const front = pieces.slice(0, Math.max(0, end)).filter((piece) => piece.kind !== "table");
  const sizes = front.map(({ lines: [{ style }] }) => (style.turn === body.turn ? style.size : 0));
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  return front.slice(sizes.lastIndexOf(largest) + 1);
}
