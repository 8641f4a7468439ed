import { ASCENT, changedGlyph, DESCENT, type Glyph, type TextStyle } from "../engine/engine.js";
import { type Group, gather, lastOf, runsOf } from "../geometry/grouping.js";
import { bounds, boundsWith, centreX, isLevel, overlapX, type Rect, width } from "../geometry/rect.js";
import { median, sum } from "../geometry/statistics.js";
import type { Line } from "./lines.js";
import { IDEOGRAPHIC } from "./scripts.js";

/** Glyphs that are drawn side by side, or one that lies on its side. In a column, one character or a short number. */
interface Cell extends Rect {
  glyphs: Group<Glyph>;
  style: TextStyle;
}

/** Figures that stand side by side within a column take up to this many ems. */
const WIDEST_CELL = 1.7;
/** Glyphs further apart than this many ems are not side by side. */
const CELL_GAP = 0.6;
/** The characters of a column follow at about an em. The rows of a table, or lines of text, are further apart. */
const TIGHT_STEP = 1.15;
/** Letter-spaced columns step by up to this many ems. */
const LOOSE_STEP = 2.2;
/** This many characters at a tight step make a column. */
const FEWEST_TIGHT = 3;
/** At a loose step it takes this many. */
const FEWEST_LOOSE = 10;
/** The columns of one passage are at most this many ems apart. */
const COLUMN_GAP = 2.5;

/**
 * Turns the columns of vertical Chinese, Japanese or Korean into text that runs down the page. Most programs set them
 * in an ordinary font, one upright character under another, so that only the order of drawing tells them from rows.
 */
export function withColumnsTurned(glyphs: Glyph[]): Glyph[] {
  if (!glyphs.some(isUprightIdeograph)) return glyphs;
  const cells = runsOf(inColumnOrder(glyphs), isBeside).map((own) =>
    boundsWith(own, { glyphs: own, style: own[0].style }),
  );
  const chains = runsOf(cells, isUnder);
  const columns = new Set(chains.filter(isColumn));
  if (columns.size === 0) return glyphs;
  // Among columns, the last character or two of a paragraph are one as well.
  const isVertical = sum([...columns], ideographsIn) > sum(chains, ideographsIn) / 2;
  const styles = new Map<TextStyle, TextStyle>();
  return gather(chains, (chain) =>
    columns.has(chain) || (isVertical && isNarrow(chain[0]) && ideographsIn(chain) > 0)
      ? turnedColumn(chain, styles)
      : gather(chain, (cell) => cell.glyphs),
  );
}

/**
 * Makes one line of each passage in columns, for a page whose other text is in rows and would order them from the left.
 * The columns are given as they lie when turned to be read.
 */
export function joinColumns(columns: readonly Line[]): Line[] {
  const follows = (a: Line, b: Line) =>
    IDEOGRAPHIC.test(a.text) &&
    IDEOGRAPHIC.test(b.text) &&
    overlapX(a, b) > 0 &&
    b.top > a.top &&
    b.top - a.bottom < COLUMN_GAP * Math.max(a.style.size, b.style.size);
  const isPassage = (run: readonly Line[]) => run.some(({ text }) => text.includes("。"));
  return gather(runsOf(columns, follows), (run) => {
    // The heads of a table's columns stand side by side too, but are no sentences.
    if (!isPassage(run)) return run;
    const longest = Math.max(...run.map(width));
    const ending = (line: Line) => (width(line) < longest - 2 * line.style.size ? " " : "");
    const text = run
      .map((line) => line.text + ending(line))
      .join("")
      .trimEnd();
    return [{ ...lastOf(run), ...bounds(run), text }];
  });
}

/**
 * Where a column ends level with the head of the next, PDFium takes the two characters for a line and gives the left
 * one first. This puts them back.
 */
function inColumnOrder(glyphs: readonly Glyph[]): Glyph[] {
  const ordered = [...glyphs];
  const isOver = (a: Glyph, b: Glyph | undefined) =>
    !!b && overlapX(a, b) > width(a) / 2 && b.top > a.top && b.top - a.top < TIGHT_STEP * a.style.size;
  for (let at = 0; at + 3 < ordered.length; at++) {
    const [head, end, second] = [ordered[at], ordered[at + 1], ordered[at + 2]] as [Glyph, Glyph, Glyph];
    const isColumnHead = isUprightIdeograph(head) && isOver(head, second) && isOver(second, ordered[at + 3]);
    if (isColumnHead && end.left > head.right && isLevel(head, end)) ordered.splice(at, 2, end, head);
  }
  return ordered;
}

function isUprightIdeograph({ text, style }: Glyph): boolean {
  return text.charCodeAt(0) >= 0x3000 && style.turn === 0 && IDEOGRAPHIC.test(text);
}

function ideographsIn(chain: readonly Cell[]): number {
  return sum(chain, (cell) => cell.glyphs.filter(isUprightIdeograph).length);
}

function isBeside(a: Glyph, b: Glyph): boolean {
  const { size, turn } = a.style;
  const isOnLine = Math.abs(a.bottom - b.bottom) < size / 4;
  return (
    turn === 0 && b.style.turn === 0 && isOnLine && b.left > a.left && b.left - a.right < CELL_GAP * size
  );
}

function isNarrow(cell: Cell): boolean {
  return cell.style.turn === 1 || (cell.style.turn === 0 && width(cell) < WIDEST_CELL * cell.style.size);
}

function isUnder(a: Cell, b: Cell): boolean {
  const size = Math.max(a.style.size, b.style.size);
  const isInColumn = isNarrow(a) && isNarrow(b) && overlapX(a, b) > Math.min(width(a), width(b)) / 4;
  return isInColumn && b.bottom > a.bottom && b.top - a.bottom < (LOOSE_STEP - 1) * size;
}

function isColumn(chain: Group<Cell>): boolean {
  const count = chain.filter((cell) => cell.glyphs.some(isUprightIdeograph)).length;
  if (count < FEWEST_TIGHT) return false;
  const steps = chain.slice(1).map((cell, at) => (cell.top - (chain[at] as Cell).top) / cell.style.size);
  if (median(steps) < TIGHT_STEP) return true;
  // A table's column of single characters repeats itself, or has neither kana nor punctuation.
  const texts = chain.map((cell) => cell.glyphs[0].text);
  return count >= FEWEST_LOOSE && new Set(texts).size > count / 2 && /[ぁ-ん、。，]/.test(texts.join(""));
}

/** Punctuation and small kana may be set off centre, so all take the column's own middle. */
function turnedColumn(chain: Group<Cell>, styles: Map<TextStyle, TextStyle>): Glyph[] {
  const middle = median(chain.filter((cell) => cell.style.turn === 0).map(centreX));
  return chain.map((cell, at) => {
    const { glyphs, style } = cell;
    const turned = styles.get(style) ?? (style.turn === 1 ? style : { ...style, turn: 1 });
    styles.set(style, turned);
    const half = ((ASCENT + DESCENT) * style.size) / 2;
    const next = chain[at + 1];
    // Letter-spacing is no space, and nor is the shift of a mark within its square.
    const bottom = next && style.turn === 0 ? next.top : lastOf(glyphs).bottom;
    const text = glyphs.map((glyph) => glyph.text).join("");
    return Object.assign(changedGlyph(glyphs[0], text), {
      left: middle - half,
      right: middle + half,
      bottom,
      style: turned,
    });
  });
}
