import { BLOCKS, headingLevel, VOID } from "../parse/elements.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, isBlockElement } from "../style/cascade.js";
import { languageOf } from "./code.js";
import type { Flow } from "./flow.js";
import { integer, markersOf } from "./list-markers.js";
import { PLAIN } from "./text-run.js";

/** The padding of others, such as `<code>` and `<mark>`, frames them within a word. */
const SPACED_BY_STYLE = new Set(["span", "div", "font", "a", "b", "strong", "i", "em", "small", "time"]);

const DROPPED_CAPITAL = /^\p{P}?\p{L}\p{M}*['’]?$/u;

/** Tells a flow how an element shapes its text. An element that is not known is transparent. */
export function openStructure(tag: Element, flow: Flow): Closer {
  const { name, attributes, line } = tag;
  const level = attributes.role === "heading" ? (integer(attributes["aria-level"]) ?? 2) : headingLevel(name);
  if (level > 0 && (BLOCKS.has(name) || flow.isEmpty)) return flow.enter({ type: "heading", level });
  const isCode = flow.role.type === "code";
  // Some highlighters number lines by making a list of them.
  if (isCode && (name === "ol" || name === "li")) return block(flow);
  // Some sites put a listing in each of two languages into one `<pre>`.
  if (
    isCode &&
    name === "code" &&
    tag.parent?.name === "pre" &&
    tag.classes.some((one) => one.startsWith("language-"))
  )
    return () => flow.boundary();
  switch (name) {
    case "br":
      return void flow.lineBreak();
    case "hr":
      flow.boundary();
      flow.after ??= "rule";
      return undefined;
    case "pre":
    case "listing":
    case "xmp":
    case "plaintext":
      return flow.enter({ type: "code", language: languageOf(tag) });
    case "blockquote":
      return flow.enter({ type: "quote" });
    case "dt":
    case "summary":
    case "legend":
      return flow.enter({ type: "paragraph", keepWithNext: true });
    case "ul":
    case "ol":
    case "menu":
    case "dir":
      return flow.enterList(markersOf(tag));
    case "li":
      return flow.enterItem(tag);
    case "figcaption":
      return caption(flow);
    case "q":
      return surround(flow, "“", "”", line);
    case "button":
    case "option":
    case "textarea":
    case "text":
      return isCode ? undefined : surround(flow, " ", " ", line);
    default:
      return isBlockElement(tag) ? block(flow) : openInline(tag, flow);
  }
}

/** An element that is inline by its name, which the page's styles may set on a line of its own or apart. */
function openInline({ name, css, parent }: Element, flow: Flow): Closer {
  if (VOID.has(name) || name === "svg" || name === "sup" || name === "sub") return undefined;
  const around = parent?.css.display;
  const isInRow = around === "row" || around === "inline-row" || around === "column";
  const isBlock = css.display === "block" || css.display === "row" || css.display === "column";
  if (isInRow ? parent?.css.stacksChildren : isBlock && !css.floats) return block(flow);
  // Text flows around a dropped capital, which is part of its word.
  if (css.floats)
    return () => {
      if (!DROPPED_CAPITAL.test(flow.lastPiece)) flow.separate();
    };
  const isApart = isInRow || name === "label";
  if (!isApart && !SPACED_BY_STYLE.has(name)) return undefined;
  if (isApart || css.spaceBefore) flow.separate();
  return isApart || css.spaceAfter ? () => flow.separate() : undefined;
}

function block(flow: Flow): Closer {
  flow.boundary();
  return () => flow.boundary();
}

function caption(flow: Flow): Closer {
  flow.flush();
  const picture = flow.found.at(-1)?.block;
  if (picture?.type === "image") picture.keepWithNext = true;
  return () => flow.flush();
}

function surround(flow: Flow, before: string, after: string, line: number): Closer {
  flow.text(before, line, PLAIN);
  return () => flow.text(after, line, PLAIN);
}
