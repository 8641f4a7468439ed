import { BLOCKS, headingLevel } from "../parse/elements.js";
import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import type { Flow } from "./flow.js";
import { integer, markersOf } from "./list-markers.js";
import { PLAIN } from "./text-run.js";

/** Tells a flow how an element shapes its text. An element that is not known is transparent. */
export function openStructure(tag: Tag, flow: Flow): Closer {
  const { name, attributes, line } = tag;
  const level = attributes.role === "heading" ? (integer(attributes["aria-level"]) ?? 2) : headingLevel(name);
  if (level > 0 && (BLOCKS.has(name) || flow.isEmpty)) return flow.enter({ type: "heading", level });
  switch (name) {
    case "br":
      return void flow.lineBreak();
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
    case "rt":
      return surround(flow, "(", ")", line);
    case "input":
      if (attributes.type === "checkbox" && flow.isEmpty && !flow.isBetweenBlocks)
        flow.text(attributes.checked === undefined ? "☐ " : "☑ ", line, PLAIN);
      return undefined;
    case "button":
    case "option":
    case "textarea":
    case "text":
      return flow.role.type === "code" ? undefined : surround(flow, " ", " ", line);
    default:
      if (!BLOCKS.has(name)) return undefined;
      flow.boundary();
      return () => flow.boundary();
  }
}

/** The language that a highlighter's class or attribute names. */
export function languageOf({ attributes }: Tag): string | undefined {
  const named = /(?:^|\s)(?:language-|lang-|brush:\s*|sourceCode\s+)([\w+#-]+)/.exec(
    attributes.class ?? "",
  )?.[1];
  return named ?? attributes["data-lang"] ?? attributes["data-language"];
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
