const NOT_ASCII = /[^\0-\x7f]+/g;

/** Accents, Hebrew points, Arabic vowels and the tatweel, and what is invisible inside a word. Indic vowel signs stay. */
const DROPPED =
  /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe00-\ufe0f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u064b-\u065f\u0670\u06d6-\u06dc\u06df-\u06e4]|[\u{e0100}-\u{e01ef}]|\u0640|\u00ad|\u200c|\u200d|\u2060|\ufeff/gu;

/** Letters that people type otherwise, and that Unicode does not decompose. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ħ: "h",
  ł: "l",
  ı: "i",
  ς: "σ",
  "\u2019": "'",
  "\u02bc": "'",
  // Arabic alef wasla, alef maksura and teh marbuta, and the Persian yeh and kaf.
  "\u0671": "\u0627",
  "\u0649": "\u064a",
  "\u0629": "\u0647",
  "\u06cc": "\u064a",
  "\u06a9": "\u0643",
};
const UNUSUAL = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

/** These would decompose into letters and digits that join the word before them. */
const SIGNS = /[™℠№¼-¾⅐-⅞]/g;

/** Arabic, Persian and Devanagari digits. The first two start at a multiple of 16. */
const DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f]/g;
const DEVANAGARI_ZERO = 0x966;

/** The text in lower case, without accents, ligatures or full-width forms. */
export function fold(text: string): string {
  return text.replace(NOT_ASCII, foldRun).toLowerCase();
}

function foldRun(run: string): string {
  return run
    .replace(SIGNS, " $& ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(DROPPED, "")
    .replace(UNUSUAL, (letter) => PLAIN[letter] ?? letter)
    .replace(DIGITS, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code >= DEVANAGARI_ZERO ? code - DEVANAGARI_ZERO : code % 16);
    })
    .normalize("NFC");
}
