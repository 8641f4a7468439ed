import { type Box, EMU_PER_POINT } from "./box.js";

/** Anything with a place on the slide. */
export interface Boxed {
  box: Box;
  /** Its position in stored order, which is mostly the order in which the shapes were made. */
  order?: number;
  /** For a text box: its type, and whether it holds a figure rather than words. */
  look?: { size: number; bold: boolean; isFigure: boolean };
}

/** Neighbouring items with no gap between them on one axis, and their extent on it. */
export interface Strip<T> {
  items: T[];
  start: number;
  end: number;
}

/** Text boxes are drawn larger than their text, so edges this close count as level, or as clear of each other. */
export const SLACK = 10 * EMU_PER_POINT;
/** A small box gives up at most this share of its size to slack on each side. */
const SLACK_SHARE = 0.25;

/** The items' columns, from left to right. */
export function columnsOf<T extends Boxed>(items: readonly T[]): Strip<T>[] {
  return strips(items, "left", "right");
}

/** Parts the items wherever a gap runs through all of them. */
export function strips<T extends Boxed>(
  items: readonly T[],
  from: "left" | "top",
  to: "right" | "bottom",
  mostSlack = SLACK,
): Strip<T>[] {
  const spans = items.map((item) => {
    const slack = Math.min(mostSlack, (item.box[to] - item.box[from]) * SLACK_SHARE);
    return { items: [item], start: item.box[from] + slack, end: item.box[to] - slack };
  });
  const found: Strip<T>[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = found.at(-1);
    if (!last || span.start > last.end) found.push(span);
    else {
      last.items.push(...span.items);
      last.end = Math.max(last.end, span.end);
    }
  }
  return found;
}
