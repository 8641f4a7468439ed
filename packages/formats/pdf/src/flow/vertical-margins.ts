import { mapRect, turning } from "../geometry/matrix.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { IDEOGRAPHIC } from "../text/scripts.js";
import type { UprightPage } from "../text/upright.js";
import { type MarginRow, marginRows } from "./margins.js";

/**
 * The outermost rows of a page of vertical text, whose running heads and page numbers are level as it is displayed.
 * Undefined for any other page, and for one that has no such rows.
 */
export function verticalMarginRows(
  lines: readonly Line[],
  { turn, sheet }: UprightPage,
): MarginRow[] | undefined {
  if (turn !== 1 || share(lines, ({ text }) => IDEOGRAPHIC.test(text)) < 0.5) return undefined;
  const display = turning(turn);
  const level = lines.filter(({ style }) => style.turn === 0);
  const shown = new Map(level.map((line) => [{ ...line, ...mapRect(display, line) }, line]));
  const rows = marginRows([...shown.keys()], [], mapRect(display, sheet));
  if (rows.length === 0) return undefined;
  return rows.map((row) => ({ ...row, lines: row.lines.map((line) => shown.get(line) ?? line) }));
}
