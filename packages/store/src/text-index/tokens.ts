import { type Analysis, BREAK } from "./analysis.js";
import { scriptLanguageOf, type TextLanguage } from "./language/stemmers.js";
import { fieldWeights } from "./stored-words.js";
import { Tally } from "./tally.js";
import { isPair, standsAlone } from "./terms.js";

// A token is a 32-bit number under which the database lists chunks. Tokens are stored, so none of this may change
// without a migration. Two terms may share one, which costs a needless candidate: the stored words decide on a match.

/** A chunk is listed under a term again for each of these counts that it reaches, so the best have short lists. */
export const LEVELS = [0, 1.5, 3, 8] as const;

/** Stands for the average length in those counts, which must not depend on other chunks. */
const USUAL_LENGTH = 250;

/** A lot is a hash of a chunk below this number. It gives an order that is random, and the same in every store. */
export const LOTS = 2 ** 48;

/** Tier N lists the chunks whose lot is in the lowest 1 / TIER_STEP ** N. Tier 0 is all of them, and needs no list. */
export const TIER_STEP = 4;
export const LAST_TIER = 8;

/** The token of the chunks that reach a level for a term. */
export function tokenOf(term: string, level: number): number {
  const [first = "", second] = term.split(" ");
  return atLevel(second === undefined ? hashOf(first) : pairOf(hashOf(first), hashOf(second)), level);
}

/** The token of the chunks in a language that reach a level for a stem. */
export function stemToken(stem: string, language: TextLanguage, level: number): number {
  return atLevel(stemHash(stem, language), level);
}

/** The token of a tier. No term has a `#`. */
export function tierToken(tier: number): number {
  return hashOf(`#${tier}`);
}

/** Every token of a chunk. */
export function tokensOf({ language, length, words, stems }: Analysis, lot: number): number[] {
  const counts = new Tally([...words, ...words, ...stems].reduce((sum, field) => sum + field.length, 0));
  fieldWeights(length, USUAL_LENGTH).forEach((weight, field) => {
    countTerms(counts, words[field] ?? [], weight);
    for (const stem of stems[field] ?? []) if (stem !== BREAK) counts.add(stemHash(stem, language), weight);
  });
  const tokens: number[] = [];
  counts.keys.forEach((hash, at) => {
    const count = counts.sums[at] ?? 0;
    for (let level = 0; count >= (LEVELS[level] ?? Infinity); level++) tokens.push(atLevel(hash, level));
  });
  for (let tier = 1; tier <= LAST_TIER && lot < LOTS / TIER_STEP ** tier; tier++)
    tokens.push(tierToken(tier));
  return tokens;
}

function countTerms(counts: Tally, words: readonly string[], weight: number): void {
  let previous = "";
  let previousHash = 0;
  for (const word of words) {
    const hash = hashOf(word);
    if (isPair(previous, word)) counts.add(pairOf(previousHash, hash), weight);
    if (standsAlone(word) && word !== BREAK) counts.add(hash, weight);
    previous = word;
    previousHash = hash;
  }
}

/** A term's levels are neighbours, so that they share pages of the index. */
const atLevel = (hash: number, level: number) => (hash + level) | 0;

/** A stem in one language is another word in the next, so each language has its own lists. */
const stemHash = (stem: string, language: TextLanguage) =>
  pairOf(hashOf(`#${scriptLanguageOf(stem) ?? language}`), hashOf(stem));

const pairOf = (first: number, second: number) => mixed(Math.imul(first, 31) + second);

function hashOf(word: string): number {
  let hash = mixed(word.length);
  for (let at = 0; at < word.length; at++) hash = mixed(hash + word.charCodeAt(at));
  return hash;
}

/** Spreads each bit over all 32. */
function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
