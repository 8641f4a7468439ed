import { area, type Rect } from "../geometry/rect.js";

/** More than a page of shaded cells needs. Maps and plots have far more, lying over one another. */
const MOST_MARKS = 2500;

/** The marks that are worth comparing with one another, so that a crowded drawing takes bounded time. */
export function largest<T extends Rect>(marks: readonly T[]): readonly T[] {
  return marks.length > MOST_MARKS ? marks.toSorted((a, b) => area(b) - area(a)).slice(0, MOST_MARKS) : marks;
}
