import {
  CONTENTS,
  divisionLabelOf,
  hasTitleCapitals,
  hasVerb,
  isBareLabel,
  type Label,
} from "@citable/core/internal";
import type { TextStyle } from "../engine/engine.js";
import { type Group, gather, runsOf } from "../geometry/grouping.js";
import { boundsWith, centreX, overlapX, width } from "../geometry/rect.js";
import { type Line, lineOf } from "../text/lines.js";
import { SECTION_NUMBER, SENTENCE_END } from "../text/markers.js";
import type { Word } from "../text/words.js";
import type { Piece } from "./arrange.js";
import { isTitleLike, isUnitLine, titleKey } from "./heading-words.js";
import { markerOf, type Paragraph, textOf } from "./paragraphs.js";

/** A piece that is made of lines. */
export type TextPiece = Piece & Paragraph;

/** A title on its own stands at most this many ems under its label, and has at most this many lines. */
const TITLE_GAP = 3;
const TITLE_LINES = 3;
/** A title that only a full stop parts from its paragraph has at most this many words. */
const MOST_RUN_IN_WORDS = 24;
/** So few words before more text are a title even without capitals. */
const MOST_PHRASE_WORDS = 4;
/** A line that wraps fills this part of its paragraph's width. */
const FULL_LINE = 0.75;
/** Type this many times the body's size is larger to the eye. */
export const LARGER = 1.1;

/** The piece of these lines. */
export const pieceOf = (lines: Group<Line>): TextPiece => boundsWith(lines, { kind: "text" as const, lines });

/** Cuts a paragraph before each line that opens with a label and does not go on from the line above. */
export function cutAtLabels(piece: Piece): Piece[] {
  if (piece.kind !== "text" || piece.lines.length === 1) return [piece];
  const runs = runsOf(piece.lines, (above, line, run) => {
    if (!divisionLabelOf(line.text)) return true;
    const isUnderTitle =
      run.length === 1 && divisionLabelOf(above.text) && !/[,;]$|\s\p{Ll}+$/u.test(above.text);
    const isAfterEnd =
      SENTENCE_END.test(above.text) && (line.words[0]?.style.bold || width(above) < width(piece) * FULL_LINE);
    const isAlone =
      isBareLabel(line.text) && !/[\p{Ll}.]/u.test(line.text) && !/\s\p{Ll}+$/u.test(above.text);
    return !isUnderTitle && !isAfterEnd && !isAlone;
  });
  return runs.length > 1 ? runs.map(pieceOf) : [piece];
}

/** Parts two headings that share a line, as in `PART I. ITEM 1. BUSINESS`, or the first would keep the second open. */
export function cutBetweenLabels(piece: Piece): Piece[] {
  if ((piece.kind !== "text" && piece.kind !== "fringe") || piece.lines.length > TITLE_LINES) return [piece];
  const [first] = piece.lines;
  const outer = divisionLabelOf(first.text);
  if (outer?.kind !== "group" || !(first.bold || !/\p{Ll}/u.test(first.text))) return [piece];
  const after = first.text.slice(outer.length);
  const inner = divisionLabelOf(after);
  if (inner?.kind !== "unit" || inner.length === after.length) return [piece];
  const { head, rest } = cutAt(piece, wordsWithin(first, outer.length));
  if (!rest || !divisionLabelOf(rest.lines[0].text)) return [piece];
  return [head, rest].map((part) => ({ ...part, kind: piece.kind }));
}

/** The piece after a label that stands alone, if it is that label's title. */
export function titleAfter(
  label: TextPiece,
  next: Piece | undefined,
  bodySize: number,
): TextPiece | undefined {
  if (next?.kind !== "text" || next.lines.length > TITLE_LINES || !isBareLabel(textOf(label)))
    return undefined;
  const [[own], [first], text] = [label.lines, next.lines, textOf(next)];
  const size = Math.max(own.style.size, first.style.size);
  const isCentred = Math.abs(centreX(own) - centreX(first)) < size && Math.abs(own.left - first.left) > 1;
  const isFlush = Math.abs(own.left - first.left) < size || Math.abs(own.right - first.right) < 1;
  const isBeside = first.left > own.right && first.top < own.bottom && first.bottom > own.top - size;
  const isUnder = (isCentred || isFlush) && overlapX(own, first) > 0 && first.top > own.top;
  const isMarked = first.bold || first.style.size > bodySize * LARGER || !/\p{Ll}/u.test(text);
  const isPlainTitle = next.lines.length === 1 && (isCentred || (!own.bold && hasTitleCapitals(text)));
  const isTitle =
    (isMarked || isPlainTitle) &&
    isTitleLike(text) &&
    !/^\p{Ll}|[,;:]$/u.test(text) &&
    (!SENTENCE_END.test(text) || hasTitleCapitals(text)) &&
    ![divisionLabelOf(text), markerOf(first), SECTION_NUMBER.test(text), CONTENTS.test(text)].some(Boolean) &&
    !isUnitLine(text);
  return isTitle && (isUnder || isBeside) && first.top - own.bottom < size * TITLE_GAP ? next : undefined;
}

