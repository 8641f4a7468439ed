import type { Field, Graphics } from "../engine/engine.js";
import { grow, type Rect } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { least } from "../geometry/statistics.js";

/** A frame follows its field to within this many points. LibreOffice draws it two outside. */
const FRAME_DRIFT = 2.5;
/** The borders of neighbouring cells meet to within this many points. */
const JOINT = 1;
const SIDES = ["left", "top", "right", "bottom"] as const;

/** A page's rules and fills without the frame that it draws around a field, which would part the cell that holds it. */
export function withoutFrames(
  { rules, fills }: Graphics,
  fields: readonly Field[],
): Pick<Graphics, "rules" | "fills"> {
  const [nearRule, nearFill] = [indexRects(rules), indexRects(fills)];
  const frames = new Set<Rect>();
  for (const field of fields) {
    const { left, top, right, bottom } = field;
    const reach = grow(field, FRAME_DRIFT + JOINT);
    const around = nearRule(reach);
    const free = around.filter((rule) => !frames.has(rule));
    const edges = [{ bottom: top }, { top: bottom }, { right: left }, { left: right }].flatMap(
      (side) => closest(free, { left, top, right, bottom, ...side }) ?? [],
    );
    const [upper] = edges;
    // A field may fill its cell. The cell's border then goes on in that of the next.
    if (!upper || edges.length < SIDES.length || around.some((rule) => continues(upper, rule))) continue;
    for (const part of [...edges, closest(nearFill(reach), field)]) if (part) frames.add(part);
  }
  return {
    rules: rules.filter((rule) => !frames.has(rule)),
    fills: fills.filter((fill) => !frames.has(fill)),
  };
}

function closest(rects: readonly Rect[], wanted: Rect): Rect | undefined {
  return least(rects, (rect) => {
    const drift = Math.max(...SIDES.map((side) => Math.abs(rect[side] - wanted[side])));
    return drift <= FRAME_DRIFT ? drift : Infinity;
  });
}

function continues(edge: Rect, rule: Rect): boolean {
  const meets = Math.abs(rule.left - edge.right) < JOINT || Math.abs(rule.right - edge.left) < JOINT;
  return meets && rule.right - rule.left > FRAME_DRIFT && Math.abs(rule.top - edge.top) < JOINT;
}
