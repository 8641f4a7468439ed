import { connected, type Group, runsOf, splitAtGaps } from "../geometry/grouping.js";
import { bounds, boundsWith, grow, height, holds, overlapX, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { median, share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { cellLines } from "./pieces.js";

/** Rules whose ends are this close, in points, belong to one table. */
const SAME_LENGTH = 6;
/** A shorter rule underlines a word or parts a fraction. */
const SHORTEST_TABLE_RULE = 80;
/** Rows of a bare table are at most this many ems apart. */
const ROW_GAP = 2.2;
/** A row this many times the size of the next is a title. */
const SIZE_STEP = 1.35;
/** A bare table goes on past this many lines in a row that stand alone, such as labels of groups. */
const MOST_LONE_ROWS = 3;
/** A line across a table with more words than this is a sentence between two tables. */
const SENTENCE_WORDS = 14;
/** Text that starts more ems than this from the left is in another column, not indented. */
const INDENT = 1.6;
/** A heading may overhang its column by this many ems. */
const STRAY_REACH = 6;

/** Areas between level rules of equal length that hold text in columns, or else no more than short labels. */
export function regionsBetweenRules(
  rules: readonly Rect[],
  lines: readonly Line[],
  isProse: (line: Line) => boolean,
  content: "columns" | "labels",
): Rect[] {
  const near = indexRects(lines);
  const long = rules.filter((rule) => width(rule) > SHORTEST_TABLE_RULE).sort((a, b) => a.left - b.left);
  const sets = runsOf(long, (a, b) => b.left - a.left < SAME_LENGTH).flatMap((set) =>
    runsOf(
      set.sort((a, b) => a.right - b.right),
      (a, b) => b.right - a.right < SAME_LENGTH,
    ),
  );
  const isTabular = (band: Rect) => {
    const inside = near(band).filter((line) => holds(band, line));
    const rows = rowsOf(cellLines(inside));
    const atLeft = inside.filter((line) => line.left < band.left + width(band) / 8);
    if (inside.some((line) => overlapX(line, band) < width(line) - 2 * SAME_LENGTH)) return false;
    if (atLeft.some((line) => CAPTION.test(line.text))) return false;
    const { left } = bounds(atLeft);
    const firstColumn = atLeft.filter((line) => line.left < left + line.style.size * INDENT);
    if (firstColumn.length > 3 && share(firstColumn, isProse) > 0.5) return false;
    if (
      atLeft.some(
        (line) => (isProse(line) || line.words.length > SENTENCE_WORDS) && width(line) > width(band) * 0.7,
      )
    )
      return false;
    if (content === "labels") return rows.length > 0;
    return (
      splitAtGaps(rows.flat(), "x", SAME_LENGTH).length > 1 ||
      rows.some((row) => row.length > 1) ||
      (rows.length <= 1 && height(band) < 30)
    );
  };
  return sets.flatMap((set) => {
    const sorted = set.sort((a, b) => a.top - b.top);
    return runsOf(sorted, (a, b) => isTabular(bounds([a, b])))
      .filter((run) => run.length > 1)
      .map(bounds);
  });
}

/** Areas with no rules in which row after row has several short pieces of text. */
export function regionsOfRows(lines: readonly Line[], isProse: (line: Line) => boolean): Rect[] {
  const isBarrier = (line: Line) => isProse(line) || CAPTION.test(line.text);
  const nearBarrier = indexRects(lines.filter(isBarrier));
  const isClear = (rect: Rect) => nearBarrier(grow(rect, -1)).length === 0;
  const rows = rowsOf(cellLines(lines.filter((line) => !isBarrier(line))))
    .flatMap((row) => runsOf(row, (a, b) => isClear(bounds([a, b]))))
    .map((row) =>
      boundsWith(row, {
        count: row.length,
        firstEnd: row[0].right,
        size: Math.min(...row.map((line) => line.style.size)),
      }),
    );
  const near = indexRects(rows);
  const stacks = connected(rows, (row) =>
    near(grow(row, 0, ROW_GAP * row.size)).filter(
      (other) =>
        Math.max(other.top - row.bottom, row.top - other.bottom) < ROW_GAP * other.size &&
        Math.max(row.size, other.size) < Math.min(row.size, other.size) * SIZE_STEP &&
        isClear(bounds([row, other])),
    ),
  );
  return stacks.flatMap((stack) => {
    const sorted = stack.sort((a, b) => a.top - b.top);
    const split = [...sorted.entries()].filter(([, row]) => row.count > 1);
    const runs: Group<(typeof split)[number]>[] = runsOf(split, ([before, above], [at, row]) => {
      const between = sorted.slice(before + 1, at);
      const across = width(bounds([above, row]));
      const labels = between.filter((lone) => lone.left < above.firstEnd);
      return labels.length <= MOST_LONE_ROWS && labels.every((lone) => width(lone) < across * 0.75);
    });
    return runs
      .map((run) => withoutStrays(run.map(([, row]) => row)))
      .filter((run) => run.length > 1)
      .map((run) => withinColumn(run, isClear));
  });
}

/** A heading in the page's next column may lie level with a row. The area then leaves out that column's prose. */
function withinColumn(rows: readonly (Rect & { size: number })[], isClear: (rect: Rect) => boolean): Rect {
  const whole = bounds(rows);
  if (isClear(whole)) return whole;
  const [left, right] = [median(rows.map((row) => row.left)), median(rows.map((row) => row.right))];
  const isCause = (row: Rect & { size: number }) =>
    (left - row.left > STRAY_REACH * row.size && !isClear({ ...whole, left: row.left, right: left })) ||
    (row.right - right > STRAY_REACH * row.size && !isClear({ ...whole, left: right, right: row.right }));
  const kept = rows.filter((row) => !isCause(row));
  const core = { ...bounds(kept), top: whole.top, bottom: whole.bottom };
  return kept.length > rows.length / 2 && isClear(core) ? core : whole;
}

/** A running header or footer next to a table has fewer pieces than its rows, and reaches well beyond them. */
function withoutStrays<T extends Rect & { count: number; size: number }>(rows: readonly T[]): T[] {
  return rows.filter((row, at) => {
    if (at > 0 && at < rows.length - 1) return true;
    const others = rows.filter((other) => other !== row);
    const isShort = others.length > 1 && others.every((other) => other.count > row.count);
    return !isShort || width(row) - overlapX(row, bounds(others)) < STRAY_REACH * row.size;
  });
}
