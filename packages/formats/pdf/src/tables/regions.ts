import { connected, type Group, runsOf, splitAtGaps } from "../geometry/grouping.js";
import { bounds, boundsWith, grow, height, holds, overlapX, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share } from "../geometry/statistics.js";
import type { Line } from "../text/lines.js";
import { CAPTION } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { cellLines } from "./pieces.js";
import { MOST, NEARLY_ALL } from "./shares.js";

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
/** Text that starts within this part of a table's width is in its first column. */
const LEFT_EDGE = 0.125;
/** A table's text reaches at most this many points past the ends of its rules. */
const OVERHANG = 12;
/** A label may wrap to this many lines. More lines of prose at the left are a paragraph. */
const PARAGRAPH_LINES = 3;
/** A band of one line or none is a row of the table up to this many points, and above that a gap between two. */
const TALLEST_ROW = 30;
/** The label of a group is narrower than this part of its table. */
const WIDEST_LABEL = 0.75;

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
    const atLeft = inside.filter((line) => line.left < band.left + width(band) * LEFT_EDGE);
    if (inside.some((line) => overlapX(line, band) < width(line) - OVERHANG)) return false;
    if (atLeft.some((line) => CAPTION.test(line.text))) return false;
    const { left } = bounds(atLeft);
    const firstColumn = atLeft.filter((line) => line.left < left + line.style.size * INDENT);
    if (firstColumn.length > PARAGRAPH_LINES && share(firstColumn, isProse) > MOST) return false;
    if (
      atLeft.some(
        (line) =>
          (isProse(line) || line.words.length > SENTENCE_WORDS) && width(line) > width(band) * NEARLY_ALL,
      )
    )
      return false;
    if (content === "labels") return rows.length > 0;
    return (
      splitAtGaps(rows.flat(), "x", SAME_LENGTH).length > 1 ||
      rows.some((row) => row.length > 1) ||
      (rows.length <= 1 && height(band) < TALLEST_ROW)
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
      return labels.length <= MOST_LONE_ROWS && labels.every((lone) => width(lone) < across * WIDEST_LABEL);
    });
    return runs
      .map((run) => withoutStrays(run.map(([, row]) => row)))
      .filter((run) => run.length > 1)
      .map(bounds);
  });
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
