// Stored chunks and index terms depend on these sets, so changing one needs a new version or a migration.

// By Unicode script, which leaves out the punctuation that scripts share.
const CHINESE_AND_JAPANESE = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const THAI = String.raw`\p{sc=Thai}`;
const OTHER_SOUTHEAST_ASIAN = String.raw`\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const TIBETAN = String.raw`\p{sc=Tibetan}`;

// By block, which is the same in every version of Unicode, and so of Node.
const THAI_AND_LAO_BLOCKS = "\u0e00-\u0eff";
const MYANMAR_AND_KHMER_BLOCKS = "\u1000-\u109f\u1780-\u17ff";
const KANA_AND_HAN_BLOCKS = "\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff";
const RARE_HAN_PLANES = "\u{20000}-\u{3ffff}";
const HANGUL_SYLLABLES = "\uac00-\ud7a3";
const FULL_WIDTH_MARKS = "\u3000-\u303f\uff00-\uffef";
/** 々, 〆 and 〇 are parts of words, though Unicode lists them among the punctuation. */
const HAN_LIKE_MARKS = "\u3005-\u3007";
/** ー belongs to both kinds of kana, so it is in neither script. */
const LONG_VOWEL_MARK = "\u30fc";

/**
 * The scripts that are written without spaces between words, for each use of them. Each is the inside of a character
 * class, for the `u` or `v` flag. They are strings because a pattern with Unicode properties is slow to construct.
 */
export const UNSPACED_SCRIPTS = {
  /** Each character counts as a word in a chunk's size. That would overcount Thai, whose characters are letters. */
  wordCount: CHINESE_AND_JAPANESE,
  /** Each character is a word of the audit's n-grams. These are never stored, so every such script is included. */
  similarity: CHINESE_AND_JAPANESE + THAI + OTHER_SOUTHEAST_ASIAN + TIBETAN,
  /** Characters and their pairs are index terms. Korean has spaces, but its particles are joined to the word. */
  indexTerms:
    THAI_AND_LAO_BLOCKS +
    MYANMAR_AND_KHMER_BLOCKS +
    HAN_LIKE_MARKS +
    KANA_AND_HAN_BLOCKS +
    HANGUL_SYLLABLES +
    RARE_HAN_PLANES,
  /** A PDF's lines and glyphs are joined without a space, beside punctuation too. Layout tests single UTF-16 units. */
  pdfLayout: THAI_AND_LAO_BLOCKS + MYANMAR_AND_KHMER_BLOCKS + KANA_AND_HAN_BLOCKS + FULL_WIDTH_MARKS,
  /** Recognised words are joined without a space. Whole words are tested, so the marks within them are included. */
  ocrWords: CHINESE_AND_JAPANESE + THAI + FULL_WIDTH_MARKS + LONG_VOWEL_MARK,
} as const;
