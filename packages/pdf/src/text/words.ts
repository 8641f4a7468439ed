import { DESCENT, type Glyph, type TextStyle } from "../engine/engine.js";
import type { Tag } from "../engine/tags.js";
import { runsOf } from "../geometry/grouping.js";
import { bounds, centreX, isLevel, overlapX, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { median, share } from "../geometry/statistics.js";
import { placeAccents } from "./accents.js";
import { logicalOrder, RIGHT_TO_LEFT, UNSPACED } from "./scripts.js";

/** Glyphs with no space between them, at one size and height. */
export interface Word extends Rect {
  text: string;
  style: TextStyle;
  baseline: number;
  /** Its position in the order of drawing. */
  order: number;
  /** The file or a gap shows a space before it. A superscript is a word of its own, without one. */
  afterSpace: boolean;
  /** The structure element that holds it, in a tagged file. */
  tag?: Tag;
}

/** A gap of more ems than this is a space. Kerning stays below it, and tightly justified text above. */
export const SPACE = 0.12;
/** Ideographs are set further apart than this, in ems, only where a space is meant. */
const IDEOGRAPH_SPACE = 0.4;
/** Letter-spacing is never wider than this many ems. */
const WIDEST_TRACKING = 0.6;
/** A shift of the baseline by more ems than this starts or ends a superscript or subscript. */
const SHIFT = 0.15;
/** A second copy within this many ems is a shadow or a stand-in for bold. */
const OVERPRINT = 0.12;

/** Joins upright glyphs, given in the order of drawing, into words. */
export function wordsOf(glyphs: readonly Glyph[]): Word[] {
  const words: Word[] = [];
  for (const run of runsOf(placeAccents(glyphs), isNeighbour)) {
    const mixed = run.some((glyph) => glyph.text >= "\u0590" && RIGHT_TO_LEFT.test(glyph.text));
    const set = (mixed ? inVisualOrder(run) : run).filter(
      (glyph, at, all) => !at || !isCopy(glyph, all[at - 1]),
    );
    const tracking = trackingOf(set);
    let previous: Glyph | undefined;
    for (const group of runsOf(set, (a, b) => !isSpaced(a, b, tracking) && isInLine(a, b))) {
      const [first] = group;
      const { left, top, right, bottom } = bounds(group);
      const { style, tag } = group[group.length >> 1] ?? first;
      let text = "";
      for (const glyph of mixed ? logicalOrder(group) : group) text += glyph.text;
      const afterSpace = previous ? isSpaced(previous, first, tracking) : first.afterSpace;
      const baseline = bottom - DESCENT * style.size;
      words.push({ left, top, right, bottom, text, style, baseline, order: words.length, afterSpace, tag });
      previous = group[group.length - 1];
    }
  }
  return withoutOverprints(words);
}

function isNeighbour(a: Glyph, b: Glyph): boolean {
  const size = Math.max(a.style.size, b.style.size);
  return (
    isLevel(a, b) &&
    overlapX(a, b) > -size &&
    (b.right > a.left - size / 2 || RIGHT_TO_LEFT.test(a.text + b.text))
  );
}

/** Once glyphs are sorted, the file's spaces no longer lie before the glyphs that they came before. */
function inVisualOrder(run: readonly Glyph[]): Glyph[] {
  return run.map((glyph) => ({ ...glyph, afterSpace: false })).sort((a, b) => centreX(a) - centreX(b));
}

/** Whether a glyph is a copy of the one before, drawn over it. */
function isCopy(glyph: Glyph, before: Glyph | undefined): boolean {
  return (
    before?.text === glyph.text &&
    Math.abs(before.left - glyph.left) < Math.min(OVERPRINT * glyph.style.size, width(glyph) * 0.4)
  );
}

/** The extra room between the letters of letter-spaced text, in points. */
function trackingOf(run: readonly Glyph[]): number {
  const [first] = run;
  if (!first || run.length < 4) return 0;
  const gaps: number[] = [];
  for (let at = 1; at < run.length; at++) {
    const gap = (run[at]?.left ?? 0) - (run[at - 1]?.right ?? 0);
    if (gap > first.style.size * 0.04 && !run[at]?.afterSpace) gaps.push(gap);
  }
  if (gaps.length < run.length * 0.6 || share(run, ({ text }) => /^\p{L}$/u.test(text)) < 0.7) return 0;
  const tracking = median(gaps);
  return tracking < first.style.size * WIDEST_TRACKING ? tracking : 0;
}

function isSpaced(a: Glyph, b: Glyph, tracking: number): boolean {
  const gap = (b.left - a.right - tracking) / Math.max(a.style.size, b.style.size);
  if (b.afterSpace) return true;
  if (gap <= SPACE) {
    // The hook of an italic f reaches far into the space after it.
    return a.style.italic && a.text.endsWith("f") && gap > 0.03;
  }
  return gap > IDEOGRAPH_SPACE || !(UNSPACED.test(a.text) && UNSPACED.test(b.text));
}

function isInLine(a: Glyph, b: Glyph): boolean {
  const shift = a.bottom - DESCENT * a.style.size - (b.bottom - DESCENT * b.style.size);
  return Math.abs(shift) < SHIFT * Math.max(a.style.size, b.style.size);
}

function withoutOverprints(words: Word[]): Word[] {
  const near = indexRects(words);
  return words.filter((word) => {
    const reach = OVERPRINT * word.style.size;
    const isCopied = (other: Word) =>
      other.order < word.order &&
      other.text === word.text &&
      Math.abs(other.left - word.left) < reach &&
      Math.abs(other.top - word.top) < reach;
    return !near({
      left: word.left + reach,
      right: word.left + reach,
      top: word.baseline,
      bottom: word.baseline,
    }).some(isCopied);
  });
}
