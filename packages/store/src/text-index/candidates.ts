import type { Session } from "../database/database.js";
import { readPostings } from "./postings.js";
import type { Query } from "./query.js";
import type { Sample } from "./sample.js";
import { gainOf, rarityOf } from "./score.js";
import { Tally } from "./tally.js";
import { LAST_TIER, LEVELS, TIER_STEP, tierToken, tokenOf } from "./tokens.js";

/** Keys, and a rough score for each. */
export type Rough = Pick<Tally, "keys" | "sums">;

/** The chunks that may rank well, and what the index told of the terms on the way. */
export interface Candidates {
  rough: Rough;
  /** Each term's weight times its rarity. */
  worths: Map<string, number>;
  /** The tokens of the terms whose chunks are not all in `rough`, the worthiest first. */
  unread: number[];
}

interface List {
  term: string;
  level: number;
  token: number;
  /** Its estimated length. */
  size: number;
}

/** What a level adds to the one below, taking a count a third above the level's least as usual for it. */
const LEVEL_GAINS = LEVELS.map((least) => gainOf(Math.max(1, (least * 4) / 3))).map(
  (gain, level, gains) => gain - (gains[level - 1] ?? 0),
);

/** The share of the budget for chunks that have all of a query's terms, or all of a quoted phrase's. */
const TOGETHER_SHARE = 0.1;
/** Intersecting lists costs time for each, and after the rarest few it removes little. */
const MOST_TOGETHER = 12;
const MOST_PHRASES = 3;

/** The share of chunks taken to have a term that the sample lacks. Most such terms are far rarer. */
const UNSEEN_SHARE = 1 / 2000;
/** However large the store, this many of those terms fit the budget, since they are the ones that tell most. */
const UNSEEN_LISTS = 32;

/** Reads the lists that tell most for their length, up to about `budget` keys in all. */
export async function candidatesOf(
  session: Session,
  query: Query,
  sample: Sample,
  budget: number,
): Promise<Candidates> {
  const worthsBy = (size: (term: string) => number) =>
    new Map(query.terms.map(({ term, weight }) => [term, weight * rarityOf(size(term), sample.chunks)]));
  const estimate = (term: string) => sample.chunksWith(tokenOf(term, 0));

  const lists = chosenLists(worthsBy(estimate), sample, budget);
  const postings = await readPostings(
    session,
    lists.map(({ token }) => [token]),
    budget + 1,
  );
  // A list that was cut short is dropped, since what it holds depends on the order of writing.
  const read = lists
    .map((list, at) => ({ ...list, keys: postings[at] ?? [] }))
    .filter(({ keys }) => keys.length <= budget);
  const sizes = new Map(read.filter(({ level }) => level === 0).map(({ term, keys }) => [term, keys.length]));
  const worths = worthsBy((term) => sizes.get(term) ?? estimate(term));
  const worthOf = (term: string) => worths.get(term) ?? 0;

  const gains = read.map(({ term, level, keys }) => ({
    keys,
    gain: worthOf(term) * (LEVEL_GAINS[level] ?? 0),
  }));

  const byWorth = [...worths.keys()].sort((a, b) => worthOf(b) - worthOf(a));
  const sumOf = (terms: readonly string[]) => terms.reduce((sum, term) => sum + worthOf(term), 0);
  const together = async (terms: readonly string[], gain: number) => {
    if (terms.length === 0 || terms.some((term) => sizes.get(term) === 0)) return;
    const tokens = terms.slice(0, MOST_TOGETHER).map((term) => tokenOf(term, 0));
    gains.push({ keys: await thinned(session, tokens, sample, Math.ceil(budget * TOGETHER_SHARE)), gain });
  };
  const unread = byWorth.filter((term) => !sizes.has(term));
  if (unread.length > 0) await together(byWorth, sumOf(unread));
  for (const phrase of query.quoted.slice(0, MOST_PHRASES)) {
    const terms = byWorth.filter((term) => ` ${phrase} `.includes(` ${term} `));
    await together(terms, sumOf(byWorth));
  }
  const rough = new Tally(gains.reduce((count, { keys }) => count + keys.length, 0));
  for (const { keys, gain } of gains) for (const key of keys) rough.add(key, gain);
  return { rough, worths, unread: unread.map((term) => tokenOf(term, 0)) };
}

function chosenLists(worths: ReadonlyMap<string, number>, sample: Sample, budget: number): List[] {
  const unseen = Math.min(sample.chunks * UNSEEN_SHARE, budget / UNSEEN_LISTS);
  const lists = [...worths].flatMap(([term, worth]) =>
    LEVEL_GAINS.map((gain, level) => {
      const token = tokenOf(term, level);
      const size = sample.chunksWith(token) || unseen / (level + 1);
      return { term, level, token, size, gain: worth * gain };
    }),
  );
  let left = budget;
  return lists
    .sort((a, b) => b.gain / Math.sqrt(b.size) - a.gain / Math.sqrt(a.size))
    .filter(({ size }) => {
      if (size > left) return false;
      left -= size;
      return true;
    });
}

/** The chunks that have all the tokens or, if there are more than `most`, those of them in the widest tier that fits. */
async function thinned(
  session: Session,
  tokens: readonly number[],
  sample: Sample,
  most: number,
): Promise<number[]> {
  const expected = tokens.reduce(
    (size, token) => (size * sample.chunksWith(token)) / sample.chunks,
    sample.chunks,
  );
  for (let tier = 0; tier <= LAST_TIER; tier++) {
    if (expected / TIER_STEP ** tier > most) continue;
    const [keys = []] = await readPostings(
      session,
      [tier === 0 ? tokens : [...tokens, tierToken(tier)]],
      most + 1,
    );
    if (keys.length <= most) return keys;
  }
  return [];
}
