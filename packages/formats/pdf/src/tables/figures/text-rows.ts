import { CURRENCY, isAmount, YEAR } from "@citable/core/internal";
import { gather } from "../../geometry/grouping.js";
import { bounds, boundsWith, grow, overlapX, type Rect } from "../../geometry/rect.js";
import { share } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { CAPTION } from "../../text/markers.js";
import { rowsOf } from "../../text/rows.js";
import { cutAtGutters, spanOf } from "../columns.js";
import { MOST } from "../shares.js";
import type { Frame } from "./frame.js";

/** Level text within a frame. */
export interface FrameRow extends Rect {
  lines: Line[];
  /** Those of its lines that stand in the columns of figures, or are figures between them. */
  values: Line[];
  /**
   * `figures`: it has values. `heads`: it has words or years where the figures stand. `label`: it has nothing there.
   * `foreign`: a caption, a title or a sentence, which ends a table.
   */
  kind: "figures" | "heads" | "label" | "foreign";
}

/** Rows that follow one another are at most this many ems apart. */
export const ROW_GAP = 1.2;
/** Paragraphs and tables stand at least this many ems apart. */
const CLOSE_GAP = 0.6;
/** The label of a section may stand this many ems to the left of the labels under it. */
const OUTDENT = 3;
/** Text this many times the size of the figures is a title. */
const TITLE_SIZE = 1.35;
/** A line with more words than this, which runs across the columns, is a sentence. */
const LABEL_WORDS = 14;
/** A value in words, such as "Not rated", has at most this many. */
const VALUE_WORDS = 3;
/** A header has figures within this many rows beneath it, and so has a row of figures with details. */
const LOOK_AHEAD = 3;
/** Tightly set lines overlap by less than this many ems. */
const OVERLAP = 0.2;

/** All the page's text that lies within a frame's width, row by row from the top. */
export function rowsWithin(
  frame: Frame,
  pieces: readonly Line[],
  isProse: (line: Line) => boolean,
): FrameRow[] {
  const outer = grow(frame, OUTDENT * frame.size, 0);
  const isWithin = (line: Line) =>
    overlapX(line, frame) > 0 || (line.left >= outer.left && line.right <= outer.right && !isProse(line));
  const rows = rowsOf(pieces.filter(isWithin)).map((row): FrameRow => {
    if (row.some((line) => isSentence(line, frame, isProse)))
      return boundsWith(row, { lines: row, values: [], kind: "foreign" as const });
    const lines = gather(row, (line) => cutAtGutters(line, frame.columns));
    const values = lines.filter((line) => isValue(line, frame));
    return boundsWith(lines, { lines, values, kind: kindOf(lines, values, frame) });
  });
  for (const [at, row] of rows.entries()) {
    const earlier = rows.slice(Math.max(0, at - LOOK_AHEAD), at);
    const later = rows.slice(at + 1, at + 1 + LOOK_AHEAD);
    if (isRowOfWords(row, earlier.at(-1), later, frame) || onlyLooksLikeYears(row, earlier, frame))
      row.kind = "figures";
    else if (isLongLabel(row, earlier.at(-1), later, frame)) row.kind = "label";
  }
  return rows;
}

/** The blank space between two rows, in ems. */
export const gapBetween = (a: Rect, b: Rect, { size }: Frame): number =>
  Math.max(b.top - a.bottom, a.top - b.bottom) / size;

/** Whether two rows overlap, as a cell does with its neighbour's figure when that is centred on it. */
export const overlaps = (a: Rect | undefined, b: Rect | undefined, frame: Frame): boolean =>
  !!a && !!b && gapBetween(a, b, frame) < -OVERLAP;

/** A currency sign alone says nothing of its row: it may be a heading, or stand before a blank. */
function isValue(line: Line, { columns, values, labels }: Frame): boolean {
  const column = columns[spanOf(line, columns)[0]];
  if (!column || CURRENCY.test(line.text)) return false;
  return (
    values.includes(column) ||
    (line.left > labels.right && overlapX(column, line) <= 0 && isAmount(line.text))
  );
}

