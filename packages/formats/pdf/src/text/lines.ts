import type { TextStyle } from "../engine/engine.js";
import type { Tag } from "../engine/tags.js";
import { connected, type Group, gather, lastOf, runsOf, sortedBy } from "../geometry/grouping.js";
import { grow, isLevel, overlapX, type Rect } from "../geometry/rect.js";
import { indexRects, type RectIndex } from "../geometry/rect-index.js";
import { commonest, sum } from "../geometry/statistics.js";
import { logicalOrder } from "./bidi.js";
import { BULLET } from "./markers.js";
import { RIGHT_TO_LEFT } from "./scripts.js";
import { changedWord, SPACE, type Word } from "./words.js";

/** Words side by side within one column or one cell. */
export interface Line extends Rect {
  /** In reading order, with `afterSpace` true to the line. */
  words: readonly Word[];
  text: string;
  /** The style of most of its text. */
  style: TextStyle;
  baseline: number;
  /** All of it, or nearly, is bold. */
  bold: boolean;
  /** Its position in the order of drawing. */
  order: number;
  /** The structure element that holds most of its text, in a tagged file. */
  tag?: Tag;
}

/** A gap of up to this many ems is always a space within a line. */
const WORD_GAP = 0.55;
/** Justified text stretches a space to this many ems at most. */
const STRETCHED_GAP = 2;
/** A gap wider than this many ems needs other lines to show that it is only a stretched space. */
const LOOSE_GAP = 1.2;
/** A bullet stands at most this many ems before its item. */
const BULLET_GAP = 4;
/** A letter this many times the size of its neighbour is a drop capital or belongs to something else. */
const SIZE_JUMP = 2.2;
/** Words that overlap by more ems than this lie over one another. A subscript under a superscript does not. */
const OVERLAID = 1.2;

/** Joins words into lines, which end at the gaps between columns and between cells. */
export function linesOf(words: readonly Word[]): Line[] {
  const near = indexRects(words);
  const pieces = runsOf(words, (a, b) => goesOn(a, b, near)).map(lineOf);
  const nearPiece = indexRects(pieces);
  const reach = (piece: Line) => grow(piece, BULLET_GAP * piece.style.size, 0);
  return connected(pieces, (piece) => nearPiece(reach(piece)).filter((other) => abut(piece, other))).map(
    (group) => (group.length === 1 ? group[0] : joinLines(group)),
  );
}

/** One line from several that are level. */
export function joinLines(lines: Readonly<Group<Line>>): Line {
  return lineOf(gather(lines, (line) => line.words) as Group<Word>);
}

/** The line that these words make. */
export function lineOf(group: Readonly<Group<Word>>): Line {
  const visual = sortedBy(group, leftOf);
  const words = group.some(isRightToLeft) ? inReadingOrder(visual) : withSpaces(visual);
  const first = group[0];
  // One pass gathers the box and the text, since every word of a page comes this way.
  let { left, top, right, bottom } = words[0] ?? first;
  let text = "";
  let isUniform = true;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as Word;
    left = Math.min(left, word.left);
    top = Math.min(top, word.top);
    right = Math.max(right, word.right);
    bottom = Math.max(bottom, word.bottom);
    text += at > 0 && word.afterSpace ? ` ${word.text}` : word.text;
    isUniform &&= word.style === first.style;
  }
  const style = (isUniform ? undefined : commonest(words, (word) => word.style, lengthOf)) ?? first.style;

  return {
    left,
    top,
    right,
    bottom,
    words,
    text,
    style,
    baseline: (words.find((word) => word.style === style) ?? lastOf(group)).baseline,
    bold: isUniform ? style.bold : isMostlyBold(words),
    order: first.order,
    tag: tagOf(words),
  };
}

const leftOf = (word: Word) => word.left;
const lengthOf = (word: Word) => word.text.length;
const isRightToLeft = (word: Word) => word.drawn !== undefined && RIGHT_TO_LEFT.test(word.text);

function tagOf(words: readonly Word[]): Tag | undefined {
  const tag = words[0]?.tag;
  return words.every((word) => word.tag === tag) ? tag : commonest(words, (word) => word.tag, lengthOf);
}

function isMostlyBold(words: readonly Word[]): boolean {
  const bold = sum(words, ({ style, text }) => (style.bold ? text.length : 0));
  if (bold === 0) return false;
  const plain = sum(words, ({ style, text }) => (!style.bold && /\p{L}/u.test(text) ? text.length : 0));
  return bold > (bold + plain) * 0.9;
}

