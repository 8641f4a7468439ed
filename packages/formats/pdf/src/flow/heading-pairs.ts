import { overlapX } from "../geometry/rect.js";
import type { Piece } from "./arrange.js";
import type { Rank } from "./heading-levels.js";

/** A title is at least this many times the size of the line that introduces it, and this many of its ems below. */
const KICKER_RATIO = 1.3;
const KICKER_GAP = 1;

/**
 * Of two prominent lines, one over the other, often only one heads anything. A small line over the page's title
 * only introduces it. A line under a heading, with no more beneath it in its column, is that heading's text, and so
 * are the lines set like it in the other columns.
 */
export function idleHeadings(pieces: readonly Piece[], headings: ReadonlyMap<Piece, Rank>): Piece[] {
  const largest = [...headings.values()].reduce((most, { size }) => Math.max(most, size), 0);
  const pairs = pieces.flatMap((upper, at) => {
    const [lower, after] = [pieces[at + 1], pieces[at + 2]];
    const [above, below] = [headings.get(upper), lower && headings.get(lower)];
    const isPair = lower && above && below && lower.top > upper.top && overlapX(upper, lower) > 0;
    return isPair ? [{ upper, lower, above, below, endsColumn: !!after && after.bottom < lower.top }] : [];
  });
  const textSizes = new Set(pairs.filter((pair) => pair.endsColumn).map(({ below }) => below.size));
  return pairs.flatMap(({ upper, lower, above, below }) => {
    if (below.size < largest) return textSizes.has(below.size) && !isDeclared(below) ? [lower] : [];
    const isKicker =
      below.size >= above.size * KICKER_RATIO && lower.top - upper.bottom < KICKER_GAP * below.size;
    return isKicker && !isDeclared(above) ? [upper] : [];
  });
}

function isDeclared({ number, label, role, outlineDepth, tagLevel }: Rank): boolean {
  return [number, label, role, outlineDepth, tagLevel].some((sign) => sign !== undefined);
}
