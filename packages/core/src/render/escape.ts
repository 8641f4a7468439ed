const MAY_BE_MARKUP = /[\\*_`~[\]<&]/;
const INLINE_MARKUP = /\\(?=[!-/:-@[-`{-~\n]|$)|\*+|_+|`+|~+|\[(?=\^)|](?=\()|<(?=[a-z/!?])|&(?=#?\w+;)/gi;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/**
 * Escapes what would otherwise be read as inline Markdown, and little else: `a_b`, `5 * 3` and `[1]` stay as they
 * are. `alone` says that no other text shares the block, so a delimiter needs its partner in this text.
 */
export function escapeInline(text: string, alone: boolean): string {
  if (!MAY_BE_MARKUP.test(text)) return text;
  const lastOf: Record<string, number> = {};
  return text.replace(INLINE_MARKUP, (run: string, at: number) => {
    const mark = run.charAt(0);
    if (!"*_`~".includes(mark)) return `\\${run}`;
    lastOf[mark] ??= text.lastIndexOf(mark);
    const after = text.charAt(at + run.length);
    const before = text.charAt(at - 1);
    const isLast = lastOf[mark] < at + run.length;
    const inert = alone ? isLast || cannotOpen(mark, before, after) : isInertBeside(mark, before, after);
    return inert ? run : `\\${mark}`.repeat(run.length);
  });
}

function cannotOpen(mark: string, before: string, after: string): boolean {
  return mark !== "`" && (/[ \t]/.test(after) || (mark === "_" && WORD_CHARACTER.test(before)));
}

/** Beside our own emphasis marks, a delimiter must be unable to close as well. */
function isInertBeside(mark: string, before: string, after: string): boolean {
  return cannotOpen(mark, before, after) && (mark === "_" || /\s/.test(before));
}

/** What opens a block at the start of a line (CommonMark 4 and 5, and GFM tables). */
const BLOCK_START = new RegExp(
  `^([ \\t]*)(${[
    /#{1,6}(?=[ \t]|$)/,
    />/,
    /[-+*](?=[ \t]|$)/,
    /\d{1,9}[.)](?=[ \t]|$)/,
    /=(?==*[ \t]*$)/,
    /[-:|](?=[-:| \t]*$)(?<=-)|[:|](?=[:| \t]*-[-:| \t]*$)/,
    /\*(?=[* \t]{2,}$)|_(?=[_ \t]{2,}$)/,
    /`{3,}(?=[^`\n]*$)|~{3,}/,
    /\[(?!\^)(?=[^\]\n]*]:)/,
  ]
    .map((pattern) => pattern.source)
    .join("|")})`,
  "gm",
);

/** Keeps every line of rendered inline text from opening a block: a heading, list, quote, rule, fence or table. */
export function escapeLineStarts(markdown: string): string {
  return markdown
    .replace(BLOCK_START, (_, indent: string, start: string) => {
      if (/^\d/.test(start)) return `${indent}${start.slice(0, -1)}\\${start.slice(-1)}`;
      return indent + (/^[`~]/.test(start) ? start.replace(/./g, "\\$&") : `\\${start}`);
    })
    .replace(/(^|\n[ \t]*\n)(?: {4}| {0,3}\t)[ \t]*/g, "$1");
}

/** A link destination, or undefined for one that would put script or base64 in the text. */
export function destination(href: string | undefined): string | undefined {
  if (!href || /^\s*(data|javascript|vbscript):/i.test(href)) return undefined;
  return href.replace(/[\s()<>\\|]/g, (char) =>
    char === "(" ? "%28" : char === ")" ? "%29" : encodeURIComponent(char),
  );
}

/** A run of backticks longer than any in the text. */
export function fenceFor(text: string, shortest: number): string {
  let length = shortest;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
