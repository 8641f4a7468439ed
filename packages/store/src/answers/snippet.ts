import { type Match, matchOf, type Sentence } from "./match.js";
import { askedRow } from "./table-snippet.js";

/** About three lines on a screen. One sentence may run somewhat over, rather than be cut. */
const SNIPPET_LENGTH = 320;

/**
 * The part of a chunk that holds most of the question: a table's header and its matching row, or else a sentence with
 * the neighbours that fit. Given a `length`, it fills that with the rows around a row too.
 */
export function snippetOf(match: Match, length?: number): string {
  const { hit, subject } = match;
  const row = askedRow(match, (text) =>
    sentencesAround(matchOf({ ...hit, text }, subject), length ?? SNIPPET_LENGTH),
  );
  const isProse = ({ start, end }: Sentence) => !hit.text.slice(start, end).includes("\t");
  const isOutdone =
    row && match.sentences.some((sentence) => sentence.terms.size > row.terms.size && isProse(sentence));
  if (row && !isOutdone) return row.snippet(length ?? SNIPPET_LENGTH, length !== undefined);
  return sentencesAround(match, length ?? SNIPPET_LENGTH);
}

/** A slice of the chunk's text. */
function sentencesAround({ hit, sentences }: Match, length: number): string {
  const scores = scoresOf(sentences);
  let first = scores.reduce((best, score, at) => (score > (scores[best] ?? 0) ? at : best), 0);
  let last = first;
  const fits = (from: number, to: number) =>
    (sentences[to]?.end ?? Infinity) - (sentences[from]?.start ?? -Infinity) <= length;
  for (let lead = 0; ; ) {
    const [before, after] = [fits(first - 1, last), fits(first, last + 1)];
    if (!before && !after) break;
    // Between equals it grows forwards, as an answer tends to follow its subject, but by no more than two for one.
    const gap = (scores[first - 1] ?? 0) - (scores[last + 1] ?? 0) || lead - 1;
    if (before && (!after || gap > 0)) [first, lead] = [first - 1, lead - 2];
    else [last, lead] = [last + 1, lead + 1];
  }
  return hit.text.slice(sentences[first]?.start ?? 0, sentences[last]?.end ?? 0);
}

/** A term tells the more, the fewer of the chunk's sentences have it. */
function scoresOf(sentences: readonly Sentence[]): number[] {
  const counts = new Map<string, number>();
  for (const { terms } of sentences) for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return sentences.map(({ terms }) => {
    let score = 0;
    for (const term of terms) score += Math.log(1 + sentences.length / (counts.get(term) ?? 1));
    return score;
  });
}
