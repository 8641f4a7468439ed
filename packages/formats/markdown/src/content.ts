import type { Span } from "@citable/core";
import { decodeHTMLStrict } from "entities/decode";
import type { MarkedToken, Token, Tokens } from "marked";
import { htmlBlockSpans, htmlText, Scripts, withoutTagSpace } from "./html/text.js";
import type { JsxToken } from "./jsx/tokens.js";

type Style = Omit<Span, "text">;

/** The text of inline tokens, with their formatting. */
export function inlineSpans(tokens: readonly Token[] = [], style: Style = {}): Span[] {
  const spans: Span[] = [];
  let scripts: Scripts | undefined;
  for (const token of tokens) {
    if (token.type === "html") {
      scripts ??= new Scripts(spans);
      scripts.see(token.text);
      if (isLabel(token) && /\S/.test(token.text) && /[^\s(]/.test(spans.at(-1)?.text.at(-1) ?? ""))
        spans.push({ text: " " });
    }
    for (const span of spansOf(token as MarkedToken, style)) spans.push(span);
  }
  return spans;
}

/** Whether an inline token is a component's tag, which shows its labels. */
export function isLabel(token: Token): boolean {
  return "isLabel" in token && token.isLabel === true;
}

/** The text of a block of HTML, or of a line of JSX. */
export function htmlSpans(token: Tokens.HTML | Tokens.Tag | JsxToken): Span[] {
  return "tokens" in token ? withoutTagSpace(inlineSpans(token.tokens)) : htmlBlockSpans(token.raw);
}

/** Several times faster than a spread, in Node 20. */
function styled<T extends object>(style: Style, more: T): Style & T {
  return Object.assign({}, style, more);
}

function spansOf(token: MarkedToken, style: Style): Span[] {
  switch (token.type) {
    case "strong":
      return inlineSpans(token.tokens, styled(style, { bold: true }));
    case "em":
      return inlineSpans(token.tokens, styled(style, { italic: true }));
    case "del":
      return inlineSpans(token.tokens, styled(style, { strike: true }));
    case "link":
      return inlineSpans(token.tokens, styled(style, { href: token.href }));
    case "image":
      return inlineSpans(token.tokens, style);
    case "codespan":
      return [styled(style, { code: true, text: token.text })];
    case "br":
      return [{ text: "\n" }];
    case "html":
      return [styled(style, { text: htmlText(token.text) })];
    case "escape":
      return [styled(style, { text: token.text })];
    case "text":
      if (token.tokens) return inlineSpans(token.tokens, style);
      return [styled(style, { text: token.raw.includes("&") ? decodeHTMLStrict(token.raw) : token.raw })];
    default:
      return [styled(style, { text: token.raw })];
  }
}

/** The text of the blocks inside a quote or list item, a line each. */
export function nestedSpans(tokens: readonly Token[]): Span[] {
  const spans: Span[] = [];
  let separator = "";
  for (const token of tokens as MarkedToken[]) {
    const own = blockSpans(token);
    if (own.length === 0) continue;
    spans.push({ text: separator });
    for (const span of own) spans.push(span);
    separator = token.type === "checkbox" ? "" : "\n";
  }
  return spans;
}

function blockSpans(token: MarkedToken): Span[] {
  switch (token.type) {
    case "space":
    case "hr":
      return [];
    case "code":
      return [{ text: token.text }];
    case "html":
      return htmlSpans(token);
    case "blockquote":
      return nestedSpans(token.tokens);
    case "list":
      return token.items.flatMap((item, at) => [
        { text: `${at > 0 ? "\n" : ""}${markerOf(item.raw) ?? "-"} ` },
        ...nestedSpans(item.tokens),
      ]);
    case "table":
      return [token.header, ...token.rows].flatMap((row, at) =>
        row.flatMap((cell, column) => [
          { text: column > 0 ? "\t" : at > 0 ? "\n" : "" },
          ...inlineSpans(cell.tokens),
        ]),
      );
    case "heading":
    case "paragraph":
      return inlineSpans(token.tokens);
    default:
      return spansOf(token, {});
  }
}

/** An ordered item's number as written. */
export function markerOf(itemSource: string): string | undefined {
  return /^\s*(\d+[.)])/.exec(itemSource)?.[1];
}
