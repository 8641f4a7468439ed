import type { Tag } from "../parse/tokens.js";

const HIDES = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;
const SHOWS = /(?:^|[;\s])(?:display\s*:\s*(?!none)\w|visibility\s*:\s*visible)/i;

/** Knows which elements a page hides, by attribute or by a plain rule of its own style sheets. */
export class Visibility {
  readonly #hidden = new Set<string>();
  /** Classes and ids that some rule shows again, as for tabs or narrow screens. */
  readonly #shown = new Set<string>();

  addStyleSheet(css: string): void {
    const selectors: string[] = [];
    let start = 0;
    const rules = css.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->/g, "");
    for (const { 0: brace, index } of rules.matchAll(/[{}]/g)) {
      const text = rules.slice(start, index);
      start = index + 1;
      if (brace === "{") selectors.push(text.slice(text.lastIndexOf(";") + 1));
      else this.#addRule(selectors.pop() ?? "", text, selectors.length > 0);
    }
  }

  hides({ name, attributes }: Tag): boolean {
    const { hidden, style, id, open } = attributes;
    if (style && HIDES.test(style)) return true;
    if (hidden !== undefined && hidden !== "until-found") return true;
    if (name === "dialog" && open === undefined) return true;
    if (this.#hidden.size === 0 || (style && SHOWS.test(style))) return false;
    const keys = [`#${id ?? ""}`, ...(attributes.class?.split(/\s+/).map((one) => `.${one}`) ?? [])];
    return keys.some((key) => this.#hidden.has(key)) && !keys.some((key) => this.#shown.has(key));
  }

  #addRule(selector: string, body: string, isConditional: boolean): void {
    if (SHOWS.test(body)) for (const key of selector.match(/[.#][\w-]+/g) ?? []) this.#shown.add(key);
    else if (!isConditional && HIDES.test(body))
      for (const key of selector.split(",")) this.#hidden.add(key.trim());
  }
}
