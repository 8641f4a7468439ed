import { StoreError } from "../errors.js";
import type { Hit, SearchOptions } from "../search/search.js";
import { type Match, matchOf } from "./match.js";
import { subjectOf, worthOf } from "./subject.js";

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
): Promise<Match[]> {
  const subject = subjectOf(question);
  const hits = (await search(question, options)).filter(({ kind }) => kind !== "warning");
  const matches = hits.map((hit) => matchOf(hit, subject));
  const whole = worthOf(subject.words, subject);
  const needed = Math.min(whole * LEAST_SHARE, ENOUGH_WORDS);
  const sharing = matches.filter(({ worth }) => worth > 0);
  const byWords = sharing.some(({ worth }) => worth >= needed) ? sharing : [];
  if (byWords.length === matches.length || !(await usesVectors(search, options))) return byWords;
  if (byWords.length > 0) return matches;

  // A hybrid score is made of ranks, and does not say how near the nearest is.
  const [nearest] =
    options.mode === "vector"
      ? hits
      : await search(question, { ...options, mode: "vector", limit: 1, mmr: undefined });
  return nearest && nearest.score >= LEAST_COSINE ? matches : [];
}

async function usesVectors(search: Search, { mode, vectorWeight }: SearchOptions): Promise<boolean> {
  if (mode === "vector") return true;
  if (mode === "text" || vectorWeight === 0) return false;
  try {
    // A blank query calls no model, and a store without an embedder refuses the mode.
    await search("", { mode: "vector" });
    return true;
  } catch (error) {
    if (error instanceof StoreError && error.code === "invalid_option") return false;
    throw error;
  }
}
