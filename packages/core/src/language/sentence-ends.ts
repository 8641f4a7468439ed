// Intl.Segmenter would be finer, but its answers change with Node's ICU version, and chunk hashes must not.
// Every pattern but the last four decides chunks, so changing one needs a new version.

/** These end a sentence only before a space, since numbers and addresses have them too. */
const LATIN_STOPS = ".!?";
const ELLIPSIS = "…";
const FULL_WIDTH_STOPS = "。！？";
/** The Arabic question mark and the Devanagari danda. */
const OTHER_STOPS = "؟।";
const DOUBLE_DANDA = "॥";
const URDU_STOP = "۔";
/** These end a sentence wherever they stand. */
const SURE_STOPS = FULL_WIDTH_STOPS + OTHER_STOPS;
const STOPS = LATIN_STOPS + ELLIPSIS + SURE_STOPS;

// What may stand after the stop.
const CURLY_QUOTES = "’”";
const QUOTES = `"'${CURLY_QUOTES}`;
const BRACKETS = String.raw`)\]`;
const LATIN_CLOSERS = `${QUOTES}»${BRACKETS}`;
const FULL_WIDTH_BRACKETS = "」』）";
const CLOSERS = LATIN_CLOSERS + FULL_WIDTH_BRACKETS;
const EMPHASIS_MARKS = "*_";

/** A full stop after one of these ends no sentence. Any single letter counts, and so does a list item's number. */
export const ABBREVIATION = String.raw`(?:^|[\s(.])(?:\p{L}|Mrs?|Ms|Dr|Prof|St|No|Nr|Figs?|Eq|Art|Sec|Vol|vs|cf|pp|al|ca|Inc|Ltd|Co|\d{1,2})$`;
/** A snippet has a shorter list, and only capitals count as initials. */
const SNIPPET_ABBREVIATION = String.raw`\b(?:[A-Z]|Mr|Mrs|Ms|Dr|St|No|vs|e\.g|i\.e)\.`;

/** How a sentence ends, for each use. Each is the source of a pattern, which its user constructs when it is loaded. */
export const SENTENCE_ENDS = {
  /** Where a chunk may be cut, with the space after it. */
  cut: String.raw`[${LATIN_STOPS}${ELLIPSIS}][${LATIN_CLOSERS}]{0,3}[ \t]+|[${SURE_STOPS}${DOUBLE_DANDA}][${FULL_WIDTH_BRACKETS}${CURLY_QUOTES}]*[ \t]*`,
  /** A line that was not wrapped. Before a line break, a colon or a semicolon shows that too. */
  line: String.raw`[${STOPS}${DOUBLE_DANDA}:;][${CLOSERS}]{0,3}\s*$`,
  /** A line of Markdown source, where emphasis may close after the stop. */
  markdownLine: String.raw`[${STOPS}][${LATIN_CLOSERS}${EMPHASIS_MARKS}]*\s*$`,
  /** A PDF's line. An ellipsis there may be a row of leader dots, and a square bracket may close a citation. */
  pdfLine: `[${LATIN_STOPS}${FULL_WIDTH_STOPS}][${QUOTES})]?$`,
  /** A PDF's paragraph that does not go on in the next column: a lead-in counts, and note marks may follow. */
  pdfParagraph: String.raw`(?:[${LATIN_STOPS}${FULL_WIDTH_STOPS}:][${QUOTES}${BRACKETS}]?|\D[${LATIN_STOPS}][${QUOTES})]?\s?[\d,–*†]+)$`,
  /** Where a search's snippet may end. It is used alone, so it checks for abbreviations and lower case itself. */
  snippet: String.raw`[${LATIN_STOPS}](?<!${SNIPPET_ABBREVIATION})[${QUOTES}${BRACKETS}]{0,3}(?=\s+[^\sa-z])|[${SURE_STOPS}]["${CURLY_QUOTES}${FULL_WIDTH_BRACKETS}]{0,3}`,
  /** A chunk that `compare` counts as ending cleanly. One that ends at a colon or a semicolon does not. */
  comparedChunk: String.raw`[${STOPS}${DOUBLE_DANDA}][${CLOSERS}]*\s*$`,
  /** A chunk that the audit does not report. To avoid false alarms it takes any script's stop, and note marks. Needs `u`. */
  auditedChunk: String.raw`[\p{Sentence_Terminal}${ELLIPSIS}:：;；\u037E][\s\p{Pe}\p{Pf}\p{Pi}"'${EMPHASIS_MARKS}—]*(?:(?:\[[^\]]{1,24}\]\s?)+|[\d¹²³⁰-⁹†][\d¹²³⁰-⁹,–-]{0,12})?$`,
  /** An end inside a text that the audit takes as proof of prose, so only sure ones count. Needs `u`. */
  auditedProse: String.raw`\p{Ll}{3}[${LATIN_STOPS}]["${CURLY_QUOTES})]? \p{Lu}|[${SURE_STOPS}${URDU_STOP}]|[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Hangul}]{2}\. `,
} as const;
