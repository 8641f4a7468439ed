// File names are too short for chardet, which also knows none of the DOS code pages that Windows writes in archives.
// So each reading gets a cost in bits: how surprising it is as text in a language that uses the code page. Costs add
// up over the names, so each further name strengthens a right guess, and one odd name does not overturn it.
import iconv from "iconv-lite";
import { EVERYDAY_LEADS, LANGUAGES, type Language } from "./languages.js";

/** Far more names than it takes to be sure. */
const MOST_NAMES = 500;
/** What a name has beyond this tells nothing more. */
const LONGEST_NAME_BYTES = 255;

/** The cost of one character, by its kind. */
const BITS = {
  /** A double-byte reading swallows some of these, so they must count. */
  ascii: 4.5,
  /** The commonest letter of an alphabet, and what each place down the list adds. */
  firstLetter: 3.3,
  perRank: 0.15,
  firstAccented: 4.5,
  perAccentedRank: 0.4,
  kana: 6.5,
  halfWidthKana: 8,
  commonCharacter: 9,
  everydayCharacter: 14,
  rareCharacter: 20,
  ordinalSign: 8,
  sign: 11,
  foreign: 18,
  invalid: 40,
};
/** The cost of a character after one that it seldom follows. */
const CLASH_BITS = { capitalInWord: 6, misspelling: 8, twoScripts: 7, secondAccent: 2, thirdAccent: 7 };
/** What a capital adds, unless it follows another. */
const CAPITAL_BITS = 2;
/** How much rarer a language's other code pages are than its first. */
const LATER_PAGE_BITS = 3;
/** The cost of a name in another language than most. */
const OTHER_LANGUAGE_BITS = 5;
/** Chance seldom makes more characters of valid UTF-8 than this. */
const MOST_CHANCE_CHARACTERS = 3;
/** How much likelier a name is in its archive's code page than in UTF-8, or the reverse if no other name is in it. */
const COMPANY_BITS = 4;

const SIGNS =
  /[°§№€£–—‘’“”«»´·\u3000-\u3002\u3005\u300a-\u3011\u30fb\u2460-\u2468（），：＿－～＆！？０-９Ａ-Ｚ]/;

/**
 * The likeliest code page of file names that are not UTF-8. The caller's choice stands unless the names are invalid
 * in it, or read better in another page of the same language: Windows writes names in 866 and their text in 1251.
 */
export function guessNameCodePage(names: readonly Buffer[], chosen?: string): string {
  const sample = sampleOf(names);
  const isChosenValid =
    chosen !== undefined &&
    !(iconv.encodingExists(chosen) && iconv.decode(sample, chosen).includes("\ufffd"));
  const costOf = (codePage: string) => {
    const languages = languagesOf(codePage);
    const isUsual = isChosenValid ? codePage === chosen : languages[0]?.codePages[0] === codePage;
    return (
      (isUsual ? 0 : LATER_PAGE_BITS) + bitsOfNames(iconv.decode(sample, codePage).split("/"), languages)
    );
  };
  // A DOS page is chosen for the names themselves, since text is no longer written in one.
  if (isChosenValid && (chosen.startsWith("cp") || languagesOf(chosen).length === 0)) return chosen;
  const candidates = new Set(
    (isChosenValid ? languagesOf(chosen) : LANGUAGES).flatMap((each) => each.codePages),
  );
  const costs = [...candidates].map((codePage) => ({ codePage, bits: costOf(codePage) }));
  return costs.reduce((best, next) => (next.bits < best.bits ? next : best)).codePage;
}

function languagesOf(codePage: string): Language[] {
  return LANGUAGES.filter(({ codePages }) => codePages.includes(codePage));
}

/** Most names are in one language, and any may be in another, as those of customers and places are. */
function bitsOfNames(names: readonly string[], languages: readonly Language[]): number {
  const totals = languages.map(({ rarity }) => rarity);
  for (const name of names) {
    const costs = languages.map((language) => bitsOf(name, language));
    const asForeign = Math.min(...costs) + OTHER_LANGUAGE_BITS;
    for (const [at, bits] of costs.entries()) totals[at] = (totals[at] ?? 0) + Math.min(bits, asForeign);
  }
  return Math.min(...totals);
}

/**
 * Whether a name is valid UTF-8 only by chance, as 目录 in GBK is, which reads as Ŀ¼. `hasCompany` says that other
 * names are in the code page.
 */
