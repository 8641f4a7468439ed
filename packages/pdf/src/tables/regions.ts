import { connected, type Group, runsOf } from "../geometry/grouping.js";
import { bounds, grow, height, holds, overlapX, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { share } from "../geometry/statistics.js";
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

/** Areas between level rules of equal length that hold text in columns. */
export function regionsBetweenRules(
  rules: readonly Rect[],
  lines: readonly Line[],
  isProse: (line: Line) => boolean,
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
    if (atLeft.length > 3 && share(atLeft, isProse) > 0.5) return false;
    if (
      atLeft.some(
        (line) => (isProse(line) || line.words.length > SENTENCE_WORDS) && width(line) > width(band) * 0.7,
      )
    )
      return false;
    return rows.some((row) => row.length > 1) || (rows.length <= 1 && height(band) < 30);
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
    .map((row) => ({
      ...bounds(row),
      count: row.length,
      size: Math.min(...row.map((line) => line.style.size)),
    }));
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
      return between.length <= MOST_LONE_ROWS && between.every((lone) => width(lone) < across * 0.75);
    });
    return runs.filter((run) => run.length > 1).map((run) => bounds(run.map(([, row]) => row)));
  });
}
