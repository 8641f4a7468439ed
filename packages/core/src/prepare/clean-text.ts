import type { Note, RichText, Span } from "../blocks.js";

const NEEDS_CARE = /[^\x20-\x7e\n\t]/;
/** Most text has no control character, odd line break or surrogate, and one plain search is cheaper than three. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const NEEDS_REPAIR = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]/;
const LINE_BREAKS = /\r\n?|[\v\f\x85\u2028\u2029]/g;
/** Terminal colour codes go whole, or their digits would be left in the text of logs. `tput` ends a colour with `(B`. */
const STRAYS = /(?![\n\t])\p{Cc}(?:\[[\d;]{0,24}[mK]|\(B(?=\p{Cc}\[))|(?![\n\t])[\p{Cc}\ufeff\ufffe\uffff]/gu;
/**
 * Normalising sorts a run of combining marks in quadratic time, so a grapheme joiner breaks up any that is far longer
 * than a language has (UAX #15, section 13). Short text is spared the search.
 */
const RUN_OF_MARKS = /(?:(?!\u034f)\p{M}){128}(?!\u034f)/gu;
const SHORT_TEXT_CHARS = 4096;
/** No mark comes before U+0300, so this quick search rules out such a run in most text. */
const RUN_PAST_LATIN = /[\u0300-\uffff]{128}/;

/** Text that any database accepts: NFC, `\n` for line breaks, no other control character but tab, no lone surrogate. */
export function cleanText(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  const mayHaveRun = text.length > SHORT_TEXT_CHARS && RUN_PAST_LATIN.test(text);
  const parted = mayHaveRun ? text.replace(RUN_OF_MARKS, "$&\u034f") : text;
  if (!NEEDS_REPAIR.test(parted)) return parted.normalize("NFC");
  return parted
    .replace(LINE_BREAKS, "\n")
    .replace(STRAYS, "")
    .replace(/\p{Cs}/gu, "\ufffd")
    .normalize("NFC");
}

/** Clean text on one line. */
export function cleanLine(text: string): string {
  return cleanText(text).replace(/[\n\t]+/g, " ");
}

/** Clean content without whitespace at its ends. Spans that add nothing to a string become one. */
export function cleanContent(content: RichText): RichText {
  if (typeof content === "string") return cleanText(content).trim();
  if (content.every(isBare)) return cleanText(content.map((span) => span.text).join("")).trim();
  return trimSpans(content.map(cleanSpan));
}

export function cleanNote<T extends Note>(note: T): T {
  const clean = { ...note, content: cleanContent(note.content) };
  if (note.label !== undefined) clean.label = cleanLine(note.label).trim();
  if (note.author !== undefined) clean.author = cleanLine(note.author).trim();
  return clean;
}

function isBare(span: Span): boolean {
  const { bold, italic, strike, code, script, math, href, note, location } = span;
  return !(bold || italic || strike || code || script || math || href || note || location);
}

function cleanSpan(span: Span): Span {
  const text = cleanText(span.text);
  if (text === span.text && !span.href && !span.note) return span;
  const clean = Object.assign({}, span, { text });
  if (span.href) clean.href = cleanLine(span.href).trim();
  if (span.note) clean.note = cleanNote(span.note);
  return clean;
}

/** The spans without whitespace at the two ends, and without those left empty. */
export function trimSpans(spans: readonly Span[]): Span[] {
  const first = spans.findIndex((span) => span.text.trim() !== "");
  const last = spans.findLastIndex((span) => span.text.trim() !== "");
  const trimmed = spans.map((span, at) => {
    if (at > first && at < last) return span;
    const text = at <= first ? span.text.trimStart() : span.text;
    const kept = at >= last ? text.trimEnd() : text;
    return kept === span.text ? span : Object.assign({}, span, { text: kept });
  });
  return trimmed.filter((span) => span.text !== "" || span.note);
}
