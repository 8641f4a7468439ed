import type { Language } from "./function-words.js";
import type { Spelling } from "./spelling.js";
import { GUESSED_STEMMERS, type LatinLanguage, type TextLanguage } from "./stemmers.js";

/** Function words elsewhere that English has as other words, so that they are no sign of a language. */
const ALSO_ENGLISH = new Set(
  `die war man men son sin will hat bin den dies also so no not all per pro con van door over under want met
  ben ham hem hen mine mad dig dog end far fit fine fare sit tea ten ton tot net mat pat red save via era os re
  plus pour ours sale care pot pin sub face date come dove alt nun sea solo dice hay tan ex toe sob aura meg
  mind most mint more ill late lest fed made mod sans ante sera sue bile gore mora`.split(/\s+/),
);

/** Letters that hardly another of the languages has. Turkish in particular says little with function words. */
const OWN_LETTERS: [RegExp, LatinLanguage][] = [
  [/ß/, "de"],
  [/ñ/, "es"],
  [/[ãõ]/, "pt"],
  [/[ığİ]/, "tr"],
  [/[őű]/, "hu"],
  [/[ășț]/, "ro"],
  [/[łżśź]/, "pl"],
  [/[řěů]/, "cs"],
  [/[ėųį]/, "lt"],
];

/** One sign may be a name or an abbreviation. */
const LEAST_SIGNS = 2;
/** Related languages share many function words, so with fewer signs than this a lead of one may be a name too. */
const MANY_SIGNS = 5;
/** Prose has a sign in every few words, and a table only in its header. */
const LEAST_SHARE = 0.08;
/** English endings are removed in any case, so a text with this many signs of another language too is stemmed in that. */
const SIGNS_BESIDE_ENGLISH = 6;

/** The language of a text's Latin words, by its different function words. A text that leaves doubt has none. */
export function languageOf(spellings: readonly Spelling[]): TextLanguage {
  const counts = new Map<Spelling, number>();
  let words = 0;
  for (const spelling of spellings) {
    if (!spelling.isLatin) continue;
    words++;
    if (spelling.functionIn.length > 0 || !spelling.isAscii)
      counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  }
  const tallies = new Map<Language, { signs: Set<string>; times: number }>();
  for (const [spelling, times] of counts)
    for (const language of signOf(spelling)) {
      const tally = tallies.get(language) ?? { signs: new Set(), times: 0 };
      tally.signs.add(spelling.folded);
      tally.times += times;
      tallies.set(language, tally);
    }
  const english = tallies.get("en")?.signs;
  const ranked = [...tallies]
    .filter(([, { signs, times }]) => signs.size >= LEAST_SIGNS && times >= words * LEAST_SHARE)
    .map(([language, { signs }]) => ({ language: language as LatinLanguage, signs }))
    .sort((a, b) => b.signs.size - a.signs.size);
  const others = ranked.filter(({ language }) => language !== "en");
  const isBilingual =
    [...(others[0]?.signs ?? [])].filter((sign) => !english?.has(sign)).length >= SIGNS_BESIDE_ENGLISH;
  const [first, second] = isBilingual ? others : ranked;
  if (!first) return "";
  const lead = first.signs.size - (second?.signs.size ?? 0);
  return lead >= (first.language === "en" || first.signs.size >= MANY_SIGNS ? 1 : LEAST_SIGNS)
    ? first.language
    : "";
}

/** Whether a word is a function word of a widely used language, and no word of English. */
export function isForeignFunctionWord(spelling: Spelling): boolean {
  const { functionIn } = spelling;
  return (
    functionIn.length > 0 &&
    !functionIn.includes("en") &&
    signOf(spelling).some((language) => language in GUESSED_STEMMERS)
  );
}

/** Whether a word in Latin letters is unlikely to be English. */
export function looksForeign(spelling: Spelling): boolean {
  return spelling.isLatin && (!spelling.isAscii || isForeignFunctionWord(spelling));
}

function signOf({ written, functionIn }: Spelling): readonly Language[] {
  if (functionIn.length === 0)
    return OWN_LETTERS.filter(([letters]) => letters.test(written)).map(([, language]) => language);
  // Single letters and capitals, as in `DE` and `AL`, are mostly codes.
  const isCode = written.length < 2 || written === written.toUpperCase();
  return isCode || ALSO_ENGLISH.has(written.toLowerCase()) ? [] : functionIn;
}
