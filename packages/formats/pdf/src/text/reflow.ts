import type { Span } from "@citable/core";
import type { Line } from "./lines.js";
import { UNSPACED } from "./scripts.js";
import { LEAST_SHIFT, type Word } from "./words.js";

/** Whether a word, in lower case, occurs on the page. It tells a compound from a word broken by a hyphen. */
export type Vocabulary = (word: string) => boolean;

/** A word raised by more ems than this, and smaller than its line, is a superscript. */
const RAISED = 0.2;
/** A script is less than this share of the size of its line. */
const SCRIPT_SIZE = 0.9;
const BROKEN_WORD = /(?<![\p{L}\p{M}-])([\p{L}\p{M}-]*[\p{L}\p{M}])-$/u;
/** Fonts draw the hyphen and the non-breaking hyphen with one shape, and may give it as either. */
const OTHER_HYPHENS = /[\u2010\u2011]/g;
/** Shorter halves are syllables as often as words. */
const SHORTEST_HALF = 4;
const HANGUL = /^[가-힣]{2}$/;

/** The words of these lines, gathered when first asked for. */
export function vocabularyOf(lines: readonly Line[]): Vocabulary {
  let words: Set<string> | undefined;
  return (word) => {
    words ??= new Set(
      lines
        .map((line) => line.text)
        .join("\n")
        .toLowerCase()
        .replace(OTHER_HYPHENS, "-")
        .replace(/(?<!\S)\S*-\n\S*/g, "")
        .match(/[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)*/gu),
    );
    return words.has(word);
  };
}

/** The spans of each line, such that one after another they read as running text. */
export function reflow(lines: readonly Line[], vocabulary: Vocabulary): Span[][] {
  // Korean wraps inside words as well as between them, and only the file's own spaces tell which.
  const keepsSpaces = lines.some((line, at) => at > 0 && line.words[0]?.afterSpace);
  return lines.map((line, at) => {
    const spans = spansOf(line);
    const last = spans.at(-1);
    const next = lines.at(at + 1);
    if (!last || !next) return spans;
    const isInsideWord =
      keepsSpaces && !next.words[0]?.afterSpace && HANGUL.test(line.text.slice(-1) + next.text.charAt(0));
    const joint = isInsideWord ? "close" : jointOf(line.text, next.text, vocabulary);
    if (joint === "mend") last.text = last.text.slice(0, -1);
    else if (joint === "space" && last.script) spans.push({ text: " " });
    else if (joint === "space") last.text += " ";
    return spans;
  });
}

function jointOf(line: string, next: string, vocabulary: Vocabulary): "space" | "close" | "mend" {
  const end = line.slice(-1);
  if (UNSPACED.test(end) && UNSPACED.test(next.charAt(0))) return "close";
  if (!"-\u2010\u2011–—/".includes(end) || line.at(-2) === " " || line.length < 2) return "space";
  const head = BROKEN_WORD.exec(line.slice(line.lastIndexOf(" ") + 1).replace(OTHER_HYPHENS, "-"))?.[1];
  const tail = /^[\p{L}\p{M}]+/u.exec(next)?.[0];
  if (!head || !tail) return "close";
  if (/^(?:and|or|und|oder)$/.test(tail)) return "space";
  const parts = head.toLowerCase().split("-");
  const [first, second] = [parts.at(-1) ?? "", tail.toLowerCase()];
  const isOneCase = /\p{Lu}$/u.test(head) ? !/\p{Ll}/u.test(tail) : !/^\p{Lu}/u.test(tail);
  if (!isOneCase || first.length < 2 || line.slice(line.lastIndexOf(" ") + 1).includes("://")) return "close";
  if (parts.length > 1 && vocabulary(second) && !vocabulary(first + second)) return "close";
  if (vocabulary(`${first}-${second}`)) return "close";
  const areWords = [first, second].every((half) => half.length >= SHORTEST_HALF && vocabulary(half));
  return areWords && !vocabulary(first + second) ? "close" : "mend";
}

function spansOf(line: Line): Span[] {
  if (line.words.every(({ style }) => style.size === line.style.size && !style.struck))
    return [{ text: line.text }];
  const scripts = scriptsOf(line);
  if (!line.words.some((word, at) => word.style.struck || scripts[at])) return [{ text: line.text }];
  const spans: Span[] = [];
  for (const [at, word] of line.words.entries()) {
    const last = spans.at(-1);
    const script = scripts[at];
    const { struck } = word.style;
    const space = last && (word.afterSpace || needsRoom(last, word)) ? " " : "";
    const span: Span = { text: word.text, ...(script && { script }), ...(struck && { strike: true }) };
    if (last && last.script === script && last.strike === struck) last.text += space + word.text;
    else if (!script && !struck) spans.push({ text: space + word.text });
    else {
      if (last) last.text += space;
      spans.push(span);
    }
  }
  return spans;
}

/** Markdown cannot open or close a strike between a struck sign and a letter that is not struck. */
function needsRoom(last: Span, word: Word): boolean {
  if (last.strike === word.style.struck) return false;
  const [end, start] = [last.text.slice(-1), word.text.charAt(0)];
  const [struck, kept] = last.strike ? [end, start] : [start, end];
  return /[^\p{L}\p{N}]/u.test(struck) && /[^.,;:!?()"'“”‘’]/.test(kept);
}

/**
 * Which words are raised or lowered. Each is measured against the last word that was neither, since a line's own type
 * may be that of its script, as in `2¹⁰`.
 */
function scriptsOf(line: Line): Span["script"][] {
  let base: Word | undefined;
  return line.words.map((word) => {
    const touched = word.afterSpace ? undefined : base;
    const script =
      (touched && scriptBeside(word, touched)) ?? (isRaisedFigure(word, line) ? "super" : undefined);
    if (!script) base = word;
    return script;
  });
}

/** Only what would change a value is marked: `10³` is not `103`, but `1st`, `®` and `H2O` read well as they are. */
function scriptBeside(word: Word, base: Word): Span["script"] {
  if (isRaisedFigure(word, base)) return "super";
  const { size } = base.style;
  if (word.style.size >= size * SCRIPT_SIZE || !/\d$/.test(base.text)) return undefined;
  const rise = (base.baseline - word.baseline) / size;
  if (rise > RAISED) return /^(?:[-−–]|[a-z])$/.test(word.text) ? "super" : undefined;
  return rise < -LEAST_SHIFT && /^\d/.test(word.text) ? "sub" : undefined;
}

function isRaisedFigure(word: Word, { style, baseline }: Word | Line): boolean {
  const { size } = style;
  return (
    word.style.size < size * SCRIPT_SIZE && baseline - word.baseline > RAISED * size && /\d/.test(word.text)
  );
}
