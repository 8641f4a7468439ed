import type { Session } from "../database/database.js";
import type { TextLanguage } from "./language/stemmers.js";
import { type List, listsOf } from "./lists.js";
import { readPostings } from "./postings.js";
import { type Query, weightIn } from "./query.js";
import type { Sample } from "./sample.js";
import { rarityOf } from "./score.js";
import { Tally } from "./tally.js";
import { isKeyTerm } from "./terms.js";
import { LAST_TIER, TIER_STEP, tierToken, tokenOf } from "./tokens.js";

/** Keys, and a rough score for each. */
export type Rough = Pick<Tally, "keys" | "sums">;

/** The chunks that may rank well, and what the index told of the terms on the way. */
export interface Candidates {
  rough: Rough;
  /** How rare each term is. */
  rarities: Map<string, number>;
  /** The sets of tokens whose chunks are not all in `rough`, the worthiest first. */
  unread: number[][];
}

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
  languages: readonly TextLanguage[],
  sample: Sample,
  budget: number,
): Promise<Candidates> {
  const lists = query.terms.flatMap((term) => listsOf(term, query, languages, sample));
  const whole = lists.filter(({ level }) => level === 0);
  const weights = new Map(query.terms.map((term) => [term.term, weightIn(query.language, term, query)]));
  const worthIn = (rarities: Map<string, number>) => (term: string) =>
    (weights.get(term) ?? 0) * (rarities.get(term) ?? 0);

  const chosen = chosenLists(lists, worthIn(raritiesOf(whole, new Map(), sample)), sample, budget);
  const read = await readLists(session, chosen, budget);
  const rarities = raritiesOf(whole, read, sample);
  const worthOf = worthIn(rarities);

  // A loose match adds nothing to a chunk that has the term itself.
  const gains = [...read].map(([list, keys]) => {
    const surer = list.isLoose ? whole.find(({ term }) => term === list.term) : undefined;
    const had = new Set(surer && read.get(surer));
    return {
      keys: had.size > 0 ? keys.filter((key) => !had.has(key)) : keys,
      gain: worthOf(list.term) * list.gain,
    };
  });

  const byWorth = whole.sort((a, b) => worthOf(b.term) - worthOf(a.term));
  const sure = byWorth.filter(({ isLoose }) => !isLoose);
  const sumOf = (some: readonly List[]) => some.reduce((sum, { term }) => sum + worthOf(term), 0);
  const together = async (some: readonly List[], gain: number, tokenFor: (list: List) => number) => {
    if (some.length === 0 || some.some((list) => read.get(list)?.length === 0)) return;
    const tokens = some.slice(0, MOST_TOGETHER).map(tokenFor);
    gains.push({ keys: await thinned(session, tokens, sample, Math.ceil(budget * TOGETHER_SHARE)), gain });
  };
  const unread = byWorth.filter((list) => !read.has(list));
  const unreadWorth = sumOf(unread.filter(({ isLoose }) => !isLoose));
  // A chunk may have a word and a number without having them side by side.
  const needed = sure.filter(({ term }) => !isKeyTerm(term));
  if (unreadWorth > 0) await together(needed, unreadWorth, ({ commonest }) => commonest);
  for (const phrase of query.quoted.slice(0, MOST_PHRASES)) {
    const quoted = sure.filter(({ term }) => ` ${phrase} `.includes(` ${term} `));
    await together(quoted, sumOf(sure), ({ term }) => tokenOf(term, 0));
  }
  const rough = new Tally(gains.reduce((count, { keys }) => count + keys.length, 0));
  for (const { keys, gain } of gains) for (const key of keys) rough.add(key, gain);
  return { rough, rarities, unread: unread.flatMap(({ sets }) => sets) };
}

/** A term's loose matches tell its rarity only if it has no others. */
function raritiesOf(
  whole: readonly List[],
  read: ReadonlyMap<List, number[]>,
  sample: Sample,
): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const list of whole)
    if (!sizes.get(list.term)) sizes.set(list.term, read.get(list)?.length ?? list.chunks);
  return new Map([...sizes].map(([term, size]) => [term, rarityOf(size, sample.chunks)]));
}

function chosenLists(
  lists: readonly List[],
  worthOf: (term: string) => number,
  sample: Sample,
  budget: number,
): List[] {
  const unseen = Math.min(sample.chunks * UNSEEN_SHARE, budget / UNSEEN_LISTS);
  let left = budget;
  return lists
    .map((list) => {
      const size = list.entries || unseen / (list.level + 1);
      return { list, size, merit: (worthOf(list.term) * list.gain) / Math.sqrt(size) };
    })
    .sort((a, b) => b.merit - a.merit)
    .filter(({ size }) => {
      if (size > left) return false;
      left -= size;
      return true;
    })
    .map(({ list }) => list);
}

async function readLists(
  session: Session,
  lists: readonly List[],
  budget: number,
): Promise<Map<List, number[]>> {
  const postings = await readPostings(
    session,
    lists.flatMap(({ sets }) => sets),
    budget + 1,
  );
  const read = new Map<List, number[]>();
  for (const list of lists) {
    const parts = postings.splice(0, list.sets.length).filter(({ length }) => length > 0);
    // A list that was cut short is dropped, since what it holds depends on the order of writing.
    if (parts.every(({ length }) => length <= budget))
      read.set(list, parts.length > 1 ? [...new Set(parts.flat())] : (parts[0] ?? []));
  }
  return read;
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
