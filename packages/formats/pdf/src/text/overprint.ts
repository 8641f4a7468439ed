import { changedGlyph, type Glyph, type TextStyle } from "../engine/engine.js";
import { gather } from "../geometry/grouping.js";
import { bounds, isLevel, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";

interface Printed extends Rect {
  text: string;
  style: TextStyle;
}

/** A second copy within this many ems is a shadow or a stand-in for bold. */
const OVERPRINT = 0.12;
/** Copies that are drawn in turn with their originals lie within this many glyphs of them. */
const COPY_REACH = 6;

/** A run of glyphs without those that repeat a neighbour in the same place. */
export function withoutCopies(run: readonly Glyph[]): readonly Glyph[] {
  const overlaps = (glyph: Glyph, at: number) =>
    at > 0 && glyph.left < (run[at - 1]?.right ?? 0) - width(glyph) / 2;
  if (!run.some(overlaps)) return run;
  const kept: Glyph[] = [];
  for (const glyph of run) {
    if (kept.slice(-COPY_REACH).some((other) => repeats(glyph, other))) continue;
    let { afterSpace } = glyph;
    for (let last = kept.at(-1); last && repeats(last, glyph); last = kept.at(-1)) {
      afterSpace = last.afterSpace;
      kept.pop();
    }
    kept.push(afterSpace === glyph.afterSpace ? glyph : changedGlyph(glyph, glyph.text, afterSpace));
  }
  return kept;
}

/** The words of these runs, without those that repeat a word of another run, or a part of it, in the same place. */
export function withoutOverprints<T extends Printed & { order: number }>(
  runs: readonly (readonly T[])[],
): T[] {
  // Runs are far fewer than words, and hardly ever lie over one another.
  const boxes = runs.map(bounds);
  const nearRun = indexRects(boxes);
  const isOverlaid = (box: Rect) => nearRun(box).some((other) => other !== box && isLevel(box, other));
  const suspects = gather(boxes, (box, at) => (isOverlaid(box) ? (runs[at] ?? []) : []));
  const near = indexRects(suspects);
  const copies = new Set(
    suspects.filter((word) =>
      near(word).some(
        (other) => (other.order < word.order || other.text.length > word.text.length) && repeats(word, other),
      ),
    ),
  );
  return gather(runs, (run) => (copies.size === 0 ? run : run.filter((word) => !copies.has(word))));
}

function repeats(copy: Printed, original: Printed): boolean {
  const reach = Math.min(OVERPRINT * copy.style.size, width(copy) * 0.4);
  return (
    copy.left > original.left - reach &&
    copy.right < original.right + reach &&
    Math.abs(copy.top - original.top) < OVERPRINT * copy.style.size &&
    original.text.includes(copy.text)
  );
}
