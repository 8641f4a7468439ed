import { changedGlyph, DESCENT, type Glyph, type PageGeometry, type TextStyle } from "../engine/engine.js";
import { HIGHEST_STRIKE } from "../engine/strikes.js";
import { gather, groupBy, runsOf, sortedBy } from "../geometry/grouping.js";
import { mapRect, turning } from "../geometry/matrix.js";
import { bounds, holds, overlapX, type Rect, width } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { sum } from "../geometry/statistics.js";

/** A strike lies more than this many ems above the baseline. An underline lies on or below it. */
const LOWEST_STRIKE = 0.12;
/** A strike ends within this many ems of its text, which may take in a space. */
const OVERHANG = 0.7;
/** Letters lie under at least this part of a strike. A rule that runs behind a few labels has less. */
const LEAST_COVER = 0.5;
/** Rules this many points apart, end to end, are one line. */
const JOINT = 1;

/** The page with its struck-out glyphs marked, and without the rules that strike them, which part no cells. */
export function withStrikes(page: PageGeometry): PageGeometry {
  const areas = gather(page.annotations ?? [], (annotation) => annotation.strikes ?? []);
  if (page.rules.length === 0 && areas.length === 0) return page;
  const struck = new Set<Glyph>();
  const used = new Set<Rect>();
  if (areas.length > 0) {
    const near = indexRects(areas);
    for (const glyph of page.glyphs) if (near(glyph).some((area) => holds(area, glyph))) struck.add(glyph);
  }
  const isUpright = page.glyphs.every(({ style }) => style.turn === 0);
  const byTurn = isUpright ? new Map([[0, page.glyphs]]) : groupBy(page.glyphs, ({ style }) => style.turn);
  for (const [turn, glyphs] of byTurn) {
    const matrix = turning(-turn);
    const upright = (rect: Rect) => (turn === 0 ? rect : mapRect(matrix, rect));
    for (const [rules, crossed] of crossings(glyphs, page.rules, upright)) {
      if (!isStrike(bounds(rules.map(upright)), crossed, upright)) continue;
      for (const glyph of crossed) struck.add(glyph);
      for (const rule of rules) used.add(rule);
    }
  }
  if (struck.size === 0) return page;
  const styles = new Map<TextStyle, TextStyle>();
  const marked = (glyph: Glyph) => {
    const style = styles.get(glyph.style) ?? { ...glyph.style, struck: true };
    styles.set(glyph.style, style);
    return Object.assign(changedGlyph(glyph, glyph.text), { style });
  };
  return {
    ...page,
    glyphs: page.glyphs.map((glyph) => (struck.has(glyph) ? marked(glyph) : glyph)),
    rules: page.rules.filter((rule) => !used.has(rule)),
  };
}

type Upright = (rect: Rect) => Rect;

/** Each line of rules that runs through the middle of glyphs, with those glyphs. */
function crossings(glyphs: readonly Glyph[], rules: readonly Rect[], upright: Upright): Map<Rect[], Glyph[]> {
  const level = rules.filter((rule) => width(upright(rule)) > 0);
  const rows = runsOf(
    sortedBy(level, (rule) => upright(rule).top),
    (_, rule, [first]) => upright(rule).top - upright(first).top < JOINT / 4,
  );
  const heights = rows.map(([first]) => upright(first).top);
  const lines = new Map<number, { rules: Rect[]; extent: Rect }[]>();
  const linesAt = (row: number) => {
    const found =
      lines.get(row) ??
      runsOf(
        sortedBy(rows[row] ?? [], (rule) => upright(rule).left),
        (a, b) => overlapX(upright(a), upright(b)) > -JOINT,
      ).map((run) => ({ rules: run, extent: bounds(run.map(upright)) }));
    lines.set(row, found);
    return found;
  };

  const crossed = new Map<Rect[], Glyph[]>();
  for (let at = 0; at < glyphs.length; at++) {
    const glyph = glyphs[at] as Glyph;
    const box = upright(glyph);
    const { size } = glyph.style;
    const baseline = box.bottom - DESCENT * size;
    let row = firstAbove(heights, baseline - HIGHEST_STRIKE * size);
    for (; row < heights.length && (heights[row] as number) < baseline - LOWEST_STRIKE * size; row++) {
      for (const line of linesAt(row)) {
        if (overlapX(line.extent, box) < width(box) / 2) continue;
        if (!crossed.get(line.rules)?.push(glyph)) crossed.set(line.rules, [glyph]);
      }
    }
  }
  return crossed;
}

/** The position of the first of these sorted numbers that is greater than `least`. */
function firstAbove(sorted: readonly number[], least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) > least) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A strike starts and ends with its text. It may run on at one end, over a tab. */
function isStrike(line: Rect, glyphs: readonly Glyph[], upright: Upright): boolean {
  const boxes = glyphs.map(upright);
  const text = bounds(boxes);
  const slack = OVERHANG * (glyphs[0]?.style.size ?? 0);
  const [before, after] = [text.left - line.left, line.right - text.right];
  return (
    Math.min(before, after) < slack &&
    sum(boxes, width) > LEAST_COVER * (width(line) - Math.min(before + after, slack)) &&
    Math.max(before, after) < Math.max(slack, width(text) / 4) &&
    glyphs.some(({ text }) => /[\p{L}\p{N}]/u.test(text))
  );
}
