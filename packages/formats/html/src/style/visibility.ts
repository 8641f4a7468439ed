import type { Element } from "./cascade.js";
import type { Css } from "./css.js";
import type { Rule } from "./rules.js";

/** A class or an id. Tailwind escapes the signs in its names: `.md\:block`. */
const KEY = /[.#](?:[\w\u0080-\uffff-]|\\.)+/g;
const ONE_KEY = new RegExp(`^${KEY.source}$`);
/** Commas and combinators within these do not part selectors. */
const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;
const PSEUDO_ELEMENT = /::|:(?:before|after)$/;
/** What an id and `!important` add to a rule's place in the sheet. */
const [BY_ID, IMPORTANT] = [2 ** 32, 2 ** 33];

/**
 * Knows which elements a page hides, by attribute or by a rule for one class or id. Other rules only ever show text,
 * so that a selector or a condition which is not followed here loses none.
 */
export class Visibility {
  /** For each class and id, the rank of the strongest rule that hides it, and of the strongest that may show it. */
  readonly #hiding = new Map<string, number>();
  readonly #showing = new Map<string, number>();
  #count = 0;

  add({ selectors, css, isConditional }: Rule): void {
    const shows = css.hidden === false || css.invisible === false;
    if (!shows && (isConditional || !(css.hidden || css.invisible))) return;
    const importance = css.insists ? IMPORTANT : 0;
    const order = ++this.#count;
    for (const written of selectors.replace(BRACKETS, (part) => part.replace(/[\s>+~,]/g, "|")).split(",")) {
      const selector = written.trim();
      if (!isConditional && ONE_KEY.test(selector)) {
        const rank = importance + (selector.startsWith("#") ? BY_ID : 0) + order;
        raise(shows ? this.#showing : this.#hiding, selector, rank);
      } else if (shows && !PSEUDO_ELEMENT.test(selector)) {
        // It may hold on another screen or after a click, and yields only to `!important`.
        const subject = selector.split(/[\s>+~]+/).at(-1) ?? "";
        for (const key of subject.match(KEY) ?? []) raise(this.#showing, key, importance + IMPORTANT - 1);
      }
    }
  }

  hides(element: Element): boolean {
    const { name, attributes, inline, isBare } = element;
    if (inline.hidden || inline.invisible) return true;
    if (name === "dialog" && attributes.open === undefined) return true;
    if (isBare) return false;
    if (attributes.hidden !== undefined && attributes.hidden !== "until-found") return true;
    const hiding = rankIn(this.#hiding, element);
    return hiding > 0 && hiding > Math.max(rankIn(this.#showing, element), inlineRank(inline));
  }
}

function raise(ranks: Map<string, number>, written: string, rank: number): void {
  const key = written.replace(/\\(.)/g, "$1");
  ranks.set(key, Math.max(rank, ranks.get(key) ?? 0));
}

function rankIn(ranks: ReadonlyMap<string, number>, { attributes: { id }, classes }: Element): number {
  if (ranks.size === 0) return 0;
  let rank = (id && ranks.get(`#${id}`)) || 0;
  for (const one of classes) rank = Math.max(rank, ranks.get(`.${one}`) ?? 0);
  return rank;
}

function inlineRank({ hidden, invisible, insists }: Css): number {
  if (hidden === undefined && invisible === undefined) return 0;
  return insists ? Infinity : IMPORTANT;
}
