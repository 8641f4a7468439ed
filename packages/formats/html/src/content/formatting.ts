import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";
import { PLAIN, type Style } from "./text-run.js";

const MARKS = ["bold", "italic", "strike", "code", "super", "sub"] as const;
type Mark = (typeof MARKS)[number];

const ELEMENTS: Record<Mark, string> = {
  bold: "b strong dt",
  italic: "i em cite dfn var",
  strike: "s strike del",
  code: "code kbd samp tt",
  super: "sup",
  sub: "sub",
};
const BY_ELEMENT = new Map(MARKS.flatMap((mark) => ELEMENTS[mark].split(" ").map((name) => [name, mark])));

/** Editors and filing tools write these in place of elements. */
const BY_STYLE: readonly (readonly [RegExp, Mark])[] = [
  [/font-weight\s*:\s*(bold|[6-9]00)/i, "bold"],
  [/font-style\s*:\s*italic/i, "italic"],
  [/line-through/i, "strike"],
  [/vertical-align\s*:\s*super/i, "super"],
  [/vertical-align\s*:\s*sub/i, "sub"],
];

/** The formatting in force. It is counted, not stacked, since inline elements may end out of order. */
export class Formatting {
  style: Style = PLAIN;
  readonly #open: Record<Mark, number> = { bold: 0, italic: 0, strike: 0, code: 0, super: 0, sub: 0 };
  #href: string | undefined;

  open({ name, attributes }: Tag): Closer {
    const own = BY_ELEMENT.get(name);
    const css = name === "span" || name === "font" || name === "p" ? attributes.style : undefined;
    const href = name === "a" ? address(attributes.href) : undefined;
    if (!own && !css && !href) return undefined;
    const marks = own ? [own] : BY_STYLE.filter(([rule]) => css && rule.test(css)).map(([, mark]) => mark);
    if (marks.length === 0 && !href) return undefined;
    const change = (by: 1 | -1) => {
      for (const mark of marks) this.#open[mark] += by;
      if (href) this.#href = by > 0 ? href : undefined;
      this.style = this.#current();
    };
    change(1);
    return () => change(-1);
  }

  #current(): Style {
    const style: Style = {};
    for (const mark of MARKS) {
      if (this.#open[mark] === 0) continue;
      if (mark === "super" || mark === "sub") style.script = mark;
      else style[mark] = true;
    }
    if (this.#href) style.href = this.#href;
    return Object.keys(style).length > 0 ? style : PLAIN;
  }
}

/** An address that leads somewhere: not a script, inline data or a bare `#`. */
export function address(written: string | undefined): string | undefined {
  const value = written?.replace(/[\t\n]/g, "").trim();
  return !value || /^(#$|javascript:|vbscript:|data:)/i.test(value) ? undefined : value;
}
