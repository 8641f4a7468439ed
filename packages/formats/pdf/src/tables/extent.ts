import { bounds, holds, overlapX, type Rect } from "../geometry/rect.js";
import type { Line } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { columnsOf, cutAtGutters, spanOf } from "./columns.js";
import { cellLines } from "./pieces.js";
import { MOST } from "./shares.js";

/** A row that belongs to a table lies within this many ems of it. */
const ROW_REACH = 1.5;
/** The next line of a cell lies within this many ems. */
const WRAP_REACH = 0.5;
/** Far enough, in points, to see a header above a table's first rule. */
const SEARCH = 70;
/** The rows below its last rule may fill a page, of about this many points. */
const PAGE = 850;
/** The last cell of a row may reach this many ems beyond those of the others. */
const OVERHANG = 6;

/**
 * An area with the rows just outside it that keep to its columns: a header above the first rule, a row below the
 * last stripe, or the last lines of wrapped cells.
 */
export function withOuterRows(region: Rect, near: (query: Rect) => Line[], evidence: "ruled" | "bare"): Rect {
  const inside = near(region).filter((line) => holds(region, line));
  const rows = rowsOf(cellLines(inside));
  const columns = columnsOf(rows);
  if (columns.length < 2 || rows.length < 2) return region;
  const beyond = { ...region, top: region.top - SEARCH, bottom: region.bottom + PAGE };
  const outside = rowsOf(cellLines(near(beyond).filter((line) => !holds(region, line))));
  let extent = region;
  const fits = (row: Line[], gap: number, isBelow: boolean) => {
    const [first] = row;
    if (!first || gap > ROW_REACH * first.style.size || CAPTION.test(first.text)) return false;
    if (
      row.some(
        (line) =>
          line.left < region.left - line.style.size || line.right > region.right + OVERHANG * line.style.size,
      )
    )
      return false;
    const spans = row.flatMap((line) => cutAtGutters(line, columns)).map((line) => spanOf(line, columns));
    if (spans.some(([start, end], at) => end - start > 1 || start === spans[at - 1]?.[0])) return false;
    if (spans.length > 1 && spans.length >= columns.length * MOST) return true;
    const isWrap = gap < WRAP_REACH * first.style.size && inside.some((line) => overlapX(line, first) > 0);
    return (
      (evidence === "bare" || extent.bottom > region.bottom) &&
      isBelow &&
      isWrap &&
      spans.every(([start]) => start > 0)
    );
  };
  for (const row of outside.filter(([line]) => line.top < region.top).reverse()) {
    if (!fits(row, extent.top - bounds(row).bottom, false)) break;
    extent = bounds([extent, ...row]);
  }
  for (const row of outside.filter(([line]) => line.bottom > region.bottom)) {
    if (!fits(row, bounds(row).top - extent.bottom, true)) break;
    extent = bounds([extent, ...row]);
  }
  return extent;
}
