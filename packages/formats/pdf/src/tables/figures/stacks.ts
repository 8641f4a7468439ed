import type { Group } from "../../geometry/grouping.js";
import { centreY, overlapX } from "../../geometry/rect.js";
import { indexRects, type RectIndex } from "../../geometry/rect-index.js";
import { least } from "../../geometry/statistics.js";
import type { Line } from "../../text/lines.js";
import { isFigure, namesColumn } from "../figure-text.js";

/** The next figure of a column lies within this many ems, which leaves room for an item's detail lines. */
const REACH = 12;

/**
 * The runs of figures that stand one beneath another with nothing between them, longest first. A year may stand on top
 * of a run and is not part of it, so a run of one figure has such a heading.
 */
export function figureStacks(pieces: readonly Line[]): Group<Line>[] {
  const near = indexRects(pieces);
  const taken = new Set<Line>();
  const stacks: Group<Line>[] = [];
  for (const top of pieces) {
    if (taken.has(top) || !isFigure(top.text)) continue;
    const run = [top];
    for (let next = beneath(top, near); next && !taken.has(next); next = beneath(next, near)) {
      if (!isFigure(next.text) || namesColumn(next.text)) break;
      taken.add(next);
      run.push(next);
    }
    if (run.length > 1) stacks.push(run.slice(namesColumn(top.text) ? 1 : 0) as Group<Line>);
  }
  return stacks.sort((a, b) => b.length - a.length);
}

function beneath(figure: Line, near: RectIndex<Line>): Line | undefined {
  const { left, right, bottom, style } = figure;
  const strip = { left, right, top: bottom, bottom: bottom + REACH * style.size };
  return least(near(strip), (line) =>
    centreY(line) > bottom && overlapX(line, figure) > 0 ? line.top : Infinity,
  );
}
