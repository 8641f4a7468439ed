import { changedGlyph, DESCENT, type Glyph, type TextStyle } from "../engine/engine.js";
import type { Tag } from "../engine/tags.js";
import { runsOf } from "../geometry/grouping.js";
import { centreX, type Rect } from "../geometry/rect.js";
import { least, median, share } from "../geometry/statistics.js";
import { placeAccents } from "./accents.js";
import { joinMarks } from "./marks.js";
import { withoutCopies, withoutOverprints } from "./overprint.js";
import { BRAHMIC, RIGHT_TO_LEFT, UNSPACED } from "./scripts.js";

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
  /** On a page with right-to-left text, its characters from left to right. `text` is put in order by its line. */
  drawn?: readonly string[];
}

/** A gap of more ems than this is a space. Kerning stays below it, and tightly justified text above. */
export const SPACE = 0.12;
/** A gap that is just wide enough to be a space. */
const CLEAR_SPACE = SPACE * 1.1;
/** Ideographs are set further apart than this, in ems, only where a space is meant. */
const IDEOGRAPH_SPACE = 0.4;
/** Letter-spacing is never wider than this many ems. */
const WIDEST_TRACKING = 0.6;
/** A shift of the baseline by more ems than this starts or ends a superscript or subscript. */
const SHIFT = 0.15;
/** Word processors lower a subscript by little more than this many ems, which is enough to part two digits. */
export const LEAST_SHIFT = 0.04;
/** A digit of less than this share of the size of the one before it may be its index. */
const SMALL_DIGIT = 0.85;
/** A letter carries no more marks than this. */
const MOST_MARKS = 3;
/** A mark has no width, and its shape lies about this many ems to the right of its origin. */
const MARK_OFFSET = 0.15;
/** Word processors set ideographs up to this many ems from Latin letters and digits, where no space was typed. */
const SCRIPT_GAP = 0.3;
/** Justified Thai spreads its syllables by up to this many ems. Its spaces are wider, though not as wide as in Chinese. */
const SYLLABLE_GAP = 0.18;

/** The order of the word `at` among some that are added after `last`. None seems drawn straight after another. */
export function orderApart(last: number, at: number): number {
  return last + 2 * (at + 1);
}

/** Joins upright glyphs, given in the order of drawing, into words. */
export function wordsOf(glyphs: readonly Glyph[]): Word[] {
  // PDFium reorders the punctuation near right-to-left text too, so the order of drawing is no guide on such a page.
  const mixed = glyphs.some(({ text }) => text.charCodeAt(0) >= 0x590 && RIGHT_TO_LEFT.test(text));
  let order = 0;
  const runs = runsOf(joinMarks(placeAccents(glyphs)), isNeighbour).map((run) => {
    const words = wordsOfRun(run, order, mixed);
    order += words.length;
    return words;
  });
  return withoutOverprints(runs);
}

function wordsOfRun(run: readonly Glyph[], order: number, mixed: boolean): Word[] {
  const set = withoutCopies(mixed ? inVisualOrder(run) : run);
  const tracking = trackingOf(set);
  const words: Word[] = [];
  let start = 0;
  let afterSpace = set[0]?.afterSpace ?? false;
  for (let end = 1; end <= set.length; end++) {
    const glyph = set[end - 1] as Glyph;
    const next = end < set.length ? set[end] : undefined;
    const spaced = next !== undefined && isSpaced(glyph, next, tracking);
    if (next && !spaced && isInLine(glyph, next)) continue;
    const word = wordOf(set, start, end, order + words.length, afterSpace);
    if (mixed) word.drawn = drawnOf(set.slice(start, end));
    if (mixed && start > 0 && set[start]?.afterSpace) keepApart(set[start - 1] as Glyph, word);
    words.push(word);
    start = end;
    afterSpace = spaced;
  }
  return words;
}

function wordOf(set: readonly Glyph[], start: number, end: number, order: number, afterSpace: boolean): Word {
  const middle = set[(start + end) >> 1] as Glyph;
  const { style, tag } = middle;
  let { left, top, right, bottom } = middle;
  let text = "";
  for (let at = start; at < end; at++) {
    const glyph = set[at] as Glyph;
    text += glyph.text;
    left = Math.min(left, glyph.left);
    top = Math.min(top, glyph.top);
    right = Math.max(right, glyph.right);
    bottom = Math.max(bottom, glyph.bottom);
  }
  const baseline = bottom - DESCENT * style.size;
  return { left, top, right, bottom, text, style, baseline, order, afterSpace, tag, drawn: undefined };
}

