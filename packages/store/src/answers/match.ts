import type { Hit } from "../search/search.js";
import type { ScoredRow } from "./asked-rows.js";
import { type Span, sentencesOf } from "./sentences.js";
import { type Subject, termsIn, worthOf } from "./subject.js";

/** A sentence or row, with the question's terms in it. */
export interface Sentence extends Span {
  terms: ReadonlySet<string>;
}

/** A hit, read once for all that an answer needs to know of it. */
export interface Match {
  hit: Hit;
  subject: Subject;
  sentences: Sentence[];
  /** The rows of its tables, once `withAskedRows` has scored them. */
  rows: ScoredRow[];
  /** How many words' worth of the subject are in its text, its headings and its path. */
  worth: number;
}

/** Finds a question's subject in a hit. */
export function matchOf(hit: Hit, subject: Subject): Match {
  const { text, location } = hit;
  const sentences = sentencesOf(text).map(({ start, end }) => ({
    start,
    end,
    terms: termsIn(text.slice(start, end), subject),
  }));
  const held = termsIn([location.path, ...(location.headingPath ?? [])].join("\n"), subject);
  for (const { terms } of sentences) for (const term of terms) held.add(term);
  return { hit, subject, sentences, rows: [], worth: worthOf(held, subject) };
}
