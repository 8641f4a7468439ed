import { SENTENCE_ENDS } from "@citable/core/internal";

/** A stretch of a text, from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A longer sentence or row is not shown whole. */
const LONGEST_SENTENCE = 400;
/** Its pieces are short, so that a snippet can close in on the match. */
const PIECE = 100;

/** A sentence's last mark, unless it follows an initial or a title or the text runs on in lower case. */
const END = new RegExp(SENTENCE_ENDS.snippet, "g");

/** The sentences and rows of a text in order, without the space around them. */
export function sentencesOf(text: string): Span[] {
  const spans: Span[] = [];
  const add = (start: number, end: number) => {
    const part = text.slice(start, end);
    const span = { start: end - part.trimStart().length, end: start + part.trimEnd().length };
    if (span.start < span.end) spans.push(span);
  };
  for (const line of linesOf(text)) {
    let { start } = line;
    const marks = line.isRow ? [] : text.slice(line.start, line.end).matchAll(END);
    for (const end of [...Array.from(marks, (mark) => line.start + mark.index + mark[0].length), line.end]) {
      if (end - start > LONGEST_SENTENCE)
        while (end - start > PIECE) {
          const cut = cutAfter(text, start);
          add(start, cut);
          start = cut;
        }
      add(start, end);
      start = end;
    }
  }
  return spans;
}

/** Lines, with those of wrapped prose joined. */
function linesOf(text: string): (Span & { isRow: boolean })[] {
  const lines: (Span & { isRow: boolean })[] = [];
  for (const { 0: line, index: start } of text.matchAll(/[^\n]+/g)) {
    const [last, end, isRow] = [lines.at(-1), start + line.length, /\t| \| /.test(line)];
    if (last?.end === start - 1 && !last.isRow && !isRow && /^[a-z]/.test(line)) last.end = end;
    else lines.push({ start, end, isRow });
  }
  return lines;
}

/** Where a piece ends: after a line, a clause or a word if it can, and never inside a surrogate pair. */
function cutAfter(text: string, start: number): number {
  const piece = text.slice(start, start + PIECE);
  const cuts = ["\n", "; ", ", ", "；", "，", " "].map((gap) => piece.lastIndexOf(gap) + 1);
  return start + (cuts.find((at) => at > PIECE / 3) ?? PIECE - Number(/[\ud800-\udbff]$/.test(piece)));
}