export function isUtf8ByChance(asUtf8: string, asCodePage: string, hasCompany: boolean): boolean {
  if (asCodePage.includes("\ufffd") || asUtf8.replace(/\p{ASCII}/gu, "").length > MOST_CHANCE_CHARACTERS)
    return false;
  const leastBits = (text: string) => Math.min(...LANGUAGES.map((language) => bitsOf(text, language)));
  return (
    leastBits(asCodePage) + (hasCompany ? -COMPANY_BITS : COMPANY_BITS) < leastBits(asUtf8.normalize("NFC"))
  );
}

/** Each file's or folder's name once, whatever the order of the paths. No code page has a slash inside a character. */
function sampleOf(paths: readonly Buffer[]): Buffer {
  const names = new Set(paths.flatMap((path) => path.toString("latin1").split("/")));
  const telling = [...names].filter((name) => /[\x80-\xff]/.test(name)).sort();
  const step = Math.ceil(telling.length / MOST_NAMES);
  const taken = telling.filter((_, at) => at % step === 0).map((name) => name.slice(0, LONGEST_NAME_BYTES));
  return Buffer.from(taken.join("/"), "latin1");
}

interface Character {
  bits: number;
  kind: "asciiLetter" | "letter" | "other";
  letterCase: "upper" | "lower" | undefined;
}

const EDGE: Character = { bits: 0, kind: "other", letterCase: undefined };
/** Bounded by the characters that there are. */
const known = new Map(LANGUAGES.map((language) => [language, new Map<string, Character>()]));

function bitsOf(text: string, language: Language): number {
  const seen = known.get(language);
  let [bits, second, last] = [0, EDGE, EDGE];
  for (const written of text) {
    let next = seen?.get(written);
    if (!next) {
      next = characterOf(written, language);
      seen?.set(written, next);
    }
    bits += next.bits + clashBits(second, last, next, language);
    if (next.kind === "letter" && next.letterCase === "upper" && last.letterCase !== "upper")
      bits += CAPITAL_BITS;
    second = last;
    last = next;
  }
  const misspelt = language.misspelling && text.match(language.misspelling);
  return bits + CLASH_BITS.misspelling * (misspelt?.length ?? 0);
}

function clashBits(second: Character, last: Character, next: Character, { script }: Language): number {
  if (last.kind === "other" || next.kind === "other") return 0;
  if (last.kind === "asciiLetter" && next.kind === "asciiLetter") return 0;
  const isCapitalInWord = last.letterCase === "lower" && next.letterCase === "upper";
  const bits = isCapitalInWord ? CLASH_BITS.capitalInWord : 0;
  if (last.kind !== next.kind) return script === "latin" ? bits : bits + CLASH_BITS.twoScripts;
  if (script !== "latin") return bits;
  return bits + (second.kind === "letter" ? CLASH_BITS.thirdAccent : CLASH_BITS.secondAccent);
}

function characterOf(written: string, language: Language): Character {
  const letterCase = /\p{Lu}/u.test(written) ? "upper" : /\p{Ll}/u.test(written) ? "lower" : undefined;
  if (written < "\x80") return { bits: BITS.ascii, kind: letterCase ? "asciiLetter" : "other", letterCase };
  const kind = /[\p{L}\p{M}]/u.test(written) ? "letter" : "other";
  if (/[\ufffd\p{Cc}\p{Co}]/u.test(written)) return { bits: BITS.invalid, kind, letterCase };
  if (/[ºª]/.test(written) && language.codePages.includes("cp850"))
    return { bits: BITS.ordinalSign, kind: "other", letterCase };
  if (SIGNS.test(written))
    return { bits: BITS.sign, kind: written < "\u3000" ? "other" : "letter", letterCase };
  const bits = language.script === "cjk" ? cjkBits(written, language) : letterBits(written, language);
  return { bits, kind, letterCase };
}

function letterBits(written: string, { letters, script }: Language): number {
  const rank = letters.indexOf(letters.includes(written) ? written : written.toLowerCase());
  if (rank < 0) return BITS.foreign;
  return script === "latin"
    ? BITS.firstAccented + rank * BITS.perAccentedRank
    : BITS.firstLetter + rank * BITS.perRank;
}

function cjkBits(written: string, { letters, codePages: [codePage = ""] }: Language): number {
  const isJapanese = codePage === "shift_jis" || codePage === "euc-jp";
  if (isJapanese && /[ぁ-んァ-ヶー]/.test(written)) return BITS.kana;
  if (isJapanese && /[ｦ-ﾟ]/.test(written)) return BITS.halfWidthKana;
  const isEveryday = EVERYDAY_LEADS[codePage]?.test(iconv.encode(written, codePage).toString("latin1"));
  if (!isEveryday || !/[\p{sc=Han}\p{sc=Hangul}]/u.test(written)) return BITS.rareCharacter;
  return letters.includes(written) ? BITS.commonCharacter : BITS.everydayCharacter;
}
