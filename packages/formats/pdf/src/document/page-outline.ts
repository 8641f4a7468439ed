import type { OutlineEntry, TextStyle } from "../engine/engine.js";
import type { Piece } from "../flow/arrange.js";
import { listingOf } from "../flow/contents-list.js";
import { findDivisions } from "../flow/divisions.js";
import type { Rank } from "../flow/heading-levels.js";
import type { KnownDivisions } from "../flow/heading-series.js";
import { findHeadings } from "../flow/headings.js";
import { textOf } from "../flow/paragraphs.js";
import { isReminder, type ReminderClues } from "./repeated-titles.js";
import { isNextNumberInSight, placeInSeries, type SeriesClues } from "./series-ahead.js";

/** A page among the others, and what those have shown of the document's outline. */
export interface OutlineClues extends SeriesClues, ReminderClues {
  bookmarks: readonly OutlineEntry[];
  /** The number that the page bears. */
  printed: string | undefined;
  body: TextStyle;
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
  const { pieces, verdicts, subtitles, previous, latest } = findDivisions(arranged, {
    ...known,
    body,
    sheet: page.sheet,
    rules: page.rules,
    page: page.number,
    list,
    open,
  });
  const start = pieces.findIndex((piece) => verdicts.get(piece));
  const ranks = findHeadings(pieces, {
    body,
    outline: clues.bookmarks,
    charts: page.charts,
    rules: page.rules,
    isSlide,
    verdicts,
    reminders: new Set(
      pieces.filter((piece, at) => isReminder(piece, start === -1 || at < start ? clues.open : [], clues)),
    ),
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
    if (rank.label) Object.assign(rank, placeInSeries(rank, rank.label, piece, previous.get(piece), clues));
    else if (rank.number && rank.bold) rank.goesOn = isNextNumberInSight(rank.number, piece.lines[0], clues);
  }
  return { pieces, ranks, known: { entries: known.entries, latest } };
}

function titleOf(ranks: readonly Rank[]): Rank | undefined {
  if (ranks.filter(({ label, number }) => !label && !number).length > MOST_WITH_TITLE) return undefined;
  const [largest, second] = ranks.toSorted((a, b) => b.size - a.size);
  return largest && largest.size >= (second?.size ?? 0) * TITLE_LEAD ? largest : undefined;
}
