import type { ContentBlock, HeadingBlock, RichText } from "@citable/core";
import type { MarkedToken, Tokens } from "marked";
import { ADDRESS_STAND_IN } from "./base64.js";
import { htmlSpans, inlineSpans, isLabel, nestedSpans } from "./content.js";
import { splitAttributes } from "./heading-attributes.js";
import type { JsxToken } from "./jsx/tokens.js";
import { lineParagraphs } from "./line-paragraphs.js";
import { listSegments, type Segment } from "./lists.js";
import type { SourceToken } from "./source-token.js";
import { tableBlock } from "./tables.js";

/** Longer HTML is not looked at for being one heading. */
const LONGEST_HTML_HEADING = 2000;

/** The blocks of one top-level token, which starts on line `startLine`. */
export function segmentsOf(source: SourceToken, startLine: number, isMdx: boolean): Segment[] {
  const { lines } = source;
  const token = source.token as MarkedToken;
  const whole = (block: ContentBlock) => [{ line: 0, block }];
  if (token.type === "list") return listSegments(token, lines);
  if (token.type === "table") return whole(tableBlock(token, lines, startLine));
  if (token.type === "heading") return whole(headingOf(token, source, isMdx));
  return (token.type === "paragraph" && lineParagraphs(source)) || whole(blockOf(token, lines));
}

function blockOf(token: MarkedToken, lines: readonly string[]): ContentBlock {
  switch (token.type) {
    case "code":
      return { type: "code", language: token.lang?.split(/\s/)[0] || undefined, content: token.text };
    case "blockquote":
      return { type: "quote", content: nestedSpans(token.tokens) };
    case "paragraph":
    case "text":
      return { type: "paragraph", content: nestedSpans([token]) };
    case "html":
      return "role" in token ? jsxBlock(token as JsxToken, lines) : htmlBlock(token);
    case "hr":
      return ofKind("rule", "");
    default: {
      const block = ofKind("definition", lines.join("\n").trim());
      if (token.type === "def" && token.href === ADDRESS_STAND_IN && !token.title) block.documentOnly = true;
      return block;
    }
  }
}

function ofKind(sourceBlockKind: string, content: RichText): ContentBlock {
  return { type: "paragraph", content, location: { sourceBlockKind } };
}

function htmlBlock(token: Tokens.HTML | Tokens.Tag): ContentBlock {
  const content = htmlSpans(token);
  const mayBeHeading = content.length > 0 && token.raw.length <= LONGEST_HTML_HEADING;
  const level = mayBeHeading && /^\s*<h([1-6])\b(?:(?!<\/h\1).)*<\/h\1>\s*$/is.exec(token.raw)?.[1];
  return level ? { type: "heading", level: Number(level), content } : ofKind("html", content);
}

function jsxBlock(token: JsxToken, lines: readonly string[]): ContentBlock {
  if (token.role === "module") {
    const content = lines.join("\n").trim();
    return {
      type: "code",
      language: "js",
      content,
      documentOnly: true,
      location: { sourceBlockKind: "module" },
    };
  }
  const block = ofKind("html", htmlSpans(token));
  if (token.role === "opening") block.keepWithNext = true;
  return block;
}

/** A badge beside a heading is no part of its name. */
function headingOf(token: Tokens.Heading, { inline }: SourceToken, isMdx: boolean): HeadingBlock {
  const attributed = splitAttributes(token.text, isMdx);
  const tokens = attributed ? inline(attributed.text) : token.tokens;
  const own = tokens.filter((part) => !isLabel(part));
  const content = inlineSpans(own.some((part) => part.raw.trim()) ? own : tokens);
  const heading: HeadingBlock = { type: "heading", level: token.depth, content };
  if (attributed?.id) heading.location = { headingSlug: attributed.id };
  return heading;
}