function isSentence(line: Line, { labels, values }: Frame, isProse: (line: Line) => boolean): boolean {
  const reaches = (column: number) => line.right > (values.at(column)?.left ?? Infinity);
  if (line.left > labels.right || !reaches(0)) return false;
  if (line.words.length <= LABEL_WORDS) return isProse(line) && reaches(-1);
  return reaches(-1) || (/[.:]$/.test(line.text) && reaches(1));
}

function kindOf(lines: readonly Line[], values: readonly Line[], frame: Frame): FrameRow["kind"] {
  if (holdsAmounts(values) || isBareAmount(lines, values, frame)) return "figures";
  if (lines.some((line) => line.style.size > frame.size * TITLE_SIZE) || CAPTION.test(lines[0]?.text ?? ""))
    return "foreign";
  return values.length > 0 ? "heads" : "label";
}

/** A heading may be a figure too, as in "5%" or "1-3". Among words, figures fill a row unless it is bold or names a year. */
function holdsAmounts(values: readonly Line[]): boolean {
  const amounts = share(values, (line) => isAmount(line.text));
  if (amounts === 0 || amounts >= MOST) return amounts > 0;
  if (values.some(({ text }) => YEAR.test(text) && !isAmount(text))) return false;
  return isAmount(values.at(-1)?.text ?? "") || !values.every((line) => line.bold);
}

function isBareAmount(lines: readonly Line[], [value, more]: readonly Line[], frame: Frame): boolean {
  return (
    frame.hasBareThousands &&
    lines.length > 1 &&
    !!value &&
    !more &&
    !value.bold &&
    /^\d{4}$/.test(value.text)
  );
}

/** A section's label may run across the columns as a sentence does. It ends in a colon, and no space sets it apart. */
function isLongLabel(
  row: FrameRow,
  above: FrameRow | undefined,
  later: readonly FrameRow[],
  frame: Frame,
): boolean {
  if (row.kind !== "foreign" || above?.kind !== "figures") return false;
  const end = later.findIndex(({ kind }) => kind !== "label");
  if (later[end]?.kind !== "figures") return false;
  const run = [row, ...later.slice(0, end + 1)];
  return (
    run.some(({ lines }) => lines.at(-1)?.text.endsWith(":")) &&
    run.every((each, at) => gapBetween(run[at - 1] ?? above, each, frame) < CLOSE_GAP)
  );
}

/** Amounts such as 1950 and 2000 read as years. They stand in plain type under a full row, and do not count by one. */
function onlyLooksLikeYears(row: FrameRow, earlier: readonly FrameRow[], frame: Frame): boolean {
  const { kind, lines, values } = row;
  const above = earlier.findLast((other) => other.kind !== "label");
  if (kind !== "heads" || !above || values.length < 2 || lines.length === values.length) return false;
  const numbers = values.map(({ text }) => Number(text));
  return (
    values.every(({ text, bold }) => !bold && /^\d+$/.test(text)) &&
    !numbers.some((number, at) => Math.abs(number - (numbers[at - 1] ?? 0)) === 1) &&
    above.lines.length >= lines.length &&
    gapBetween(bounds(earlier), row, frame) <= ROW_GAP
  );
}

/** A row may have words for values, such as ratings. It is set like the row above it, and a header is not. */
function isRowOfWords(
  row: FrameRow,
  above: FrameRow | undefined,
  later: readonly FrameRow[],
  frame: Frame,
): boolean {
  const isBoldAbove = (line: Line) => above?.values.some((other) => other.bold && overlapX(other, line) > 0);
  const headsNothing = () => !later.some((other) => other.values.length > 0);
  return (
    row.kind === "heads" &&
    above?.kind === "figures" &&
    gapBetween(above, row, frame) <= ROW_GAP &&
    row.lines.length > row.values.length &&
    row.values.every(
      (line) =>
        (!line.bold || isBoldAbove(line)) &&
        (!YEAR.test(line.text) || headsNothing()) &&
        line.words.length <= VALUE_WORDS,
    )
  );
}
