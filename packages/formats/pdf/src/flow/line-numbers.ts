import { enclosing } from "../engine/tags.js";
import { type Group, gather, lastOf, runsOf, sortedBy } from "../geometry/grouping.js";
import { bounds, centreX, centreY, height, isLevel, overlapX, type Rect, width } from "../geometry/rect.js";
import { least, median, share } from "../geometry/statistics.js";
import { type Line, lineOf } from "../text/lines.js";
import { ENUMERATOR } from "../text/markers.js";
import { beginsMidSentence } from "../text/prose.js";
import { rowsOf } from "../text/rows.js";
import type { UprightPage } from "../text/upright.js";
import type { Word } from "../text/words.js";
import { hasCodeSigns, isCodeLine } from "./listings.js";
import { markerOf } from "./paragraphs.js";

/** A page's column of line numbers, by which those of the next page are known. */
export interface Numbering {
  strip: Rect;
  step: number;
  last: number;
  /** The next page may count from the start again. */
  restarts: boolean;
}

/** Numbers one under another that count up by the same step. */
type Series = Group<Word>;

const NUMBER = /^[1-9]\d{0,4}$/;
/** Lines are numbered one by one, or at most this many apart. */
const LARGEST_STEP = 10;
/** A number stands at least this many ems from its line. A space between words is narrower. */
const NUMBER_GAP = 0.45;
/** Of lines that are numbered one by one, this part follow one another. The rest have a table or a note between. */
const CONSECUTIVE = 0.7;
/** In running text, at least this part of the lines wrap into the next inside a sentence. */
const WRAPPING = 0.25;
/** A line of running text is at least this many ems wide. */
const NARROWEST_TEXT = 12;
/** Ruled paper has at least this many numbers, over this part of the page's height. */
const [FEWEST_RULED, RULED_HEIGHT] = [20, 0.6];
/** Numbers with this many rules between them are in the cells of a table. */
const FEWEST_ROW_RULES = 3;
/** Short lines show that they are numbered as lines only if there are this many, and this part of them end a clause. */
const [FEWEST_SHORT_LINES, CLAUSES] = [8, 0.4];
/** A line this many times the size of the rest is a heading. */
const HEADING_SIZE = 1.15;
/** Where this many lines have numbers of their own, those in the margin are not their items' numbers. */
const FEWEST_OWN_NUMBERS = 3;
/** Nearly all: what is left is a heading's taller line, or a comment in another font. */
const NEARLY_ALL = 0.8;

const numberIn = (word: Word) => Number(word.text);
const stepOf = ([first, second]: Series) => (second ? numberIn(second) - numberIn(first) : 0);

/**
 * The page without the numbers that count its lines, in a margin or beside a listing. `before` is the numbering of
 * the page before, which vouches for a page that has too little running text to tell by.
 */
export function withoutLineNumbers(
  page: UprightPage,
  before: readonly Numbering[] = [],
): { page: UprightPage; numberings: Numbering[] } {
  const numbers = gather(page.lines, edgeNumbers);
  const numberings: Numbering[] = [];
  let { lines } = page;
  if (numbers.length < (before.length > 0 ? 1 : 2)) return { page, numberings };
  for (const series of seriesOf(numbers)) {
    const strip = bounds(series);
    const known = before.find((earlier) => follows(earlier, series));
    const step = stepOf(series) || known?.step;
    if (!step || numberIn(series[0]) % step !== 0) continue;
    const rest = without(lines, new Set(series));
    if (rest.length === 0 || !isInMargin(series, rest, page.rules)) continue;
    const rows = rowsBeside(series, rest);
    const isListing = !known && numbersListing(series, rows);
    if (!known && !isListing && !numbersText(series, rows) && !isRuledPaper(series, rest, page.sheet))
      continue;
    // The next page's listing or table starts from 1 in the same place, so a listing vouches only for its own rest.
    numberings.push({ strip, step, last: numberIn(lastOf(series)), restarts: known?.restarts ?? !isListing });
    lines = rest;
  }
  return { page: lines === page.lines ? page : { ...page, lines }, numberings };
}

