import * as snowball from "./snowball.js";

// Stems are stored. A change to this folder needs a migration that indexes every chunk again.

/** Where a word has many endings in a row, its first letters tell more than a stemmer that stops halfway. */
const TURKISH_LETTERS = 5;
/** Snowball keeps the suffixes that make one Russian word from another, and a question often has the other. */
const RUSSIAN_LETTERS = 5;
const CLIPPED_LETTERS = 6;

/** For the languages that the library has no stemmer for: the first letters, without the vowels that end them. */
const clipped = (word: string) =>
  word.slice(0, CLIPPED_LETTERS).replace(/(?<=...)[aeiouyáàéèíóúýąęěů]+$/, "");

/** The stemmers of languages in the Latin script, other than English, by ISO 639 code. */
export const LATIN_STEMMERS = {
  // Snowball leaves a participle whole, which parts "gekündigt" from "kündigen".
  de: (word: string) => snowball.german(word).replace(/^ge(.{4,}?)e?t$/, (_, verb) => snowball.german(verb)),
  es: snowball.spanish,
  fr: snowball.french,
  it: snowball.italian,
  pt: snowball.portuguese,
  nl: snowball.dutch,
  sv: snowball.swedish,
  da: snowball.danish,
  no: snowball.norwegian,
  fi: snowball.finnish,
  hu: snowball.hungarian,
  // This version knows only the older letters, with a cedilla.
  ro: (word: string) => snowball.romanian(word.replaceAll("ș", "ş").replaceAll("ț", "ţ")),
  tr: (word: string) => snowball.turkish(word).slice(0, TURKISH_LETTERS),
  id: snowball.indonesian,
  ga: snowball.irish,
  lt: snowball.lithuanian,
  sr: snowball.serbian,
  ca: (word: string) => clipped(word.replace(/s$/, "")),
  cs: clipped,
  pl: clipped,
};

/** The stemmers of languages that a word's script names, whatever the text around it. */
export const SCRIPT_STEMMERS = {
  ru: (word: string) => snowball.russian(word).slice(0, RUSSIAN_LETTERS),
  ar: snowball.arabic,
  el: snowball.greek,
  hy: snowball.armenian,
  hi: snowball.hindi,
  ta: snowball.tamil,
};

/** A language in the Latin script. */
export type LatinLanguage = keyof typeof LATIN_STEMMERS | "en";
/** A language that stands for its script. */
export type ScriptLanguage = keyof typeof SCRIPT_STEMMERS;

/** The language of a text's Latin words. It is empty where they do not tell, as in most tables. */
export type TextLanguage = LatinLanguage | "";

const { de, es, fr, it, pt, nl, sv, da, no, fi, hu, ro } = LATIN_STEMMERS;

/**
 * A text that does not tell its language is stemmed with each of these. More would join too many unrelated words, and
 * so would any that clips them.
 */
export const GUESSED_STEMMERS = { de, es, fr, it, pt, nl, sv, da, no, fi, hu, ro, tr: snowball.turkish };

const BLOCKS: [first: number, last: number, ScriptLanguage][] = [
  [0x370, 0x3ff, "el"],
  [0x400, 0x52f, "ru"],
  [0x530, 0x58f, "hy"],
  [0x600, 0x6ff, "ar"],
  [0x900, 0x97f, "hi"],
  [0xb80, 0xbff, "ta"],
];

/** The language that a folded word's script names, if it names one. */
export function scriptLanguageOf(word: string): ScriptLanguage | undefined {
  const code = word.charCodeAt(0);
  return code < 0x370 ? undefined : BLOCKS.find(([first, last]) => code >= first && code <= last)?.[2];
}
