import { isAmount, isFigure, namesColumn } from "@citable/core/internal";
import type { Group } from "../../geometry/grouping.js";
import { centreY, isLevel, overlapX } from "../../geometry/rect.js";
import { indexRects, type RectIndex } from "../../geometry/rect-index.js";
import { least } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";

/** The next figure of a column lies within this many ems, which leaves room for an item's detail lines. */
const REACH = 12;

/**
 * The runs of figures that stand one beneath another with nothing between them, longest first. A year may stand on top
 * of a run and is not part of it. One figure is a run if it has such a heading, or ends a row of amounts.
 */
export function figureStacks(pieces: readonly Line[]): Group<Line>[] {
  const near = indexRects(pieces);
  const taken = new Set<Line>();
  const stacks: Group<Line>[] = [];
  for (const [at, top] of pieces.entries()) {
    if (taken.has(top) || !isFigure(top.text)) continue;
    const run = [top];
    for (let next = beneath(top, near); next && !taken.has(next); next = beneath(next, near)) {
      if (!isFigure(next.text) || namesColumn(next.text)) break;
      taken.add(next);
      run.push(next);
    }
    if (run.length > 1) stacks.push(run.slice(namesColumn(top.text) ? 1 : 0) as Group<Line>);
    else if (endsRowOfAmounts(top, pieces[at - 1], pieces[at + 1])) stacks.push([top]);
  }
  return stacks.sort((a, b) => b.length - a.length);
}

/** The pieces are in rows, each from left to right. */
function endsRowOfAmounts(figure: Line, before: Line | undefined, after: Line | undefined): boolean {
  const isBeside = (other: Line | undefined) => !!other && isLevel(other, figure) && isAmount(other.text);
  return isAmount(figure.text) && isBeside(before) && !isBeside(after);
}

function beneath(figure: Line, near: RectIndex<Line>): Line | undefined {
  const { left, right, bottom, style } = figure;
  const strip = { left, right, top: bottom, bottom: bottom + REACH * style.size };
  return least(near(strip), (line) =>
    centreY(line) > bottom && overlapX(line, figure) > 0 ? line.top : Infinity,
  );
}
