import { changedGlyph, type Glyph, type Graphics, type PageGeometry } from "../engine/engine.js";
import { gather, groupBy } from "../geometry/grouping.js";
import { mapRect, type Turn, turning } from "../geometry/matrix.js";
import type { Rect } from "../geometry/rect.js";
import { least, sum } from "../geometry/statistics.js";
import { type Line, lineOf, linesOf } from "./lines.js";
import { withRubyInline } from "./ruby.js";
import { withSubsetsJoined } from "./subsets.js";
import { joinColumns, withColumnsTurned } from "./vertical.js";
import { orderApart, wordsOf } from "./words.js";

/** A page turned so that most of its text runs to the right. Layout works in these coordinates. */
export interface UprightPage extends Graphics {
  /** Turning by this much gives the displayed page again. */
  turn: Turn;
  sheet: Rect;
  /** A line that runs another way, such as an axis title, is one word whose style has another `turn`. */
  lines: Line[];
}

/** Finds a page's lines of text, whichever way they run. `labels` are lines that are known already, as displayed. */
export function uprightPage(page: PageGeometry, labels: Line[] = []): UprightPage {
  const all = withColumnsTurned(withSubsetsJoined(page.glyphs));
  const isUpright = all.every((glyph) => glyph.style.turn === 0);
  const byTurn: [Turn, Glyph[]][] = isUpright ? [[0, all]] : [...groupBy(all, (glyph) => glyph.style.turn)];
  const turn = isUpright
    ? 0
    : (least(byTurn, ([, glyphs]) => -sum(glyphs, (glyph) => glyph.text.length))?.[0] ?? 0);
  const lines = gather(byTurn, ([own, glyphs]) => {
    const found = linesOf(wordsOf(withRubyInline(turnedGlyphs(glyphs, -own))));
    return own === turn ? found : turned(own === 1 ? joinColumns(found) : found, own - turn).map(asOneWord);
  });
  const ordered = labels.map((label, at) => ({ ...label, order: orderApart(all.length, at) }));
  return {
    turn,
    sheet: mapRect(turning(-turn), { left: 0, top: 0, right: page.width, bottom: page.height }),
    lines: lines.concat(turned(ordered, -turn).map(asOneWord)),
    rules: turned(page.rules, -turn),
    fills: turned(page.fills, -turn),
    shapes: turned(page.shapes, -turn),
    pictures: turned(page.pictures, -turn),
  };
}

/** Glyphs are many, and must all keep one shape. */
function turnedGlyphs(glyphs: Glyph[], quarters: number): Glyph[] {
  if (quarters === 0) return glyphs;
  const matrix = turning(quarters);
  return glyphs.map((glyph) => Object.assign(changedGlyph(glyph, glyph.text), mapRect(matrix, glyph)));
}

/** The same things on a page that is turned clockwise. */
export function turned<T extends Rect>(items: T[], quarters: number): T[] {
  const matrix = turning(quarters);
  return quarters === 0 ? items : items.map((item) => ({ ...item, ...mapRect(matrix, item) }));
}

function asOneWord({ left, top, right, bottom, text, style, order, tag }: Line): Line {
  return lineOf([
    {
      left,
      top,
      right,
      bottom,
      text,
      style,
      baseline: bottom,
      order,
      afterSpace: true,
      tag,
      drawn: undefined,
    },
  ]);
}