/** Sets `afterSpace` true to the line, in a list that is the line's own. */
function withSpaces(visual: Word[]): Word[] {
  for (let at = 1; at < visual.length; at++) {
    const word = visual[at] as Word;
    const afterSpace = isSpaced(visual[at - 1] as Word, word);
    if (afterSpace !== word.afterSpace) visual[at] = changedWord(word, { afterSpace });
  }
  return visual;
}

/** The words of a line with right-to-left text. One whose parts are not read together, as in `ב-New York`, is split. */
function inReadingOrder(visual: readonly Word[]): Word[] {
  const pieces = visual.flatMap((word, index) => {
    const before = visual[index - 1];
    const own = (word.drawn ?? [...word.text]).map((text, at) => ({
      text,
      at,
      word: word as Word | undefined,
    }));
    const isApart = before && word.left - before.right > SPACE * word.style.size;
    return isApart ? [{ text: " ", at: 0, word: undefined }, ...own] : own;
  });
  return runsOf(logicalOrder(pieces), (a, b) => a.word === b.word).flatMap((run, index, runs) => {
    const [{ word }] = run;
    if (!word) return [];
    const all = word.drawn ?? [...word.text];
    const from = run.reduce((lowest, { at }) => Math.min(lowest, at), all.length);
    const edge = (at: number) => word.left + ((word.right - word.left) * at) / all.length;
    return changedWord(word, {
      left: edge(from),
      right: edge(from + run.length),
      text: run.map(({ text }) => text).join(""),
      drawn: all.slice(from, from + run.length),
      afterSpace: index === 0 || !runs[index - 1]?.[0].word,
    });
  });
}

function isSpaced(before: Word, word: Word): boolean {
  const gap = word.left - before.right;
  return (
    gap > SPACE * Math.max(before.style.size, word.style.size) ||
    (word.afterSpace && word.order === before.order + 1)
  );
}

function areAlike(a: Word | Line, b: Word | Line): boolean {
  return (
    isLevel(a, b) && Math.max(a.style.size, b.style.size) < Math.min(a.style.size, b.style.size) * SIZE_JUMP
  );
}

/** Whether a word that is drawn straight after another is on the same line. */
function goesOn(a: Word, b: Word, near: RectIndex<Word>): boolean {
  if (!areAlike(a, b) || b.left < a.left) return false;
  const size = Math.max(a.style.size, b.style.size);
  const gap = (b.left - a.right) / size - (a.style.monospace && b.style.monospace ? WORD_GAP : 0);
  if (gap <= WORD_GAP) return true;
  if (gap > STRETCHED_GAP) return false;
  const above = followGap(a, b, near, -1);
  if (above.aligned >= 2) return false;
  const below = followGap(a, b, near, 1);
  if (above.aligned + below.aligned >= 2) return false;
  return gap <= LOOSE_GAP || ((above.bridged || below.bridged) && above.aligned + below.aligned === 0);
}

/**
 * Follows the gap between two words up or down for a few lines. Counts the lines in which it stays open with a
 * word in line with `a` or `b`, as at a gutter, and tells whether the very next line closes it.
 */
function followGap(a: Word, b: Word, near: RectIndex<Word>, direction: 1 | -1) {
  const { size } = b.style;
  const edge = direction > 0 ? b.bottom + size / 4 : b.top - size / 4;
  const end = edge + direction * 4 * size;
  const strip = { left: a.left, top: Math.min(edge, end), right: b.right, bottom: Math.max(edge, end) };
  const rows = runsOf(
    near(strip).sort((p, q) => direction * (p.baseline - q.baseline)),
    isLevel,
  );
  const gap = { left: a.right, top: strip.top, right: b.left, bottom: strip.bottom };
  const same = (x: number, y: number) => Math.abs(x - y) < size / 20;
  let aligned = 0;
  for (const row of rows) {
    const open = gap.right - gap.left - sum(row, (word) => Math.max(0, overlapX(word, gap)));
    if (open < WORD_GAP * size * 0.8) return { aligned, bridged: row === rows[0] };
    if (row.some((word) => same(word.left, b.left) || same(word.right, b.right))) aligned++;
  }
  return { aligned, bridged: false };
}

/** Whether two pieces that were drawn apart make one line. */
function abut(a: Line, b: Line): boolean {
  if (a === b || !areAlike(a, b)) return false;
  const first = a.left <= b.left ? a : b;
  const second = first === a ? b : a;
  const size = Math.min(a.style.size, b.style.size);
  const gap = (second.left - first.right) / size;
  if (BULLET.test(first.text) && !BULLET.test(second.text)) return gap < BULLET_GAP;
  // A piece may fill a hole in another, as a symbol in a second font does, but not lie over its words.
  return (
    gap < WORD_GAP &&
    !first.words.some((word) => second.words.some((other) => overlapX(word, other) > size * OVERLAID))
  );
}
