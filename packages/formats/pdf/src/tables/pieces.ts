import { CURRENCY, isFigure } from "@citable/core/internal";
import { type Group, gather, groupBy, runsOf } from "../geometry/grouping.js";
import { joinLines, type Line, lineOf } from "../text/lines.js";
import { DASH, ENUMERATOR, LEADER } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { changedWord, type Word } from "../text/words.js";
import { cutAtFigures, withSignsJoined } from "./signs.js";

/** A list marker lies within this many ems of its text. */
const MARKER_GAP = 2.5;
/** Fewer lines than this may line up by chance. */
const FEWEST_RUN_IN = 5;

/** What the bullets of symbol fonts often decode to. */
const SYMBOL = /^[¦\p{Co}\uFFFD]$/u;
/** Edges within this many points are in line. */
const SAME_EDGE = 2;
/** Few letters are wider than this many ems, so a word that leader dots run on from ends by then. */
const WIDE_LETTER = 0.6;

/** Digits are about this many ems wide. */
const DIGIT = 0.5;

/** Lines as cells would hold them: cut at leader dots, and with currency signs and markers joined to their text. */
export function cellLines(lines: readonly Line[]): Line[] {
  const pieces = gather(gather(lines, cutAtLeaders), cutAtFigures);
  if (pieces.length < 2) return pieces;
  return gather(rowsOf(pieces), (row) =>
    runsOf(withSignsJoined(row), isPrefix).map((run) => (run.length > 1 ? joinLines(run) : run[0])),
  );
}

/**
 * Cuts lines in which a right-aligned figure runs into the left-aligned text of the next column, as in a printed
 * spreadsheet. The text starts at one place whatever the figure's length, which a unit or a month would not.
 */
export function cutAfterFigures(lines: readonly Line[]): Line[] {
  const pairs = lines.filter(
    ({ words: { 0: a, 1: b } }) => a && b && isFigure(a.text) && /^\p{Lu}/u.test(b.text),
  );
  const cut = new Set(
    [...groupBy(pairs, (line) => Math.round(line.words[1]?.left ?? 0)).values()]
      .filter((set) => {
        const varies = (edge: (line: Line) => number) =>
          set.some((line) => Math.abs(edge(line) - edge(set[0])) > SAME_EDGE);
        return set.length >= FEWEST_RUN_IN && varies((line) => line.left) && varies((line) => line.right);
      })
      .flat(),
  );
  return gather(lines, (line) =>
    cut.has(line) ? runsOf(line.words, (word) => word !== line.words[0]).map(lineOf) : [line],
  );
}

function isPrefix(before: Line, line: Line): boolean {
  const isMarker = ENUMERATOR.test(before.text) || DASH.test(before.text) || SYMBOL.test(before.text);
  return isMarker && !isFigure(line.text) && line.left - before.right < MARKER_GAP * line.style.size;
}

/** Leader dots run right up to the figure at a tab stop, and then make one word with it. */
function partedAfterLeader(word: Word): Word[] {
  const start = word.text.search(/(?<=[.·…]{3})[^.·…]/);
  const figure = word.text.slice(start);
  if (start === -1 || !(isFigure(figure) || CURRENCY.test(figure))) return [word];
  const left = Math.max(word.left, word.right - figure.length * word.style.size * DIGIT);
  return [
    changedWord(word, { text: word.text.slice(0, start), right: left }),
    changedWord(word, { text: figure, left }),
  ];
}

function cutAtLeaders(line: Line): Line[] {
  if (!LEADER.test(line.text) || line.text.includes("__")) return [line];
  const pieces: Group<Word>[] = [];
  let open = false;
  for (const word of gather(line.words, partedAfterLeader)) {
    const text = word.text.replace(/(?<![.·…])[.·…]{3,}$|^[.·…]+$/, "");
    const right = word.left + Math.min(word.right - word.left, text.length * word.style.size * WIDE_LETTER);
    const kept = text === word.text ? word : changedWord(word, { text, right });
    if (text && open) pieces.at(-1)?.push(kept);
    else if (text) pieces.push([kept]);
    open = kept === word;
  }
  return pieces.map(lineOf);
}
