import {
  CONTENTS,
  divisionLabelOf,
  isContentsEntry,
  isSameLabel,
  labelOf,
  saysContinued,
} from "@citable/core/internal";
import type { Piece } from "../flow/arrange.js";
import type { ContentsList } from "../flow/contents-list.js";
import type { Rank } from "../flow/heading-levels.js";
import { isDue, type KnownDivisions } from "../flow/heading-series.js";
import { textOf } from "../flow/paragraphs.js";
import type { Line } from "../text/lines.js";
import type { Survey } from "./survey.js";

/** A page among those that may repeat its titles. */
export interface ReminderClues {
  page: Survey;
  around: readonly Survey[];
  known: KnownDivisions;
  /** The table of contents on this page. */
  list: ContentsList | undefined;
  isSlide: boolean;
}

/**
 * Whether a piece only recalls where the reader is: a title that is continued or repeated at the top of the page,
 * a link back to the contents, or a footer that follows the text up and down.
 */
export function isReminder(
  piece: Piece,
  open: readonly Rank[],
  { page, around, known, list, isSlide }: ReminderClues,
): boolean {
  if (piece.kind === "table" || piece.lines.length > 2) return false;
  const text = textOf(piece);
  if (open.length > 0 && saysContinued(text)) return true;
  const rowOn = ({ marginRows }: Survey) =>
    marginRows.find(({ lines }) => lines.some((line) => line.text === piece.lines[0].text));
  const side = isSlide ? undefined : rowOn(page)?.side;
  if (!side) return false;
  const repeats = around.filter((other) => rowOn(other)?.side === side);
  if (CONTENTS.test(text)) return !list && (repeats.length > 0 || known.entries.some((entry) => entry.page));
  if (side === "bottom") return repeats.length > 1;
  return repeats.some(({ number }) => number < page.number) && open.some((rank) => rank.text === text);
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
