import { child, isOn, type XmlElement } from "@citable/ooxml";

/** A rectangle in EMU. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Takes a box from the coordinates of its group to those of the page. */
export type Placement = (box: Box) => Box;

export const EMU_PER_POINT = 12_700;
/** Angles are in sixty-thousandths of a degree. */
const QUARTER_TURN = 90 * 60_000;

/** The area that a transform (ECMA-376 part 1, 20.1.7.6) gives its shape. */
export function boxOf(transform: XmlElement | undefined): Box | undefined {
  const box = rectangle(transform, "a:off", "a:ext");
  return box && turned(box, box, transform);
}

/** The placement of a group's members, which have coordinates of their own that it scales, flips and turns. */
export function insideGroup(transform: XmlElement | undefined, outer: Placement): Placement {
  const shown = rectangle(transform, "a:off", "a:ext");
  const own = rectangle(transform, "a:chOff", "a:chExt");
  if (!shown || !own) return outer;
  const { flipH, flipV } = transform?.attributes ?? {};
  const x = scale(own.left, own.right, shown.left, shown.right, isOn(flipH));
  const y = scale(own.top, own.bottom, shown.top, shown.bottom, isOn(flipV));
  return (box) =>
    outer(turned(between(x(box.left), y(box.top), x(box.right), y(box.bottom)), shown, transform));
}

/** The smallest box that holds both. */
export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** Whether two boxes share a point. */
export function overlaps(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** In square EMU. */
export function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}

/** The middle of a box, as a box of no size. */
export function centreOf({ left, top, right, bottom }: Box): Box {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return between(x, y, x, y);
}

function scale(from: number, to: number, shownFrom: number, shownTo: number, flipped: boolean) {
  const factor = to > from && shownTo > shownFrom ? (shownTo - shownFrom) / (to - from) : 1;
  return (at: number) => (flipped ? shownTo - (at - from) * factor : shownFrom + (at - from) * factor);
}

/** Turns a box about the centre of `pivot`. The nearest quarter turn is all that reading order needs. */
function turned(box: Box, pivot: Box, transform: XmlElement | undefined): Box {
  const quarters = Math.round(Number(transform?.attributes.rot) / QUARTER_TURN) & 3;
  if (quarters === 0) return box;
  const { left: x, top: y } = centreOf(pivot);
  let result = box;
  for (let turn = 0; turn < quarters; turn++) {
    const { left, top, right, bottom } = result;
    result = between(x - (top - y), y + (left - x), x - (bottom - y), y + (right - x));
  }
  return result;
}

function rectangle(transform: XmlElement | undefined, offset: string, extent: string): Box | undefined {
  const { x, y } = child(transform, offset)?.attributes ?? {};
  const { cx = "0", cy = "0" } = child(transform, extent)?.attributes ?? {};
  const box = between(Number(x), Number(y), Number(x) + Number(cx), Number(y) + Number(cy));
  return Number.isFinite(box.left + box.top + box.right + box.bottom) ? box : undefined;
}

function between(x1: number, y1: number, x2: number, y2: number): Box {
  return { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) };
}
