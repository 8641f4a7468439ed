import type { Note, RichText, Span } from "../blocks.js";
import { destination, escapeInline, fenceFor } from "./escape.js";
import { markedText, plainText } from "./rich-text.js";

const EMPHASES = [
  ["bold", "**"],
  ["italic", "*"],
  ["strike", "~~"],
] as const;

/** Inline Markdown. `strong` marks a place that is bold already, such as a heading. */
export function inlineMarkdown(content: RichText, strong = false): string {
  if (typeof content === "string") return escapeInline(content, true);
  const spans = strong ? content.map((span) => ({ ...span, bold: false })) : content;
  if (spans.every(isUnmarked)) return escapeInline(plainText(spans).normalize("NFC"), true);
  // The last part is kept apart, since reading the end of a growing string copies all of it.
  let settled = "";
  let last = "";
  for (const run of runsBy(spans, (span) => span.href, true)) {
    const part = linked(run);
    const reference = referenceTo(run.at(-1)?.note, "^");
    if (part === "" && reference === "") continue;
    settled += part.startsWith("[") && last.endsWith("!") ? `${last.slice(0, -1)}\\!` : last;
    last = (part.startsWith("(") && last.endsWith("]") ? `\\${part}` : part) + reference;
  }
  return (settled + last).normalize("NFC");
}

/** The text with its notes' marks, as in `agreed[1]`, and those of struck-out words. */
export function inlineText(content: RichText): string {
  if (typeof content === "string") return content;
  return markedText(content, (span) => referenceTo(span.note, "")).normalize("NFC");
}

/** The mark that links a footnote or endnote to its reference. Other notes have none. */
export function noteLabel(note: Note): string | undefined {
  if (note.kind !== "footnote" && note.kind !== "endnote") return undefined;
  return note.label?.replace(/[\s[\]\\|<]+/g, "") || undefined;
}

function referenceTo(note: Note | undefined, caret: string): string {
  const label = note && noteLabel(note);
  return label ? `[${caret}${label}]` : "";
}

function isUnmarked({ bold, italic, strike, code, script, math, href, note }: Span): boolean {
  return !(bold || italic || strike || code || script || math || href || note);
}

/** Neighbouring spans with the same key. */
function runsBy(spans: readonly Span[], key: (span: Span) => unknown, endAtNotes = false): Span[][] {
  const runs: Span[][] = [];
  let previous: Span | undefined;
  for (const span of spans) {
    const joins = previous && key(previous) === key(span) && !(endAtNotes && previous.note);
    if (joins) runs.at(-1)?.push(span);
    else runs.push([span]);
    previous = span;
  }
  return runs;
}

function linked(run: readonly Span[]): string {
  const href = run[0]?.href;
  const target = destination(href);
  const text = plainText(run).trim();
  const isOwnAddress = href === text || href === `mailto:${text}` || href === `${text}/`;
  if (!target || isOwnAddress || text === "") return emphasised(run, 0, false);
  const [lead, label, trail] = withoutOuterSpace(emphasised(run, 0, true));
  return `${lead}[${label.replace(/\n+/g, " ")}](${target})${trail}`;
}

function emphasised(spans: readonly Span[], depth: number, inLink: boolean): string {
  const emphasis = EMPHASES[depth];
  if (!emphasis) {
    const kind = (span: Span) => span.math ?? (span.code ? "code" : span.script);
    return runsBy(spans, kind)
      .map((run) => literal(run, inLink))
      .join("");
  }
  const [flag, mark] = emphasis;
  const runs = runsBy(spans, (span) => Boolean(span[flag]));
  const parts = runs.map((run) => emphasised(run, depth + 1, inLink));
  const marked = parts.map((part, at) => {
    if (!runs[at]?.[0]?.[flag]) return part;
    const before = parts[at - 1]?.at(-1) ?? (depth > 0 ? " " : "");
    return wrap(part, mark, before, parts[at + 1]?.[0] ?? "");
  });
  return marked.join("");
}

const WORD = /[\p{L}\p{N}]/u;

/** Marks each line, except where CommonMark's flanking rules (6.2) would leave the marks showing. */
function wrap(markdown: string, mark: string, before: string, after: string): string {
  const lines = markdown.split("\n");
  const wrapped = lines.map((line, at) => {
    const [lead, core, trail] = withoutOuterSpace(line);
    const cannotOpen = at === 0 && !lead && isTight(before) && !WORD.test(core.charAt(0));
    const cannotClose = at === lines.length - 1 && !trail && isTight(after) && !WORD.test(core.slice(-1));
    return cannotOpen || cannotClose || !WORD.test(core) ? line : `${lead}${mark}${core}${mark}${trail}`;
  });
  return wrapped.join("\n");
}

function isTight(neighbour: string): boolean {
  return neighbour !== "" && !/[\s.,;:!?()"'“”‘’]/.test(neighbour);
}

function literal(run: readonly Span[], inLink: boolean): string {
  const text = plainText(run);
  const { math, code, script } = run[0] ?? {};
  const [lead, core, trail] = withoutOuterSpace(text);
  if (core === "") return text;
  if (math) {
    const dollars = math === "display" ? "$$" : "$";
    return lead + dollars + core.replace(/\n+/g, " ").replace(/<(?=[a-z/!?])/gi, "< ") + dollars + trail;
  }
  if (code) {
    const fence = fenceFor(core, 1);
    const pad = fence.length > 1 ? " " : "";
    return lead + fence + pad + core.replace(/\n+/g, " ") + pad + fence + trail;
  }
  const escaped = inLink ? escapeLabel(text) : escapeInline(text, false);
  if (!script) return escaped;
  const tag = script === "super" ? "sup" : "sub";
  return `${lead}<${tag}>${escaped.trim()}</${tag}>${trail}`;
}

/** Text for use between a link's or image's brackets. */
export function escapeLabel(text: string): string {
  return escapeInline(text, false).replace(/\\.|[[\]]/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
}

function withoutOuterSpace(text: string): [string, string, string] {
  const rest = text.trimStart();
  const core = rest.trimEnd();
  return [text.slice(0, text.length - rest.length), core, rest.slice(core.length)];
}
