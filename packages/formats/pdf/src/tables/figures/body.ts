import { isFigure, isWording } from "@citable/core/internal";
import { overlapX } from "../../geometry/rect.js";
import type { Line } from "../../text/lines.js";
import { MOST } from "../shares.js";
import type { Frame } from "./frame.js";
import { type FrameRow, gapBetween, ROW_GAP } from "./text-rows.js";

/** A table goes on past this many ems of blank space, which is about three blank rows. */
const LARGEST_GAP = 5;
/** A table goes on past this many rows with no figures: the labels of sections, or an item's details. */
export const MOST_ROWS_BETWEEN = 12;

/** The positions of the first and last rows of figures that belong with the row at `seed`. */
export function bodyAround(seed: number, rows: readonly FrameRow[], frame: Frame): [number, number] {
  return [furthest(seed, -1, rows, frame), furthest(seed, 1, rows, frame)];
}

function furthest(seed: number, step: 1 | -1, rows: readonly FrameRow[], frame: Frame): number {
  let end = seed;
  for (let at = seed + step; Math.abs(at - end) <= MOST_ROWS_BETWEEN + 1; at += step) {
    const [row, before] = [rows[at], rows[at - step]];
    if (!row || !before || row.kind === "foreign" || startsTable(row, frame)) break;
    const gap = gapBetween(before, row, frame);
    if (gap > LARGEST_GAP) break;
    if (row.kind !== "figures") continue;
    if (
      row.values.some((line) => straddles(line, frame)) ||
      hasTextBeside(row, rows.slice(seed, end + 1), frame)
    )
      break;
    if (gap <= ROW_GAP || !mayBePageNumber(row, frame)) end = at;
  }
  return end;
}

/** Words among the figures head a new table, unless each stands across several columns, as a unit does. */
function startsTable({ kind, lines, values }: FrameRow, frame: Frame): boolean {
  return kind === "heads" && (lines.length > values.length || values.length > frame.values.length * MOST);
}

/** A figure across two columns is set in other columns than these. */
function straddles(line: Line, { values }: Frame): boolean {
  return isFigure(line.text) && values.filter((column) => overlapX(column, line) > 0).length > 1;
}

/** After a gap, a lone whole number is more likely the page's than the table's, unless more figures follow it. */
function mayBePageNumber({ lines, values: [value, more] }: FrameRow, frame: Frame): boolean {
  return !more && /^\d{1,4}$/.test(value?.text ?? "") && (frame.values.length > 1 || lines.length === 1);
}

/** An invoice's totals have their labels near the amounts. Any text further left, such as its terms, is not theirs. */
function hasTextBeside({ lines, values }: FrameRow, above: readonly FrameRow[], frame: Frame): boolean {
  const [other, label, amount] = lines.slice(-3);
  if (!other || !label || !amount || frame.values.length < 2) return false;
  if (!isWording(other.text) || !isWording(label.text) || !isFigure(amount.text) || values.includes(other))
    return false;
  const isInColumn = ({ lines: items, values: own }: FrameRow) =>
    items.some((line) => !own.includes(line) && line.left > other.left && overlapX(line, label) > 0);
  const items = above.filter((row) => row.values.length > 1);
  return values.includes(label) || (items.length > 0 && !above.some(isInColumn));
}
