/** A rectangle in points, with y growing downwards. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The horizontal extent. */
export const width = (rect: Rect): number => rect.right - rect.left;
/** The vertical extent. */
export const height = (rect: Rect): number => rect.bottom - rect.top;
/** Width times height. */
export const area = (rect: Rect): number => width(rect) * height(rect);
/** Halfway across. */
export const centreX = (rect: Rect): number => (rect.left + rect.right) / 2;
/** Halfway down. */
export const centreY = (rect: Rect): number => (rect.top + rect.bottom) / 2;
/** The width that two rectangles share; negative by the gap between them. */
export const overlapX = (a: Rect, b: Rect): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
/** The height that two rectangles share; negative by the gap between them. */
export const overlapY = (a: Rect, b: Rect): number => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
/** Whether two rectangles touch or overlap. */
export const touches = (a: Rect, b: Rect): boolean => overlapX(a, b) >= 0 && overlapY(a, b) >= 0;
/** The area that two rectangles share. */
export const sharedArea = (a: Rect, b: Rect): number => (touches(a, b) ? overlapX(a, b) * overlapY(a, b) : 0);

/** Whether the centre of `inner` lies in `outer`. */
export function holds(outer: Rect, inner: Rect): boolean {
  const x = centreX(inner);
  const y = centreY(inner);
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

/** Whether two rectangles share most of the lower one's height, as text on one line does. */
export function isLevel(a: Rect, b: Rect): boolean {
  return overlapY(a, b) > Math.min(height(a), height(b)) / 2;
}

/** The smallest rectangle around all of these. */
export function bounds(rects: readonly Rect[]): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < rects.length; at++) {
    const { left: x0, top: y0, right: x1, bottom: y1 } = rects[at] as Rect;
    if (x0 < left) left = x0;
    if (y0 < top) top = y0;
    if (x1 > right) right = x1;
    if (y1 > bottom) bottom = y1;
  }
  return { left, top, right, bottom };
}

/** The bounds of these, with more fields. Spreading would give every result a shape of its own, which is slow. */
export function boundsWith<T extends object>(rects: readonly Rect[], fields: T): Rect & T {
  return Object.assign(bounds(rects), fields);
}

/** The rectangle with a margin added on each side. */
export function grow(rect: Rect, x: number, y = x): Rect {
  return { left: rect.left - x, top: rect.top - y, right: rect.right + x, bottom: rect.bottom + y };
}

/** Whether a level rule parts two rows of text. */
export const liesBetween = (rule: Rect, above: Rect, below: Rect): boolean =>
  rule.top > centreY(above) && rule.top < centreY(below);