/** The piece before a label, if it is that label's title. Japanese articles have theirs above, in brackets. */
export function titleBefore(piece: Piece | undefined): TextPiece | undefined {
  return piece?.kind === "text" && piece.lines.length === 1 && /^（[^。（）]+）$/.test(textOf(piece))
    ? piece
    : undefined;
}

/** A paragraph's opening words, and the rest of it. */
export interface Cut {
  head: TextPiece;
  rest?: TextPiece;
}

/**
 * Parts a label and its title from the text that they run into. The title ends where its emphasis does, or else at
 * its full stop, or with the line that completes `listedKey`, its title in the table of contents. Where a sentence
 * follows the label at once, the head is the label alone.
 */
export function cutAfterTitle(piece: TextPiece, label: Label, listedKey: string | undefined): Cut {
  const words = gather(piece.lines, (line) => line.words);
  const start = wordsWithin(piece.lines[0], label.length);
  const title = words.slice(start);
  if (title.length === 0 || (listedKey && titleKey(spelt(title)) === listedKey)) return { head: piece };
  const lineEnds = piece.lines.map((line) => title.indexOf(line.words.at(-1) as Word) + 1);
  const listedEnd = lineEnds
    .slice(0, Math.min(TITLE_LINES, lineEnds.length - 1))
    .find(
      (end) =>
        titleKey(spelt(title.slice(0, end))) === listedKey &&
        /^\p{Lu}.* /u.test(spelt(title.slice(end, end + 2))),
    );
  // A dash may join the title's first word to the label, whose style the word then has.
  const { style } = (/^[^–—]+[–—]./.test(title[0]?.text ?? "") && title[1]) || (title[0] as Word);
  const end = style.bold || style.italic ? emphasisEnd(title, style, lineEnds) : plainEnd(title, lineEnds);
  return cutAt(piece, start + (listedEnd ?? end));
}

const spelt = (words: readonly Word[]) => words.map((word) => word.text).join(" ");
const fullStopEnd = (words: readonly Word[]) =>
  words.findIndex(({ text }) => /(?:\p{L}{4}|[)\]]|^)\.$|^[（【].*[）】]$/u.test(text)) + 1;

/** How many words a title has that opens in bold or italics. */
function emphasisEnd(
  words: readonly Word[],
  { bold, italic }: TextStyle,
  lineEnds: readonly number[],
): number {
  const isAlike = ({ style }: Word) => style.bold === bold && style.italic === italic;
  const change = words.findIndex((word, at) => at > 0 && !isAlike(word) && /\p{L}{2}/u.test(word.text));
  if (change === -1)
    return lineEnds.length > TITLE_LINES + 1 ? fullStopEnd(words) || (lineEnds[0] ?? 0) : words.length;
  // The title's last word may have been given the style of a plain full stop that touches it.
  const isLastWord =
    words.findIndex(({ text }) => /\p{L}\.$/u.test(text)) === change && !lineEnds.includes(change);
  const end = isLastWord
    ? change + 1
    : words.findLastIndex((word, at) => at < change && (isAlike(word) || /^[.:]$/.test(word.text))) + 1;
  return /^\(.*\)$/.test(spelt(words.slice(end))) ? words.length : end;
}

/** How many words a title has that is set like its text: none, if they are a sentence. */
function plainEnd(words: readonly Word[], lineEnds: readonly number[]): number {
  const stop = fullStopEnd(words);
  const title = spelt(words.slice(0, stop));
  const isPhrase = stop <= MOST_PHRASE_WORDS && stop < words.length && !hasVerb(title);
  const isTitle = isPhrase || hasTitleCapitals(title) || /^[（【]/.test(title);
  if (stop > 0 && stop <= MOST_RUN_IN_WORDS && isTitle) return stop;
  const text = spelt(words);
  if (
    stop === 0 &&
    lineEnds.length === 1 &&
    !text.includes(". ") &&
    /\.$/.test(text) &&
    hasTitleCapitals(text)
  )
    return words.length;
  return stop > 0 || SENTENCE_END.test(text) || /[:;,]$|。/.test(text) || lineEnds.length > TITLE_LINES
    ? 0
    : words.length;
}

/** How many of a line's words lie within its first `length` characters. */
function wordsWithin({ words }: Line, length: number): number {
  let end = 0;
  const count = words.findIndex((word, at) => {
    end += word.text.length + (at > 0 && word.afterSpace ? 1 : 0);
    return end > length;
  });
  return count === -1 ? words.length : count;
}

function cutAt(piece: TextPiece, count: number): Cut {
  const [head, rest]: [Line[], Line[]] = [[], []];
  let left = count;
  for (const line of piece.lines) {
    if (left >= line.words.length) head.push(line);
    else if (left <= 0) rest.push(line);
    else {
      head.push(lineOf(line.words.slice(0, left) as Group<Word>));
      rest.push(lineOf(line.words.slice(left) as Group<Word>));
    }
    left -= line.words.length;
  }
  if (head.length === 0 || rest.length === 0) return { head: piece };
  return { head: pieceOf(head as Group<Line>), rest: pieceOf(rest as Group<Line>) };
}