/** The bare numbers that open or close a line, set apart from the rest of it. */
function edgeNumbers({ words }: Line): Word[] {
  const isApart = (word: Word | undefined, other: Word | undefined): word is Word =>
    word !== undefined &&
    NUMBER.test(word.text) &&
    (!other || -overlapX(word, other) > NUMBER_GAP * word.style.size) &&
    !enclosing(word.tag, "Lbl", "TOCI");
  const [first, last] = [words[0], words.at(-1)];
  const found = isApart(first, words[1]) ? [first] : [];
  if (last !== first && isApart(last, words.at(-2))) found.push(last);
  return found;
}

function seriesOf(numbers: readonly Word[]): Series[] {
  const columns = runsOf(sortedBy(numbers, centreX), (a, b) => centreX(b) - centreX(a) < b.style.size / 2);
  return gather(columns, (column) =>
    runsOf(sortedBy(column, centreY), (above, word, run) => {
      const step = numberIn(word) - numberIn(above);
      const isAlike = Math.abs(word.style.size - above.style.size) < 0.5;
      return isAlike && (run.length > 1 ? step === stepOf(run) : step > 0 && step <= LARGEST_STEP);
    }),
  );
}

function follows({ strip, step, last, restarts }: Numbering, series: Series): boolean {
  const first = numberIn(series[0]);
  if (series.length > 1 && stepOf(series) !== step) return false;
  const isInPlace = overlapX(strip, bounds(series)) > 0;
  // Facing pages may have their numbers in different places.
  if (first === last + step) return isInPlace || series.length > 2;
  return isInPlace && restarts && first === step;
}

function without(lines: readonly Line[], numbers: ReadonlySet<Word>): Line[] {
  return gather(lines, (line) => {
    if (!numbers.has(line.words[0] as Word) && !numbers.has(line.words.at(-1) as Word)) return [line];
    const [first, ...rest] = line.words.filter((word) => !numbers.has(word));
    return first ? [lineOf([first, ...rest])] : [];
  });
}

/** No text runs between line numbers, and no rules part them. */
function isInMargin(series: Series, lines: readonly Line[], rules: readonly Rect[]): boolean {
  const strip = bounds(series);
  const crosses = (rect: Rect) =>
    overlapX(rect, strip) > 1 && rect.bottom > strip.top && rect.top < strip.bottom;
  return !lines.some(crosses) && rules.filter(crosses).length < FEWEST_ROW_RULES;
}

/**
 * The rows of the column of text that the numbers stand nearest to, from the first number to the last. Running text
 * across a gutter says nothing of them.
 */
function rowsBeside(series: Series, lines: readonly Line[]): Group<Line>[] {
  const strip = bounds(series);
  const gapTo = (line: Line) => -overlapX(line, strip);
  const level = lines.filter((line) => centreY(line) > strip.top - 1 && centreY(line) < strip.bottom + 1);
  const isAfter = (line: Line) => line.left > strip.left;
  const closest = least(level, gapTo);
  const side = level.filter((line) => closest && isAfter(line) === isAfter(closest));
  const nearest = rowsOf(side).flatMap((row) => least(row, gapTo) ?? []);
  const reach = median(nearest.map(gapTo)) + NARROWEST_TEXT * series[0].style.size;
  const column = bounds(nearest.filter((line) => gapTo(line) < reach));
  return rowsOf(side.filter((line) => overlapX(line, column) > 0));
}

/** Whether the numbers count lines of running text or of verse, as opposed to paragraphs, items or rows. */
function numbersText(series: Series, rows: readonly Group<Line>[]): boolean {
  const step = stepOf(series);
  const places = series.map((word) => rows.findIndex((row) => isLevel(row[0], word)));
  const counts = places.slice(1).map((at, index) => at - (places[index] ?? 0));
  // Blank lines may be counted too.
  const isCounted = (count: number) => count <= step && count >= step / 2 - 0.5;
  if (share(counts, isCounted) < CONSECUTIVE) return false;
  const isOneColumn = share(rows, (row) => row.length === 1) >= NEARLY_ALL;
  if (step > 2 && series.length > 2 && isOneColumn && counts.every((count) => count === step)) return true;
  const firsts = rows.map(([first]) => first);
  if (isOneColumn && ignoresStructure(series, firsts)) return true;
  return readsOn(rows.map((row) => least(row, (line) => -width(line)) ?? row[0]));
}

