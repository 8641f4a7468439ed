import { decodeHTML } from "entities/decode";

const UNSEEN = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1\s*>|$)/gi;
const TAG = /<\/?([a-z][a-z\d-]*)(?:\s[^<>]*)?\/?>/gi;
const BREAKS = /^(br|p|div|li|tr|h[1-6]|summary|blockquote|dt|dd|hr)$/i;
const CELLS = /^t[dh]$/i;

/** The text that a browser shows for HTML inside Markdown, with the alt text of its pictures. */
export function htmlText(html: string): string {
  const shown = html.replace(UNSEEN, "").replace(TAG, (tag, name: string) => {
    if (name.toLowerCase() === "img") return /\salt\s*=\s*(["'])(.*?)\1/is.exec(tag)?.[2] ?? "";
    return BREAKS.test(name) ? "\n" : CELLS.test(name) ? " " : "";
  });
  return decodeHTML(shown);
}

/** The same for a whole block, without the blank lines and indentation that its tags leave. */
export function htmlBlockText(html: string): string {
  const lines = htmlText(html)
    .split("\n")
    .map((line) => line.trim());
  return lines.filter(Boolean).join("\n");
}
