import { CURRENCY, isAmount, isFigure, isWording } from "@citable/core/internal";
import { type Group, runsOf, sortedBy } from "../geometry/grouping.js";
import { bounds, centreY } from "../geometry/rect.js";
import { joinLines, type Line, lineOf } from "../text/lines.js";
import { changedWord, type Word } from "../text/words.js";

/** A gap of more ems than this is wider than a typed space. */
const SPACE_WIDTH = 0.45;
/** In fixed-width type, a space is a whole character of about this many ems. */
const FIXED_ADVANCE = 0.6;
/** What filings set in a cell of its own after a figure, so that the digits line up. */
const CLOSING = /^(?:\)|%|\) ?%|% ?\))$/;
/** No more digits follow a number with decimals or thousands, though they may follow `1` in `1 204`. */
const WHOLE_NUMBER = /\d[.,]\d+\)?$/;
/** No sign or code has more characters, which spares most words the patterns. */
const LONGEST_SIGN = 3;

/**
 * Cuts a line that holds the figures of several columns: at gaps wider than a space, and before each currency sign,
 * which may be the next column's. After words, only a last sign that stands apart is cut off.
 */
export function cutAtFigures(line: Line): Line[] {
  const { words } = line;
  const last = words.at(-1);
  if (words.length < 2 || !last || !isFigurePart(last)) return [line];
  const isApart = (a: Word, b: Word) => b.left - a.right > spaceIn(line);
  const isCut = words.every(isFigurePart)
    ? (a: Word, b: Word) =>
        CURRENCY.test(b.text) || isApart(a, b) || (WHOLE_NUMBER.test(a.text) && /^\d/.test(b.text))
    : (a: Word, b: Word) => b === last && CURRENCY.test(b.text) && isApart(a, b);
  const parts = runsOf(words, (a, b) => !isCut(a, b));
  return parts.length > 1 ? parts.map(lineOf) : [line];
}

/** A closing bracket that stood in a cell of its own has no space before it. */
function closedUp(line: Line): Line {
  if (!line.text.includes(" )") || !isFigure(line.text)) return line;
  const words = line.words.map((word) =>
    word.text.startsWith(")") ? changedWord(word, { afterSpace: false }) : word,
  );
  return { ...line, words, text: line.text.replaceAll(" )", ")") };
}

const isFigurePart = ({ text }: Word) => isFigure(text) || CURRENCY.test(text) || CLOSING.test(text);

/** The widest gap, in points, that is only a typed space in this line. */
export function spaceIn({ style }: Line): number {
  return style.size * (style.monospace ? SPACE_WIDTH + FIXED_ADVANCE : SPACE_WIDTH);
}

/** A row in which each sign is joined to its figure, however far apart they are set. */
export function withSignsJoined(row: Group<Line>): Line[] {
  if (
    !row.some((line) => opensWithSign(line) || (line.text.length <= LONGEST_SIGN && CLOSING.test(line.text)))
  )
    return row.map(closedUp);
  const trail = signsTrail(row);
  const joins = (before: Line, line: Line) =>
    trail
      ? isFigure(before.text) && (CLOSING.test(line.text) || CURRENCY.test(line.text))
      : (isFigure(before.text) && CLOSING.test(line.text)) ||
        (CURRENCY.test(before.text) && isFigure(line.text) && !opensWithSign(line));
  return runsOf(row, joins).map((run) => closedUp(run.length > 1 ? joinLines(run) : run[0]));
}

/** Whether text is only a sign that belongs to a figure beside it. */
export const isLoneSign = (text: string): boolean => /^\p{Sc}$/u.test(text) || /^%?\)%?$/.test(text);

const opensWithSign = ({ words: [first] }: Line) =>
  !!first && first.text.length <= LONGEST_SIGN && CURRENCY.test(first.text);

/** Whether a row writes `12,50 €` and not `$ 12.50`. Its last sign has no figure after it, or each is a space after one. */
function signsTrail(row: readonly Line[]): boolean {
  const signs = [...row.entries()].filter(([, line]) => CURRENCY.test(line.text));
  const isFigureAt = (at: number) => isFigure(row[at]?.text ?? "");
  const [last] = signs.at(-1) ?? [];
  if (last === undefined) return false;
  if (isFigureAt(last - 1) && !isFigureAt(last + 1)) return true;
  return signs.every(
    ([at, sign]) => isFigureAt(at - 1) && sign.left - (row[at - 1]?.right ?? 0) < spaceIn(sign),
  );
}

/** Joins each figure to a currency sign that a narrow column has put on the line above or below it. */
export function withWrappedSigns(lines: readonly Line[]): readonly Line[] {
  if (!lines.some((line) => CURRENCY.test(line.text))) return lines;
  const drawn = sortedBy(lines, (line) => line.order);
  const isWrapped = (upper: Line, lower: Line, run: readonly Line[]) =>
    run.length === 1 &&
    ((CURRENCY.test(upper.text) && isAmount(lower.text)) ||
      (isAmount(upper.text) && CURRENCY.test(lower.text))) &&
    lower.top > centreY(upper) &&
    lower.top - upper.bottom < spaceIn(lower) &&
    Math.abs(lower.right - upper.right) < spaceIn(lower);
  return runsOf(drawn, isWrapped).map(([upper, lower], at, runs) => {
    if (!lower) return upper;
    // It takes the height of one line, so that it stays in the row of its label, whether that is at the top or centred.
    const isAtTop = runs
      .slice(0, at)
      .some(
        ([other]) => Math.abs(other.top - upper.top) < 1 && other.right < upper.left && isWording(other.text),
      );
    const shift = isAtTop ? 0 : (lower.top - upper.top) / 2;
    const words = [...upper.words, ...lower.words.map((word) => changedWord(word, { afterSpace: true }))];
    const { left, right } = bounds([upper, lower]);
    return {
      ...upper,
      left,
      right,
      top: upper.top + shift,
      bottom: upper.bottom + shift,
      words,
      text: `${upper.text} ${lower.text}`,
    };
  });
}
