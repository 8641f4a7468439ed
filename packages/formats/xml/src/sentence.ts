import type { Span } from "@citable/core";
import { attributeOf, type Child, type Element } from "./element.js";
import { BREAKS, isBlock, PLUMBING, STYLES } from "./vocabulary.js";

type Style = Omit<Span, "text">;

/** Mixed content as one sentence. The attributes of the elements in it follow in brackets, so as not to break it. */
export function sentenceOf(children: readonly Child[]): Span[] {
  const spans: Span[] = [];
  const asides = new Set<string>();
  const write = (raw: string, style: Style): void => {
    const spaced = raw.replace(/[ \t\n\r]+/g, " ");
    const text = /[ \n]/.test(spans.at(-1)?.text.at(-1) ?? " ") ? spaced.replace(/^ /, "") : spaced;
    if (text) spans.push({ text, ...style });
  };
  const walk = (siblings: readonly Child[], style: Style): void => {
    let afterField = false;
    for (const child of siblings) {
      if (typeof child === "string") {
        write(child, style);
        afterField = false;
        continue;
      }
      // Neighbours such as a surname and a given name often have no space between them.
      const isField = !STYLES.has(child.local) && !child.escaped;
      if ((isField && afterField) || isBlock(child)) write(" ", {});
      afterField = isField;
      const href = child.children.length > 0 ? attributeOf(child, "href") : undefined;
      const attributes = attributesOf(child, href);
      if (BREAKS.has(child.local)) spans.push({ text: "\n" });
      else if (child.children.length === 0 && attributes) write(` (${attributes}) `, style);
      else if (attributes) asides.add(`${child.name} ${attributes}`);
      walk(child.children, { ...style, ...STYLES.get(child.local), ...(href ? { href } : {}) });
      if (isBlock(child)) write(" ", {});
    }
  };
  walk(children, {});
  if (asides.size > 0) write(` (${[...asides].join("; ")})`, {});
  return spans;
}

/** What the attributes of an element in running text add to it, beside the address that it links to. */
export function attributesOf(element: Element, href?: string): string {
  return element.attributes
    .filter(([name, value]) => !PLUMBING.has(name) && value !== href && (!element.escaped || name === "alt"))
    .map(([name, value]) => `${name}: ${value}`)
    .join(", ");
}

/** The text of an element that holds no others, with its line breaks and without its indentation. */
export function valueText(text: string): string {
  if (!text.includes("\n")) return text.trim();
  return text
    .trim()
    .split("\n")
    .map((line) => line.trim())
    .join("\n");
}