/**
 * Whether numbers beside short lines take no notice of what the lines are. They count headings and sentences alike,
 * or stand outside the tags that the lines have. The numbers of a list do neither.
 */
function ignoresStructure(series: Series, lines: readonly Line[]): boolean {
  if (series.length < FEWEST_SHORT_LINES || share(lines, ({ text }) => /\p{L}[.:;,]$/u.test(text)) < CLAUSES)
    return false;
  const isOutsideTags = series.every(({ tag }) => !tag || tag.role === "Artifact");
  const isParagraph = ({ tag }: Line) =>
    /^(?:P|H\d?)$/.test(tag?.role ?? "") && !enclosing(tag, "L", "Table", "TOC");
  const size = median(lines.map(({ style }) => style.size));
  return (
    (isOutsideTags && share(lines, isParagraph) >= NEARLY_ALL) ||
    lines.some(
      (line) => line.style.size > size * HEADING_SIZE && series.some((word) => isLevel(word, line)),
    ) ||
    lines.filter((line) => ENUMERATOR.test(markerOf(line) ?? "") && line.text.startsWith("(")).length >=
      FEWEST_OWN_NUMBERS
  );
}

/** Whether sentences run from line to line. Items in small letters may be as long, but they hold no sentence's end. */
function readsOn(lines: readonly Line[]): boolean {
  const { right } = bounds(lines);
  const wraps = lines.filter((line, at) => {
    const next = lines[at + 1];
    const { size } = line.style;
    return (
      next !== undefined &&
      beginsMidSentence(next) &&
      width(line) > NARROWEST_TEXT * size &&
      right - line.right < Math.min(width(next.words[0] ?? next), NARROWEST_TEXT * size) + size &&
      !/[.;:]$|[;,] (?:and|or)$/.test(line.text)
    );
  });
  const hasSentence = lines.some(({ text }) => /\p{L}{2}[.?!](?: |$)|。/u.test(text));
  return hasSentence && wraps.length >= Math.max(2, (lines.length - 1) * WRAPPING);
}

/** A typewritten table has row numbers too, but neither the signs of code nor its indentation. */
function numbersListing(series: Series, rows: readonly Group<Line>[]): boolean {
  const code = rows.map(([first]) => first);
  if (series.length < 2 || code.length < 2 || share(code, isCodeLine) < NEARLY_ALL) return false;
  const isIndented = new Set(code.map(({ left }) => Math.round(left))).size > 1;
  const isCounted = code.length * CONSECUTIVE <= (series.length - 1) * stepOf(series) + 1;
  // Numbers that rise by ten from one line to the next are part of the program, as in BASIC.
  const countsLines = stepOf(series) === 1 || series.length < code.length * CONSECUTIVE;
  return (
    countsLines &&
    isCounted &&
    (hasCodeSigns(code) || (isIndented && share(rows, (row) => row.length === 1) >= NEARLY_ALL))
  );
}

/** Pleading paper and transcripts are numbered evenly down the whole page, whether or not a line has text. */
function isRuledPaper(series: Series, lines: readonly Line[], sheet: Rect): boolean {
  const strip = bounds(series);
  if (series.length < FEWEST_RULED || series[0].text !== "1" || height(strip) < height(sheet) * RULED_HEIGHT)
    return false;
  const pitches = series.slice(1).map((word, at) => word.baseline - (series[at] ?? word).baseline);
  const pitch = median(pitches);
  if (
    pitches.some((own) => Math.abs(own - pitch) > 1) ||
    lines.some(({ left }) => left < strip.left - pitch * 2)
  )
    return false;
  const isBare = (word: Word) =>
    !lines.some((line) => Math.abs(line.baseline - word.baseline) < word.style.size / 4);
  return (
    series.filter(isBare).length >= 2 ||
    lines.filter(({ text }) => /^[QA][.:]?(?: |$)/.test(text)).length >= 2
  );
}
