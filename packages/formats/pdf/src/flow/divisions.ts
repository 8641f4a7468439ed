import { follows, type Label, labelOf } from "@citable/core/internal";
import { gather, lastOf } from "../geometry/grouping.js";
import { isLevel } from "../geometry/rect.js";
import type { Piece } from "./arrange.js";
import { entryFor } from "./contents-list.js";
import { type Candidate, type DivisionClues, isDivisionHeading } from "./division-signs.js";
import {
  cutAfterTitle,
  cutAtLabels,
  cutBetweenLabels,
  pieceOf,
  titleAfter,
  titleBefore,
} from "./heading-cuts.js";
import { isSetLike, labelStyle, type Member } from "./heading-series.js";
import { textOf } from "./paragraphs.js";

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

/** This many labels of a series with nothing between them are a list. */
const FEWEST_IN_LIST = 3;

/**
 * Finds the headings that open with a label, such as `Article 5`. Their place in a series tells more than their type
 * does, so they may be plain, end in a full stop, or run into their text.
 */
export function findDivisions(arranged: readonly Piece[], clues: DivisionClues): Divisions {
  const source = gather(gather(arranged, cutAtLabels), cutBetweenLabels);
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
    const verdict = isDivisionHeading(candidate, clues);
    if (!verdict) {
      if (verdict === false) verdicts.set(piece, false);
      pieces.push(piece);
      continue;
    }
    // A chapter's title in a type of its own is a heading of its own.
    const isApart = below && label.kind === "group" && !isSetLike(below.lines[0], labelStyle(piece.lines[0]));
    const above = title === "" ? titleBefore(pieces.at(-1)) : undefined;
    if (above) pieces.pop();
    for (const heading of isApart
      ? [piece, below]
      : [above ? pieceOf([...head.lines, ...above.lines]) : head]) {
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

/** Whether a piece is one of several labels in a row, with no text of their own. */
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
