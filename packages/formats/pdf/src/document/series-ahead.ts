import { follows, isFirstLabel, type Label, labelOf } from "@citable/core/internal";
import { entryFor, listsLater } from "../flow/contents-list.js";
import type { Rank } from "../flow/heading-levels.js";
import { isSetLike, type KnownDivisions, labelStyle, type Member } from "../flow/heading-series.js";
import { type Paragraph, textOf } from "../flow/paragraphs.js";
import { least } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { SECTION_NUMBER } from "../text/markers.js";
import { NEIGHBOUR_REACH } from "./neighbours.js";
import type { Survey } from "./survey.js";

/** Where the rest of a series may show: in the table of contents, or on the pages nearby. */
export interface SeriesClues {
  page: Survey;
  around: readonly Survey[];
  known: KnownDivisions;
  /** The headings that are open at the top of the page. */
  open: readonly Rank[];
}

/**
 * What is known of a heading's series, in which `last` came before it. The table of contents makes a series of any
 * word, and a label with no series is only a title, as `Section 404` or `Chapter 11 Proceedings` may be.
 */
export function placeInSeries(
  rank: Rank,
  label: Label,
  piece: Paragraph,
  last: Member | undefined,
  clues: SeriesClues,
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
export function isNextNumberInSight(number: readonly string[], own: Line, clues: SeriesClues): boolean {
  const next = [...number.slice(0, -1), Number(number.at(-1)) + 1].join(".");
  const isNumbered = (line: Line) =>
    SECTION_NUMBER.exec(line.text)?.[0].split(".").filter(Boolean).length === number.length;
  return nextLineLike(own, clues, isNumbered)?.words[0]?.text.replace(/\.$/, "") === next;
}

/** The first line after `own`, on its page or one of the next few, that opens in the same type and passes a test. */
function nextLineLike(
  own: Line,
  { page, around }: SeriesClues,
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
