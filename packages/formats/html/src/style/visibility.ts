import type { Element } from "./cascade.js";
import type { Rule } from "./rules.js";

const HIDES = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;
const SHOWS = /(?:^|[;\s])(?:display\s*:\s*(?!none)\w|visibility\s*:\s*visible)/i;

/** Knows which elements a page hides, by attribute or by a plain rule of its own style sheets. */
export class Visibility {
  readonly #hidden = new Set<string>();
  /** Classes and ids that some rule shows again, as for tabs or narrow screens. */
  readonly #shown = new Set<string>();

  add({ selectors, declarations, isConditional }: Rule): void {
    if (SHOWS.test(declarations))
      for (const key of selectors.match(/[.#][\w-]+/g) ?? []) this.#shown.add(key);
    else if (!isConditional && HIDES.test(declarations))
      for (const key of selectors.split(",")) this.#hidden.add(key.trim());
  }

  hides({ name, attributes, classes }: Element): boolean {
    const { hidden, style, id, open } = attributes;
    if (style && HIDES.test(style)) return true;
    if (hidden !== undefined && hidden !== "until-found") return true;
    if (name === "dialog" && open === undefined) return true;
    if (this.#hidden.size === 0 || (style && SHOWS.test(style))) return false;
    const keys = [`#${id ?? ""}`, ...classes.map((one) => `.${one}`)];
    return keys.some((key) => this.#hidden.has(key)) && !keys.some((key) => this.#shown.has(key));
  }
}
