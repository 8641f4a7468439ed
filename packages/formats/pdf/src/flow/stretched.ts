import { gather, runsOf } from "../geometry/grouping.js";
import { grow } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { joinLines, type Line } from "../text/lines.js";
import { rowsOf } from "../text/rows.js";

/** A hole in a line, left by hard justification or an inline picture, is at most this many ems wide. */
const WIDEST_HOLE = 8;
/** The spaces of a justified line differ by no more than this many ems. */
const EVEN_SPACES = 0.03;

/** Rejoins the parts of a line that were drawn one after another, where the line above or below spans both. */
export function joinStretched(lines: readonly Line[]): Line[] {
  const near = indexRects(lines);
  const isOneLine = (a: Line, b: Line) => {
    const { size, turn } = a.style;
    if (b.left - a.right > WIDEST_HOLE * size || b.style.turn !== turn) return false;
    if (b.order !== a.order + a.words.length) return false;
    if (a.style.monospace && b.style.monospace && !/[\p{L}\d]/u.test(b.text)) return true;
    if (isSpacedAlike(a, b)) return true;
    const spans = (other: Line) =>
      other.left < a.left + size &&
      other.right > b.right - size &&
      Math.abs(other.style.size - size) < size / 5;
    return near(grow(a, 0, size)).some(spans);
  };
  return gather(rowsOf(lines), (row) =>
    runsOf(row, isOneLine).map((run) => (run.length > 1 ? joinLines(run) : run[0])),
  );
}

/** Whether the gap after a line is as wide as the two spaces before it, and so is one more of them. */
function isSpacedAlike({ words, right, style }: Line, next: Line): boolean {
  const [a, b, c] = words.slice(-3);
  if (!a || !b || !c) return false;
  const gap = next.left - right;
  return [b.left - a.right, c.left - b.right].every(
    (space) => Math.abs(space - gap) < EVEN_SPACES * style.size,
  );
}
