import type { Span } from "../../blocks.js";

/**
 * A title with its inline markup as spans, so that a citation shows its words. The pattern's named groups say what
 * it found: `code`, `bold`, `italic`, or `text` with perhaps an `href`.
 */
export function titleSpans(title: string, markup: RegExp): Span[] {
  const spans: Span[] = [];
  let at = 0;
  for (const match of title.matchAll(markup)) {
    const { code, bold, italic, escaped, href, text } = match.groups ?? {};
    spans.push({ text: title.slice(at, match.index) });
    if (code) spans.push({ text: code, code: true });
    else if (bold) spans.push({ text: bold, bold: true });
    else if (italic) spans.push({ text: italic, italic: true });
    else if (escaped) spans.push({ text: escaped.trim() });
    else spans.push({ text: text || (href ?? ""), ...(href?.includes("://") && { href }) });
    at = match.index + match[0].length;
  }
  return [...spans, { text: title.slice(at) }];
}
