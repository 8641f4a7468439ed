import type { ContentBlock, HeadingBlock, Span } from "@citable/core";
import type { MarkedToken } from "marked";
import { inlineSpans, nestedSpans } from "./content.js";
import { htmlBlockText } from "./html-text.js";
import { lineParagraphs } from "./line-paragraphs.js";
import { listSegments, type Segment } from "./lists.js";
import { tableBlock } from "./tables.js";
import type { SourceToken } from "./windows.js";

/** The blocks of one top-level token, which starts on line `startLine`. */
export function segmentsOf(source: SourceToken, startLine: number): Segment[] {
  const { token, lines } = source;
  const known = token as MarkedToken;
  if (known.type === "list") return listSegments(known, lines);
  const parted = known.type === "paragraph" ? lineParagraphs(source) : undefined;
  return (
    parted ?? [
      {
        line: 0,
        block: known.type === "table" ? tableBlock(known, lines, startLine) : blockOf(known, lines),
      },
    ]
  );
}

function blockOf(token: MarkedToken, lines: readonly string[]): ContentBlock {
  const other = (sourceBlockKind: string, content: string): ContentBlock => ({
    type: "paragraph",
    content,
    location: { sourceBlockKind },
  });
  switch (token.type) {
    case "heading":
      return headingOf(token.depth, inlineSpans(token.tokens));
    case "code":
      return { type: "code", language: token.lang?.split(/\s/)[0] || undefined, content: token.text };
    case "blockquote":
      return { type: "quote", content: nestedSpans(token.tokens) };
    case "paragraph":
    case "text":
      return { type: "paragraph", content: nestedSpans([token]) };
    case "html": {
      const text = htmlBlockText(token.raw);
      const level = /^\s*<h([1-6])\b(?:(?!<\/h\1).)*<\/h\1>\s*$/is.exec(token.raw.slice(0, 2000))?.[1];
      return level && text && token.raw.length <= 2000
        ? headingOf(Number(level), [{ text }])
        : other("html", text);
    }
    case "hr":
      return other("rule", "");
    default:
      return other("definition", lines.join("\n").trim());
  }
}

function headingOf(level: number, content: Span[]): HeadingBlock {
  const last = content.at(-1);
  const id = last && !last.code ? /\{#([\w-]+)\}$/.exec(last.text) : null;
  if (!last || !id) return { type: "heading", level, content };
  return {
    type: "heading",
    level,
    content: content.with(-1, { ...last, text: last.text.slice(0, id.index) }),
    location: { headingSlug: id[1] },
  };
}
