import type { Span } from "@citable/core";
import { decodeHTML } from "entities/decode";
import { BLOCK_ELEMENT, UNSEEN } from "./elements.js";

const TAG = /<\/?([a-z][a-z\d-]*)(?:\s(?:=\s*"[^"<]*"|=\s*'[^'<]*'|[^<>]){0,4000}?|\s[^<>]*)?\/?>/gi;
const SCRIPT_TAG = /<(\/?)(su[pb])(?:\s[^<>]*)?>/gi;

/** The text that a browser shows for HTML inside Markdown, with the alt text of its pictures. */
export function htmlText(html: string): string {
  return decodeHTML(html.replace(UNSEEN, "").replace(TAG, shownFor));
}

function shownFor(tag: string, name: string): string {
  if (/^img$/i.test(name)) return /\salt\s*=\s*(["'])(.*?)\1/is.exec(tag)?.[2] ?? "";
  if (/^input$/i.test(name) && /\stype\s*=\s*["']?checkbox/i.test(tag))
    return /\schecked\b/i.test(tag) ? "[x]" : "[ ]";
  if (/^t[dh]$/i.test(name)) return " ";
  return /^br$/i.test(name) || BLOCK_ELEMENT.test(name) ? "\n" : "";
}

/** The same for a whole block, with its raised and lowered text. */
export function htmlBlockSpans(html: string): Span[] {
  const spans: Span[] = [];
  const scripts = new Scripts(spans);
  const shown = html.replace(UNSEEN, "");
  let end = 0;
  for (const { 0: tag, index } of shown.matchAll(SCRIPT_TAG)) {
    spans.push({ text: htmlText(shown.slice(end, index)) });
    scripts.see(tag);
    end = index + tag.length;
  }
  spans.push({ text: htmlText(shown.slice(end)) });
  return withoutTagSpace(spans);
}

/** Without the blank lines and indentation that tags leave. */
export function withoutTagSpace(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  let gap = "";
  const collapsed = (space: string) => (space.includes("\n") ? "\n" : space);
  for (const span of spans) {
    const words = span.text.trim();
    const start = words ? span.text.indexOf(words) : span.text.length;
    gap += span.text.slice(0, start);
    if (!words) continue;
    if (gap && kept.length > 0) kept.push({ text: collapsed(gap) });
    kept.push({ ...span, text: words.replace(/\s{2,}/g, collapsed) });
    gap = span.text.slice(start + words.length);
  }
  return kept;
}

/** Raises and lowers the spans that are added between two tags. A tag never closed is a placeholder, as in `git <sub>`. */
export class Scripts {
  readonly #starts = new Map<string, number>();

  constructor(private readonly spans: Span[]) {}

  see(tag: string): void {
    const [, slash, name] = /^<(\/?)(su[pb])[\s>]/.exec(tag.slice(0, 6).toLowerCase()) ?? [];
    if (!name) return;
    const start = this.#starts.get(name);
    if (!slash) return void this.#starts.set(name, start ?? this.spans.length);
    this.#starts.delete(name);
    if (start === undefined) return;
    for (const span of this.spans.slice(start)) span.script ??= name === "sup" ? "super" : "sub";
  }
}