/** A line with right-to-left text is put in order by its gaps alone, so a narrow space is made to show as one. */
function keepApart(before: Glyph, word: Word): void {
  const left = before.right + CLEAR_SPACE * word.style.size;
  word.left = Math.max(word.left, Math.min(left, centreX(word)));
}

function drawnOf(glyphs: readonly Glyph[]): string[] {
  return glyphs.flatMap((glyph) => (RIGHT_TO_LEFT.test(glyph.text) ? glyph.text : [...glyph.text]));
}

/** A word with some fields changed. A spread would give it another shape, and slow every pass over the page. */
export function changedWord(word: Word, changes: Partial<Word>): Word {
  const { left, top, right, bottom, text, style, baseline, order, afterSpace, tag, drawn } = word;
  return Object.assign(
    { left, top, right, bottom, text, style, baseline, order, afterSpace, tag, drawn },
    changes,
  );
}

function isNeighbour(a: Glyph, b: Glyph): boolean {
  const size = Math.max(a.style.size, b.style.size);
  // `isLevel` and `overlapX` are written out. They see rectangles of every shape, which makes them slow for each glyph.
  return (
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) >
      Math.min(a.bottom - a.top, b.bottom - b.top) / 2 &&
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > -size &&
    (b.right > a.left - size / 2 || RIGHT_TO_LEFT.test(a.text + b.text))
  );
}

/** Glyphs from left to right, each vowel mark joined to its letter. */
function inVisualOrder(run: readonly Glyph[]): Glyph[] {
  const sorted = run.map((glyph) => changedGlyph(glyph, glyph.text)).sort((a, b) => centreX(a) - centreX(b));
  const isMark = (glyph: Glyph) => /^\p{Mn}+$/u.test(glyph.text);
  return sorted.filter((glyph, at) => {
    if (!isMark(glyph)) return true;
    const letters = sorted
      .slice(Math.max(0, at - MOST_MARKS), at + MOST_MARKS + 1)
      .filter((other) => !isMark(other));
    const letter = least(letters, (other) =>
      Math.abs(centreX(other) - glyph.right - MARK_OFFSET * other.style.size),
    );
    if (letter) letter.text += glyph.text;
    return !letter;
  });
}

/** The extra room between the letters of letter-spaced text, in points. */
function trackingOf(run: readonly Glyph[]): number {
  const first = run[0];
  if (!first || run.length < 4) return 0;
  const gaps: number[] = [];
  for (let at = 1; at < run.length; at++) {
    const glyph = run[at] as Glyph;
    const gap = glyph.left - (run[at - 1] as Glyph).right;
    if (!glyph.afterSpace && gap > first.style.size * 0.04) gaps.push(gap);
  }
  if (gaps.length < run.length * 0.6 || share(run, ({ text }) => /^\p{L}$/u.test(text)) < 0.7) return 0;
  const tracking = median(gaps);
  return tracking < first.style.size * WIDEST_TRACKING ? tracking : 0;
}

function isSpaced(a: Glyph, b: Glyph, tracking: number): boolean {
  if (b.afterSpace) return true;
  const gap = (b.left - a.right - tracking) / Math.max(a.style.size, b.style.size);
  if (gap <= SPACE) {
    // The hook of an italic f reaches far into the space after it.
    return a.style.italic && a.text.endsWith("f") && gap > 0.03;
  }
  const unspaced = Number(UNSPACED.test(a.text)) + Number(UNSPACED.test(b.text));
  // The cells of a tight table are parted by less than a space, and only their tags tell.
  if (unspaced === 0 || (a.tag && b.tag && a.tag !== b.tag)) return true;
  if (BRAHMIC.test(a.text) || BRAHMIC.test(b.text)) return gap > SYLLABLE_GAP;
  return gap > (unspaced === 1 ? SCRIPT_GAP : IDEOGRAPH_SPACE);
}

function isInLine(a: Glyph, b: Glyph): boolean {
  if (a.style.struck !== b.style.struck) return false;
  const shift = a.bottom - DESCENT * a.style.size - (b.bottom - DESCENT * b.style.size);
  const isIndex =
    b.style.size < a.style.size * SMALL_DIGIT && /^\d\d$/.test(a.text.slice(-1) + b.text.charAt(0));
  return Math.abs(shift) < (isIndex ? LEAST_SHIFT : SHIFT) * Math.max(a.style.size, b.style.size);
}
