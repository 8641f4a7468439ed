import type { Hit, SearchOptions } from "../search/search.js";
import { type Match, matchOf } from "./match.js";
import { subjectIn, subjectOf, worthOf } from "./subject.js";

/** A store's search. */
export type Search = (query: string, options: SearchOptions) => Promise<Hit[]>;

/** A question in other words keeps some of its subject, and a chance match has one word of many. */
const LEAST_SHARE = 1 / 3;
/** A long question is mostly circumstance, so this many words are enough whatever their share. */
const ENOUGH_WORDS = 3;
/** Models put unrelated texts anywhere from 0 to 0.8, so only a vector at nearly a right angle rules a chunk out. */
const LEAST_COSINE = 0.1;

/** The chunks to answer from, best first. There are none if nothing that was found bears on the question. */
export async function evidenceFor(
  search: Search,
  question: string,
  options: SearchOptions,
  hasEmbedder: boolean,
): Promise<Match[]> {
  const subject = subjectOf(question);
  const hits = await search(question, options);
  const matches = hits.map((hit) => matchOf(hit, subjectIn(hit, subject)));
  const whole = worthOf(subject.words, subject);
  const needed = Math.min(whole * LEAST_SHARE, ENOUGH_WORDS);
  const sharing = matches.filter(({ worth }) => worth > 0);
  const byWords = sharing.some(({ worth }) => worth >= needed) ? sharing : [];
  const { mode, vectorWeight } = options;
  const usesVectors = mode === "vector" || (hasEmbedder && mode !== "text" && vectorWeight !== 0);
  if (byWords.length === matches.length || !usesVectors) return byWords;
  if (byWords.length > 0) return matches;

  // A hybrid score is made of ranks, and does not say how near the nearest is.
  const [nearest] =
    mode === "vector"
      ? hits
      : await search(question, { ...options, mode: "vector", limit: 1, mmr: undefined });
  return nearest && nearest.score >= LEAST_COSINE ? matches : [];
}
