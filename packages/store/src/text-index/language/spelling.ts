import { UNSPACED_SCRIPTS } from "@citable/core/internal";
import { fold } from "../fold.js";
import { functionWordIn, type Language } from "./function-words.js";
import {
  GUESSED_STEMMERS,
  LATIN_STEMMERS,
  SCRIPT_STEMMERS,
  type ScriptLanguage,
  scriptLanguageOf,
  type TextLanguage,
} from "./stemmers.js";

/** A word as it is written, with the capitals and accents that folding takes away. */
export interface Spelling {
  written: string;
  folded: string;
  /** The language that its script names. */
  script: ScriptLanguage | undefined;
  /** Whether it is all Latin letters, so that its language is that of the text. */
  isLatin: boolean;
  isAscii: boolean;
  /** The languages in which it is a function word. */
  functionIn: readonly Language[];
  /** The words that it joins, as `PetCare` and `A320` do. Most have none. */
  parts: readonly Spelling[];
  /** What `stemsOf` has found so far. */
  stems: Partial<Record<Language | "", readonly string[]>>;
}

const SPELLING = new RegExp(`[[\\p{L}\\p{N}\\p{M}]--[${UNSPACED_SCRIPTS.indexTerms}]]+`, "gv");
const ASCII_SPELLING = /[a-zA-Z\d]+/g;
const BEYOND_ASCII = /[^\0-\x7f\u2000-\u206f]/;
const NUMBER = /^\d+$/;
const INVISIBLE = /\u00ad|\u200c|\u200d|\u2060|\ufeff/g;

/** Before a capital that starts a word, as in `parseXMLFile` but not `PDFs`, and between letters and digits. */
const JOINT = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/u;
/** A hash or encoded data is longer than a name, or has more joints. */
const LONGEST_SPELLING = 64;
const MOST_PARTS = 6;

/** A shorter stem in a guessed language is as likely to be another word. */
const SHORTEST_GUESS = 3;

const CACHED_SPELLINGS = 50_000;
const spellings = new Map<string, Spelling>();

/** The words of a text in the scripts that have spaces, in order, without its numbers. */
export function spellingsOf(text: string): Spelling[] {
  const plain = text.replace(INVISIBLE, "");
  const found = BEYOND_ASCII.test(plain)
    ? plain.normalize("NFKC").match(SPELLING)
    : plain.match(ASCII_SPELLING);
  return (found ?? [])
    .filter((word) => word.length <= LONGEST_SPELLING && !NUMBER.test(word))
    .map(spellingOf);
}

function spellingOf(word: string): Spelling {
  const known = spellings.get(word);
  if (known) return known;
  if (spellings.size >= CACHED_SPELLINGS) spellings.clear();
  // A copy, since a slice would keep the whole text in memory.
  const written = Buffer.from(word).toString();
  const folded = fold(written);
  const parts = written.split(JOINT);
  const spelling = {
    written,
    folded,
    script: scriptLanguageOf(folded),
    isLatin: /^[a-z]+$/.test(folded),
    isAscii: !BEYOND_ASCII.test(written),
    functionIn: functionWordIn(folded),
    parts: parts.length > 1 && parts.length <= MOST_PARTS ? parts.map(spellingOf) : [],
    stems: {},
  };
  spellings.set(written, spelling);
  return spelling;
}

/**
 * A word's folded stem in a text of some language, or its stems in all likely languages if that is unknown. It has none
 * in English, since `wordsOf` takes English endings off every word.
 */
export function stemsOf(spelling: Spelling, language: TextLanguage): readonly string[] {
  const { script, isLatin, stems } = spelling;
  if (script) stems[script] ??= stemmed(spelling, SCRIPT_STEMMERS[script], script);
  if (script || !isLatin || language === "en") return (script && stems[script]) ?? [];
  if (language === "")
    stems[""] ??= [
      ...new Set(
        Object.entries(GUESSED_STEMMERS).flatMap(([guess, stemmer]) => stemmed(spelling, stemmer, guess)),
      ),
    ].filter(({ length }) => length >= SHORTEST_GUESS);
  else stems[language] ??= stemmed(spelling, LATIN_STEMMERS[language], language);
  return stems[language] ?? [];
}

function stemmed(
  { written, folded }: Spelling,
  stemmer: (word: string) => string,
  language: string,
): string[] {
  const lower = (language === "tr" ? written.replaceAll("I", "ı") : written)
    .replaceAll("İ", "i")
    .toLowerCase();
  const stem = fold(stemmer(lower)) || folded;
  // An Arabic ligature can unfold into several words.
  return stem.includes(" ") ? [] : [stem];
}
