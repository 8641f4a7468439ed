import type { Fill, Graphics } from "../engine/engine.js";
import { gather, runsOf, sortedBy, splitAtGaps } from "../geometry/grouping.js";
import { area, boundsWith, centreY, grow, height, type Rect, sharedArea, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import type { Line } from "../text/lines.js";
import { largest } from "./largest.js";

/** The lines that may part cells, each as long as it runs unbroken. */
export interface Borders {
  horizontal: Rect[];
  vertical: Rect[];
}

/** Lines closer than this, in points, are one: a double rule, or the edges of neighbouring cells. */
export const SNAP = 3;
/** Anything shorter is a tick, a dash or part of a symbol. */
const SHORTEST_BORDER = 7;
/** A cell's text is set in from its rules by at most this many points. */
const PADDING = 8;
/** An underline ends within this many points of its text. It may cover a last space. */
const UNDERLINE_SLACK = 3;
const WHITE = 0xffffff;
/** Edges that are meant to meet may miss by this many points. */
const HAIR = 1;
/** TeX leaves less than this many points of a column's rule out. */
const WIDEST_BREAK = 6;
/** A line this many points beyond such a break lies at its end. */
const END_REACH = 2;
/** A fill cannot be seen when this part of it lies on its own colour. */
const HIDDEN = 0.95;

/** Borders from rules and from the edges of shading. */
export function bordersOf({ rules, fills }: Graphics, lines: readonly Line[]): Borders {
  const all = withoutUnderlines(rules, lines).concat(gather(withoutPadded(shading(fills), rules), edgesOf));
  const level = all.filter((rule) => width(rule) > height(rule));
  const upright = all.filter((rule) => width(rule) < height(rule));
  const horizontal = joinLevel(level);
  return { horizontal, vertical: acrossRules(joinLevel(upright.map(transpose)).map(transpose), horizontal) };
}

/** A line that lies within a line of text and is just as long underlines it, as in a list of links. */
function withoutUnderlines(rules: readonly Rect[], lines: readonly Line[]): Rect[] {
  const near = indexRects(lines);
  const underlines = (rule: Rect, line: Line) =>
    rule.top >= line.baseline &&
    Math.abs(rule.left - line.left) < UNDERLINE_SLACK &&
    Math.abs(rule.right - line.right) < UNDERLINE_SLACK;
  return rules.filter((rule) => height(rule) > 0 || !near(rule).some((line) => underlines(rule, line)));
}

/** TeX breaks a column's rule for the padding on both sides of each level rule. */
function acrossRules(vertical: readonly Rect[], horizontal: readonly Rect[]): Rect[] {
  const near = indexRects(horizontal);
  return runsOf(vertical, (above, rule) => {
    const gap = { left: rule.left, top: above.bottom + HAIR, right: rule.right, bottom: rule.top - HAIR };
    if (Math.abs(above.left - rule.left) >= SNAP || height(gap) <= 0 || height(gap) >= WIDEST_BREAK)
      return false;
    // A line at either end of the gap closes a box, such as one to tick.
    return (
      near(gap).length > 0 && near(grow(gap, HAIR, END_REACH)).length === near(grow(gap, HAIR, 0)).length
    );
  }).map((run) => boundsWith(run, { left: run[0].left, right: run[0].left }));
}

/** Word processors shade each line of a shaded cell once more, and those edges cannot be seen. */
function shading(fills: readonly Fill[]): Fill[] {
  const coloured = largest(fills.filter((fill) => fill.color !== WHITE));
  const near = indexRects(coloured);
  return coloured.filter(
    (fill) =>
      !near(fill).some(
        (other) =>
          other.color === fill.color &&
          area(other) > area(fill) &&
          sharedArea(grow(other, HAIR), fill) > area(fill) * HIDDEN,
      ),
  );
}

/** Shading that stops short of the rules on both sides lies behind a cell's text, and parts nothing. */
function withoutPadded(fills: Fill[], rules: readonly Rect[]): Fill[] {
  if (fills.length === 0) return fills;
  const near = indexRects(rules.filter((rule) => width(rule) < height(rule)));
  const isPadded = (fill: Rect, edge: number) => {
    const beside = near({
      left: edge - PADDING,
      right: edge + PADDING,
      top: centreY(fill),
      bottom: centreY(fill),
    });
    return (
      beside.length > 0 && beside.every(({ left }) => left < fill.left - SNAP || left > fill.right + SNAP)
    );
  };
  return fills.filter((fill) => !isPadded(fill, fill.left) || !isPadded(fill, fill.right));
}

function edgesOf({ left, top, right, bottom }: Rect): Rect[] {
  return [
    { left, top, right, bottom: top },
    { left, top: bottom, right, bottom },
    { left, top, right: left, bottom },
    { left: right, top, right, bottom },
  ];
}

function joinLevel(rules: readonly Rect[]): Rect[] {
  const levels = runsOf(
    sortedBy(rules, (rule) => rule.top),
    (_, rule, level) => rule.top - level[0].top < SNAP,
  );
  return gather(levels, (level) => splitAtGaps(level, "x", SNAP))
    .map((pieces) => boundsWith(pieces, { top: pieces[0].top, bottom: pieces[0].top }))
    .filter((rule) => width(rule) >= SHORTEST_BORDER);
}

function transpose({ left, top, right, bottom }: Rect): Rect {
  return { left: top, top: left, right: bottom, bottom: right };
}
